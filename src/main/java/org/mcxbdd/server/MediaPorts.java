package org.mcxbdd.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.MediaDatagram;
import org.mcxbdd.codec.rtcp.Stun;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.transport.DatagramPort;
import org.mcxbdd.transport.Link;
import org.mcxbdd.transport.Receiver;

/** The media ports, each opened when an SDP first needs it. What is not a control message is background traffic. */
final class MediaPorts {
    /** A talker sends fifty packets a second; the first ones are evidence enough. */
    static final int MEDIA_PACKETS_KEPT = 200;

    private static final int ATTEMPTS = 100;

    private final Wire wire;
    private final BiPredicate<Link, Bytes> onControl;
    private final Receiver onMsrp;
    private final Supplier<String> icePassword;
    private final Map<String, Integer> rtp = new HashMap<>();
    private @Nullable DatagramPort control;
    private int msrp;
    private int mediaPackets;

    /** {@code onControl} says whether a datagram on the control port held control messages. */
    MediaPorts(Wire wire, BiPredicate<Link, Bytes> onControl, Receiver onMsrp, Supplier<String> icePassword) {
        this.wire = wire;
        this.onControl = onControl;
        this.onMsrp = onMsrp;
        this.icePassword = icePassword;
    }

    /** An even port for RTP, with the next one open for RTCP (RFC 3550 11). */
    int rtp(String kind) {
        return rtp.computeIfAbsent(kind, unused -> {
            Receiver receiver = wire.inPath(Protocol.MEDIA, this::background);
            IOException last = null;
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                DatagramPort first = udp(receiver);
                try {
                    wire.network().udp(first.port() ^ 1, receiver);
                    return first.port() & ~1;
                } catch (IOException taken) {
                    first.close();
                    last = taken;
                }
            }
            throw new UncheckedIOException(requireNonNull(last));
        });
    }

    int control() {
        return controlPort().port();
    }

    Link controlLink(int portOfUe) {
        return controlPort().to(portOfUe);
    }

    private DatagramPort controlPort() {
        if (control == null) {
            control = udp(wire.inPath(Protocol.MEDIA_CONTROL, (link, bytes) -> {
                if (!onControl.test(link, bytes)) {
                    background(link, bytes);
                }
            }));
        }
        return control;
    }

    int msrp() {
        try {
            if (msrp == 0) {
                msrp = wire.network().listen(0, null, wire.inPath(Protocol.MSRP, onMsrp));
            }
            return msrp;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DatagramPort udp(Receiver receiver) {
        try {
            return wire.network().udp(0, receiver);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void background(Link link, Bytes bytes) {
        Optional<Bytes> answer = Stun.answer(bytes, link.remote(), icePassword.get());
        if (++mediaPackets <= MEDIA_PACKETS_KEPT) {
            wire.record(Protocol.MEDIA, link, bytes, MediaDatagram.read(bytes).summary(), Role.BACKGROUND);
            answer.ifPresent(reply -> wire.transmit(Protocol.MEDIA, link, reply, "STUN response", Role.BACKGROUND));
            return;
        }
        if (mediaPackets == MEDIA_PACKETS_KEPT + 1) {
            wire.journal().note("Media packets after the first " + MEDIA_PACKETS_KEPT + " are not recorded.");
        }
        wire.cell().carry(Direction.FROM_UE);
        answer.ifPresent(link::send);
    }

    void endScenario() {
        mediaPackets = 0;
    }
}
