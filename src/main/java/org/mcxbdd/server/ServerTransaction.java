package org.mcxbdd.server;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.journal.Journal;
import org.mcxbdd.rules.Inspection;
import org.mcxbdd.transport.Link;

/** A request from the UE, and what the server has answered (RFC 3261 17.2). */
final class ServerTransaction implements Exchange {
    private final Wire wire;
    private final SipPorts ports;
    private final SipMessage request;
    private final SipPorts.Origin origin;
    private final View view;
    private final Inspection inspection;
    private final Bytes onWire;
    private final boolean background;
    private final String tag = Tokens.next();
    private final Repeater repeater;
    private final List<Journal.Mark> bearer = new ArrayList<>();
    private @Nullable SipMessage response;
    private Wire.@Nullable Sent sent;

    ServerTransaction(Wire wire, SipPorts ports, Wire.Heard heard, Service service, boolean background) {
        this.wire = wire;
        this.ports = ports;
        this.request = (SipMessage) heard.cleared().message();
        this.onWire = heard.cleared().onWire();
        this.inspection = heard.cleared().inspection();
        this.origin = new SipPorts.Origin(heard.link(), request.topVia());
        this.view = View.of(request, service);
        this.background = background;
        this.repeater = new Repeater(wire);
    }

    SipMessage request() {
        return request;
    }

    SipPorts.Origin origin() {
        return origin;
    }

    Service service() {
        return view.service();
    }

    /** The request's body as it came, which is what a digest covers. */
    Bytes contentOnWire() {
        return SipMessage.parse(onWire).content();
    }

    Inspection inspection() {
        return inspection;
    }

    View view() {
        return view;
    }

    /** The first value of an element of the request. */
    Optional<String> read(String element) {
        return view.first(Element.named(element));
    }

    /** The status of the last response; 0 before the first. */
    int status() {
        return response == null ? 0 : response.status();
    }

    boolean isBackground() {
        return background;
    }

    boolean isAnswered() {
        return status() >= 200;
    }

    void activateBearer() {
        bearer.addAll(wire.cell().activateBearer(service()));
    }

    void claimBearer() {
        bearer.forEach(Journal.Mark::claim);
    }

    void claimResponse() {
        if (sent != null) {
            sent.claim();
        }
    }

    /** The headers that every response repeats (RFC 3261 8.2.6.2). */
    Headers responseHeaders(int status) {
        Headers headers = Headers.NONE;
        List<HeaderValue> vias = request.headers().items("Via");
        for (int index = 0; index < vias.size(); index++) {
            headers = headers.plus(
                    "Via", index == 0 ? stamped(vias.get(0)) : vias.get(index).toString());
        }
        for (String name : List.of("From", "To", "Call-ID", "CSeq")) {
            String addition =
                    name.equals("To") && status > 100 && request.tag("To").isEmpty() ? ";tag=" + tag : "";
            headers = headers.with(
                    name,
                    request.headers().first(name).stream()
                            .map(value -> value + addition)
                            .toList());
        }
        return headers;
    }

    /** RFC 3261 18.2.1, RFC 3581 4. An IPv6 address goes unquoted here. */
    private String stamped(HeaderValue via) {
        InetSocketAddress source = origin.link().remote();
        String address = Hosts.text(source.getAddress());
        if (via.parameter("rport").isPresent()) {
            return via.without("received").with("rport", Integer.toString(source.getPort())) + ";received=" + address;
        }
        boolean honest =
                origin.via().filter(top -> Hosts.same(top.host(), address)).isPresent();
        return honest ? via.toString() : via.without("received") + ";received=" + address;
    }

    void respond(SipMessage answer) {
        response = answer;
        Link link = ports.forResponse(origin);
        sent = wire.send(Protocol.SIP, link, answer, background ? Role.BACKGROUND : Role.PROCEDURE);
        // RFC 3261 13.3.1.4: a 2xx is repeated on every transport, until the ACK comes.
        if (request.isRequest("INVITE") && isAnswered() && (status() < 300 || !link.isStream())) {
            repeater.start(T2, this::repeat);
        }
    }

    void repeat() {
        if (sent != null) {
            sent.repeat(ports.forResponse(origin));
        }
    }

    /** Whether an ACK or a CANCEL belongs to this INVITE. */
    boolean isInviteOf(SipMessage other) {
        return request.isRequest("INVITE")
                && request.callId().equals(other.callId())
                && request.cseq()
                        .map(SipMessage.CSeq::number)
                        .equals(other.cseq().map(SipMessage.CSeq::number));
    }

    @Override
    public void stop() {
        repeater.stop();
    }
}
