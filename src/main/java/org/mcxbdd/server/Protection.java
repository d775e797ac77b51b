package org.mcxbdd.server;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.rules.Inspection;
import org.mcxbdd.rules.Inspection.Subject;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.services.Authority;
import org.mcxbdd.security.services.HttpServices;
import org.mcxbdd.security.services.Scope;
import org.mcxbdd.security.srtcp.Srtcp;
import org.mcxbdd.security.xml.BodyKeys;
import org.mcxbdd.security.xml.BodyProtection;

/** Under {@code preamble: full}: opens the bodies that come, with their keys and tokens, and protects those that go. */
final class Protection {
    private static final Element TOKEN = Element.named("info/access-token");
    private static final Element REQUEST_TYPE = Element.named("info/request-type");

    private final Environment environment;
    private final Keys keys;
    private final HttpServices services;
    private final DocumentRequests documents;

    Protection(Environment environment, Authority authority, HttpServices services) {
        this.environment = environment;
        this.keys = new Keys(authority, environment.ixit());
        this.services = services;
        this.documents = new DocumentRequests(environment.ixit());
    }

    Keys keys() {
        return keys;
    }

    /** {@code usual} is the scenario's service. A message that is malformed stays as it came, with its faults. */
    Cleared open(TextMessage message, Service usual) {
        boolean sound = message.body().faults().isEmpty()
                && message.faults().stream().allMatch(fault -> fault.kind() == Fault.Kind.DOUBTFUL);
        if (!sound) {
            return Cleared.asItIs(message);
        }
        Optional<MikeyMessage> mikey =
                message.body().part(MikeyMessage.MEDIA_TYPE).map(MikeyMessage::of);
        if (message instanceof SipMessage request && DocumentRequests.isOne(request)) {
            return openSubscription(
                    request, mikey, mikey.flatMap(keys::senderOf).orElse(usual));
        }
        Service service = serviceOf(message, usual);
        boolean authorises = message instanceof SipMessage request
                && (request.isRequest("REGISTER") || request.isRequest("PUBLISH"));
        Inspection inspection = Inspection.NONE;
        if (mikey.isPresent()) {
            inspection = inspection.plus(
                    Subject.KEY,
                    authorises ? keys.takeClientKey(mikey.get(), service) : keys.takePrivateKey(mikey.get(), service));
        }
        Cleared cleared = decrypted(message, keysFor(message, service), inspection);
        View view = View.of(cleared.message(), service);
        inspection = cleared.inspection();
        for (MikeyMessage offered : keysInSdp(view)) {
            inspection = inspection.plus(Subject.KEY, keys.takePrivateKey(offered, service));
        }
        if (authorises && view.first(TOKEN).isPresent()) {
            inspection = inspection.plus(
                    Subject.TOKEN,
                    services.checkToken(view.first(TOKEN), Scope.SERVICE, service).stream()
                            .toList());
        }
        return new Cleared(cleared.message(), message.bytes(), inspection, Optional.empty());
    }

    private Cleared openSubscription(SipMessage request, Optional<MikeyMessage> mikey, Service sender) {
        Inspection inspection = mikey.map(message -> Inspection.NONE.plus(
                        Subject.KEY, keys.takeSubscriptionKey(message, sender, request, documents.serverOf(request))))
                .orElse(Inspection.NONE);
        Cleared cleared = decrypted(request, keys.ofSubscription(request), inspection);
        SipMessage clear = (SipMessage) cleared.message();
        Service service = documents.serviceOf(clear, sender);
        inspection = cleared.inspection();
        if (request.tag("To").isEmpty()) {
            // The test suite has every service use MCPTT's info document here.
            Optional<String> token = View.of(clear, Service.MCPTT)
                    .first(TOKEN)
                    .or(() -> View.of(clear, service).first(TOKEN));
            inspection = inspection.plus(
                    Subject.TOKEN,
                    services.checkToken(token, documents.scopeOf(request), service).stream()
                            .toList());
        }
        return new Cleared(clear, request.bytes(), inspection, Optional.of(service));
    }

    private Cleared decrypted(TextMessage message, Optional<BodyKeys> inForce, Inspection inspection) {
        if (!environment.security().xml() || !needsProtection(message.body())) {
            return new Cleared(message, message.bytes(), inspection, Optional.empty());
        }
        Opened<Body> opened = inForce.map(known -> BodyProtection.open(message.body(), known))
                .orElseGet(() ->
                        Opened.failed(Problem.Kind.WRONG_KEY_ID.at("body", "a CSK that the UE has uploaded", "none")));
        Message clear = opened.value().<Message>map(message::withBody).orElse(message);
        return new Cleared(clear, message.bytes(), inspection.plus(Subject.BODY, opened.problems()), Optional.empty());
    }

    /** The message as it goes on the wire. */
    Message protect(TextMessage message, Service usual) {
        boolean fromSipCore = message instanceof SipMessage sip && sip.event().equals("reg");
        if (!environment.security().xml() || fromSipCore || !needsProtection(message.body())) {
            return message;
        }
        return keysFor(message, serviceOf(message, usual))
                .<Message>map(known -> message.withBody(BodyProtection.protect(message.body(), known)))
                .orElse(message);
    }

    private static boolean needsProtection(Body body) {
        return body.parts().stream()
                .anyMatch(part -> !part.type().equals(Sdp.TYPE) && !part.type().equals(MikeyMessage.MEDIA_TYPE));
    }

    /** The request type is never encrypted, and tells a group's data from one user's. */
    private Optional<BodyKeys> keysFor(TextMessage message, Service service) {
        Optional<BodyKeys> own = message instanceof SipMessage sip ? keys.ofSubscription(sip) : Optional.empty();
        return own.or(() -> keys.ofService(
                service,
                View.of(message, service).first(REQUEST_TYPE).orElse("").startsWith("group")));
    }

    private static Service serviceOf(TextMessage message, Service usual) {
        return Stream.concat(Stream.of(usual), Stream.of(Service.values()))
                .filter(service -> message.body().part(service.infoType()).isPresent())
                .findFirst()
                .orElse(usual);
    }

    /** Only an offer brings a key. */
    private static List<MikeyMessage> keysInSdp(View view) {
        if (!(view.message() instanceof SipMessage request && request.isRequest())) {
            return List.of();
        }
        return Stream.concat(view.sdp().stream(), view.referred().flatMap(View::sdp).stream())
                .flatMap(sdp -> Stream.concat(Stream.of(sdp.session()), sdp.media().stream()))
                .flatMap(section -> section.attributes("key-mgmt").stream())
                .filter(value -> value.startsWith("mikey "))
                .distinct()
                .limit(2)
                .map(value -> MikeyMessage.fromBase64(value.substring("mikey ".length())))
                .toList();
    }

    /** The SRTCP of a session's control port, begun afresh when the CSK changes. Empty while media is not protected. */
    Optional<Srtcp> srtcpOf(Session session) {
        if (!environment.security().media() || session.service == Service.MCDATA) {
            return Optional.empty();
        }
        return keys.clientKey(session.service)
                .map(key -> session.srtcp.computeIfAbsent(key.id(), id -> Srtcp.of(key, session.service)));
    }
}
