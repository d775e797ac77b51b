package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.services.Endpoint;

/** Tells which service a message names. The surest signs come first, so that one wrong header does not mislead. */
final class Services {
    private static final List<String> HEADERS =
            List.of("P-Preferred-Service", "P-Asserted-Service", "Accept-Contact", "Contact");
    private static final Pattern IN_TYPE = Pattern.compile("vnd\\.3gpp\\.(mcptt|mcvideo|mcdata)-(?!signed)");
    private static final Pattern IN_HEADER = Pattern.compile("(?i)(?:g\\.3gpp|ims\\.icsi)\\.(mcptt|mcvideo|mcdata)\\b");
    private static final Pattern IN_SDP = Pattern.compile("(?im)^m=application \\S+ \\S+ (mcptt|mcvideo)\\b");

    private Services() {}

    static Optional<Service> namedBy(SipMessage message, Ixit ixit) {
        Optional<Service> ofDocuments =
                Documents.areSubscribedToBy(message) ? XcapDiffTable.serviceOf(message, ixit) : Optional.empty();
        return ofDocuments.or(() -> bySigns(message, ixit));
    }

    private static Optional<Service> bySigns(SipMessage message, Ixit ixit) {
        for (Part part : message.body().parts()) {
            Optional<Service> found = find(IN_TYPE, part.type());
            if (found.isPresent()) {
                return found;
            }
        }
        for (String header : HEADERS) {
            Optional<Service> found =
                    find(IN_HEADER, String.join(",", message.headers().all(header)));
            if (found.isPresent()) {
                return found;
            }
        }
        return message.body()
                .part(Sdp.TYPE)
                .flatMap(part -> find(IN_SDP, part.content().latin1()))
                .or(() -> Stream.of(Service.values())
                        .filter(service -> message.requestUri().equals(ixit.get(Identity.PSI, service)))
                        .findFirst());
    }

    /** For all but SIP. */
    static Optional<Service> ofProtocol(Message message, Inspection inspection) {
        boolean upload = inspection.endpoint().equals(Optional.of(Endpoint.FILE_UPLOAD));
        if (!(message instanceof ControlMessage control)) {
            return Optional.of(Service.MCDATA).filter(any -> upload || message instanceof MsrpMessage);
        }
        return control.type().map(type -> type.application().startsWith("MCV") ? Service.MCVIDEO : Service.MCPTT);
    }

    private static Optional<Service> find(Pattern sign, String text) {
        Matcher match = sign.matcher(text);
        return match.find() ? Service.named(match.group(1)) : Optional.empty();
    }
}
