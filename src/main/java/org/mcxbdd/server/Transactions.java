package org.mcxbdd.server;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Via;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.transport.Link;

/** The SIP transactions of both directions. Absorbs retransmissions, and matches responses to requests. */
final class Transactions {
    /** Far more than can be alive at once, short of a flood. */
    private static final int REMEMBERED = 2_000;

    private final Wire wire;
    private final SipPorts ports;
    private final Inbox inbox;
    private final Map<Key, Known> received = new LinkedHashMap<>();
    private final Deque<ClientTransaction> sent = new ArrayDeque<>();
    private int receivedBytes;

    /** The ACK of a 2xx is made anew for each repeat, perhaps with another branch. */
    private record Key(String branch, String method, String callId, String sequence, Optional<String> to, Bytes body) {
        static Key of(SipMessage request) {
            return new Key(
                    request.isRequest("ACK")
                            ? ""
                            : request.topVia().map(Via::branch).orElse(""),
                    request.method(),
                    request.callId(),
                    request.headers().first("CSeq").orElse(""),
                    request.tag("To"),
                    request.content());
        }
    }

    private record Known(Optional<ServerTransaction> transaction, int bytes) {}

    Transactions(Wire wire, SipPorts ports, Inbox inbox) {
        this.ports = ports;
        this.wire = wire;
        this.inbox = inbox;
    }

    /** Deals with a request that has come before, and says whether this is one. */
    boolean absorb(Link link, SipMessage request) {
        Known known = received.get(Key.of(request));
        if (known == null) {
            return false;
        }
        wire.record(Protocol.SIP, link, request.bytes(), request.summary(), Role.RETRANSMISSION);
        known.transaction().ifPresent(ServerTransaction::repeat);
        return true;
    }

    /** Remembers a request; an ACK has no transaction. */
    void add(SipMessage request, @Nullable ServerTransaction transaction) {
        received.put(
                Key.of(request),
                new Known(Optional.ofNullable(transaction), request.bytes().length()));
        receivedBytes += request.bytes().length();
        while (received.size() > REMEMBERED || receivedBytes > Inbox.MAX_HELD_BYTES) {
            Known oldest =
                    requireNonNull(received.remove(received.keySet().iterator().next()));
            receivedBytes -= oldest.bytes();
            oldest.transaction().ifPresent(Exchange::stop);
        }
    }

    Stream<ServerTransaction> received() {
        return List.copyOf(received.values()).stream().flatMap(known -> known.transaction().stream());
    }

    /** The newest first. */
    Stream<ClientTransaction> sent() {
        return sent.stream();
    }

    ClientTransaction send(Link link, SipMessage request, boolean background, Consumer<SipMessage> onResponse) {
        ClientTransaction transaction = new ClientTransaction(wire, ports, link, request, background, onResponse);
        sent.push(transaction);
        if (sent.size() > REMEMBERED) {
            sent.removeLast().stop();
        }
        return transaction;
    }

    /** Makes a request that went out by itself the one whose answer the next step waits for. */
    void announce(ClientTransaction transaction) {
        transaction.setAnnounced(true);
        sent.remove(transaction);
        sent.push(transaction);
    }

    void response(Link link, SipMessage response) {
        ClientTransaction exact =
                sent().filter(open -> open.matches(response)).findFirst().orElse(null);
        if (exact == null) {
            // The step that waits for the answer takes this one, and says what is wrong with it.
            ClientTransaction meant =
                    sent().filter(open -> open.resembles(response)).findFirst().orElse(null);
            boolean background = meant != null && meant.isBackground();
            Wire.Heard heard = wire.hear(Protocol.SIP, link, response, background);
            if (!background) {
                inbox.add(heard, Arrival.Standing.UNPROMPTED, meant);
            }
        } else if (!exact.absorb(link, response)) {
            Wire.Heard heard = wire.hear(Protocol.SIP, link, response, exact.isBackground());
            Arrival.Standing standing =
                    exact.accept((SipMessage) heard.cleared().message());
            if (!exact.isBackground()) {
                inbox.add(heard, standing, exact);
            }
        }
    }

    /** Nothing is repeated any more, and late answers decide nothing. */
    void abandon() {
        received().forEach(Exchange::stop);
        sent.forEach(ClientTransaction::abandon);
    }
}
