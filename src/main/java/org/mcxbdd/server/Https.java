package org.mcxbdd.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpFramer;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.rules.Inspection;
import org.mcxbdd.security.services.Authority;
import org.mcxbdd.security.services.Endpoint;
import org.mcxbdd.security.services.HttpServices;
import org.mcxbdd.security.services.Reply;
import org.mcxbdd.transport.Link;
import org.mcxbdd.transport.Receiver;
import org.mcxbdd.transport.Tls;

/** The one HTTPS port of the identity, key, configuration, group and storage servers. They answer by themselves. */
final class Https implements Receiver {
    private static final Set<Endpoint> BACKGROUND = EnumSet.of(Endpoint.DISCOVERY, Endpoint.JWKS, Endpoint.UNKNOWN);

    private final Wire wire;
    private final Inbox inbox;
    private final InetSocketAddress address;
    private final HttpServices services;
    private final Map<Link, HttpFramer> connections = new HashMap<>();

    /** A request with the answer that it has had. */
    record Answered(Reply reply, Wire.Sent response) implements Exchange {
        @Override
        public void stop() {
            // Nothing is repeated over TLS.
        }
    }

    Https(Wire wire, Inbox inbox, Authority authority, Tls tls) {
        this.wire = wire;
        this.inbox = inbox;
        Environment.Server server = wire.environment().server();
        try {
            address = new InetSocketAddress(
                    server.address(), wire.network().listen(server.httpsPort(), tls, wire.inPath(Protocol.HTTP, this)));
        } catch (IOException e) {
            throw new InputException(
                    "server.https-port " + server.httpsPort() + " on " + Hosts.text(server.address())
                            + " cannot be opened: " + e.getMessage(),
                    e);
        }
        services = new HttpServices(authority, address);
    }

    String address() {
        return Hosts.text(address);
    }

    HttpServices services() {
        return services;
    }

    @Override
    public void received(Link link, Bytes bytes) {
        HttpFramer framer = connections.computeIfAbsent(
                link,
                opened -> new HttpFramer(() -> wire.transmit(
                        Protocol.HTTP, link, HttpMessage.response(100).bytes(), "HTTP 100 Continue", Role.BACKGROUND)));
        framer.feed(bytes).forEach(request -> answer(link, request));
        if (framer.isLost()) {
            link.close();
        }
    }

    private void answer(Link link, HttpMessage request) {
        Reply reply = services.handle(request);
        boolean background =
                BACKGROUND.contains(reply.endpoint()) && request.faults().isEmpty();
        Role role = background ? Role.BACKGROUND : Role.PROCEDURE;
        Inspection inspection = new Inspection(
                Map.of(Inspection.Subject.HTTP, reply.refusal().stream().toList()), Optional.of(reply.endpoint()));
        Wire.Heard heard = wire.hear(
                Protocol.HTTP, link, new Cleared(request, request.bytes(), inspection, Optional.empty()), role);
        Wire.Sent response = wire.send(Protocol.HTTP, link, reply.response(), role);
        if (!background) {
            inbox.add(heard, Arrival.Standing.SERVED, new Answered(reply, response));
        }
        if (request.closesConnection()) {
            link.close();
        }
    }

    @Override
    public void closed(Link link, @Nullable String problem) {
        HttpFramer framer = connections.remove(link);
        if (framer != null) {
            framer.flush().ifPresent(request -> answer(link, request));
        }
        if (problem != null && framer == null) {
            wire.trouble("An HTTPS connection failed before its first request; does the client trust the certificate? "
                    + problem);
        }
    }

    void flush() {
        Map.copyOf(connections).forEach((link, framer) -> framer.flush().ifPresent(request -> answer(link, request)));
    }
}
