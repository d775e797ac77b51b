package org.mcxbdd.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.Stun;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.SipFramer;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.codec.sip.Via;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.transport.DatagramPort;
import org.mcxbdd.transport.Link;
import org.mcxbdd.transport.Receiver;
import org.mcxbdd.transport.Tls;

/** The SIP ports: framing, keep-alives, and the choice of a way to the UE. */
final class SipPorts implements Receiver {
    private static final Bytes PONG = Bytes.ofUtf8("\r\n");
    private static final int DEFAULT_PORT = 5060;
    private static final int DEFAULT_TLS_PORT = 5061;
    private static final int ATTEMPTS = 50;

    private final Wire wire;
    private final Supplier<Tls> tls;
    private final BiConsumer<Link, SipMessage> core;
    private final Map<Link, SipFramer> connections = new LinkedHashMap<>();
    private final DatagramPort udp;
    private final int tlsPort;

    /** How a message of the UE came, which says how to reach the UE. */
    record Origin(Link link, Optional<Via> via) {}

    SipPorts(Wire wire, Supplier<Tls> tls, BiConsumer<Link, SipMessage> core) {
        this.wire = wire;
        this.tls = tls;
        this.core = core;
        Environment.Server server = wire.environment().server();
        Receiver receiver = wire.inPath(Protocol.SIP, this);
        String key = "server.sip-port " + server.sipPort();
        try {
            udp = open(server.sipPort(), receiver);
            key = "server.tls-port " + server.tlsPort().orElse(0);
            tlsPort = server.tlsPort().isPresent()
                    ? wire.network().listen(server.tlsPort().get(), tls.get(), receiver)
                    : 0;
        } catch (IOException e) {
            throw new InputException(
                    key + " on " + Hosts.text(server.address()) + " cannot be opened: " + e.getMessage(), e);
        }
    }

    /** UDP and TCP share a number, and a free UDP port may be taken for TCP. */
    private DatagramPort open(int port, Receiver receiver) throws IOException {
        for (int attempt = 1; ; attempt++) {
            DatagramPort datagrams = wire.network().udp(port, receiver);
            try {
                wire.network().listen(datagrams.port(), null, receiver);
                return datagrams;
            } catch (IOException e) {
                datagrams.close();
                if (port != 0 || attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    /** Our {@code host:port} on a transport. */
    String address(Transport transport) {
        return Hosts.text(new InetSocketAddress(
                wire.environment().server().address(),
                transport == Transport.TLS && tlsPort != 0 ? tlsPort : udp.port()));
    }

    /** The P-CSCF, which is these ports, as an entry of a route set. */
    String route(Transport transport) {
        String parameter = transport == Transport.UDP
                ? ""
                : ";transport=" + transport.name().toLowerCase(Locale.ROOT);
        return "<sip:" + address(transport) + parameter + ";lr>";
    }

    @Override
    public void received(Link link, Bytes bytes) {
        if (link.isStream()) {
            SipFramer framer = framerOf(link);
            framer.feed(bytes).forEach(message -> core.accept(link, message));
            if (framer.isLost()) {
                link.close();
            }
        } else if (bytes.latin1().matches("[\\s\\x00]*")) {
            wire.record(Protocol.SIP, link, bytes, "keep-alive", Role.BACKGROUND);
        } else {
            Stun.answer(bytes, link.remote(), "")
                    .ifPresentOrElse(
                            answer -> {
                                wire.record(Protocol.MEDIA, link, bytes, "STUN keep-alive", Role.BACKGROUND);
                                wire.transmit(Protocol.MEDIA, link, answer, "STUN response", Role.BACKGROUND);
                            },
                            () -> core.accept(link, SipMessage.parse(bytes)));
        }
    }

    private SipFramer framerOf(Link link) {
        return connections.computeIfAbsent(
                link,
                opened -> new SipFramer(() -> {
                    wire.record(Protocol.SIP, link, PONG.plus(PONG), "keep-alive", Role.BACKGROUND);
                    wire.transmit(Protocol.SIP, link, PONG, "keep-alive answer", Role.BACKGROUND);
                }));
    }

    @Override
    public void closed(Link link, @Nullable String problem) {
        SipFramer framer = connections.remove(link);
        if (framer != null) {
            framer.flush().ifPresent(message -> core.accept(link, message));
        }
        if (problem != null) {
            wire.trouble("The " + link.transport() + " connection with " + Hosts.text(link.remote()) + " failed: "
                    + problem);
        }
    }

    /** Gives up on the messages that are half received, so that they become findings. */
    void flush() {
        Map.copyOf(connections)
                .forEach((link, framer) -> framer.flush().ifPresent(message -> core.accept(link, message)));
    }

    /** Where a response goes (RFC 3261 18.2.2, RFC 3581). */
    Link forResponse(Origin origin) {
        Link link = origin.link();
        Via via = origin.via().orElse(null);
        if (via == null || (link.isStream() ? link.isOpen() : wantsSourcePort(via))) {
            return link;
        }
        return reach(link.transport(), via.port().orElse(defaultPort(link.transport())));
    }

    /**
     * Where a request goes: over the UE's connection, or else to the port of its Contact. The host is always
     * {@code client.address}, whatever the Contact says.
     */
    Link forRequest(String contact, @Nullable Origin origin) {
        Uri uri = Uri.parse(contact).orElse(null);
        if (origin != null && origin.link().isStream() && origin.link().isOpen()) {
            return origin.link();
        }
        Transport transport = transportOf(
                contact, uri, origin == null ? Transport.UDP : origin.link().transport());
        int port = uri == null ? defaultPort(transport) : uri.port().orElse(defaultPort(transport));
        Via via = origin == null ? null : origin.via().orElse(null);
        boolean translated = uri == null
                || !isClient(uri.host())
                || (via != null && wantsSourcePort(via) && via.port().orElse(DEFAULT_PORT) == port);
        return origin != null && !origin.link().isStream() && transport == Transport.UDP && translated
                ? origin.link()
                : reach(transport, port);
    }

    private static Transport transportOf(String contact, @Nullable Uri uri, Transport fallback) {
        if (contact.regionMatches(true, 0, "sips:", 0, "sips:".length())) {
            return Transport.TLS;
        }
        String named = uri == null ? "" : uri.parameter("transport").orElse("");
        return Stream.of(Transport.values())
                .filter(transport -> transport.name().equalsIgnoreCase(named))
                .findFirst()
                .orElse(fallback);
    }

    private boolean wantsSourcePort(Via via) {
        return via.value().parameter("rport").isPresent() || !isClient(via.host());
    }

    private boolean isClient(String host) {
        return Hosts.literal(host)
                .equals(Optional.of(wire.environment().client().address()));
    }

    private static int defaultPort(Transport transport) {
        return transport == Transport.TLS ? DEFAULT_TLS_PORT : DEFAULT_PORT;
    }

    Link reach(Transport transport, int port) {
        if (transport == Transport.UDP) {
            return udp.to(port);
        }
        Optional<Link> open = connections.keySet().stream()
                .filter(link -> link.isOpen() && link.transport() == transport)
                .reduce((older, newer) -> newer);
        try {
            Link link = open.isPresent()
                    ? open.get()
                    : wire.network()
                            .connect(
                                    port,
                                    transport == Transport.TLS ? tls.get() : null,
                                    wire.inPath(Protocol.SIP, this));
            framerOf(link);
            return link;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
