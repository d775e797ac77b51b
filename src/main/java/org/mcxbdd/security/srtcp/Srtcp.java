package org.mcxbdd.security.srtcp;

import static org.mcxbdd.security.Problem.Kind.CANNOT_DECRYPT;
import static org.mcxbdd.security.Problem.Kind.IN_CLEAR;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.REPLAYED;
import static org.mcxbdd.security.Problem.Kind.WRONG_KEY_ID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.keys.Key;

/**
 * One end of one SRTCP stream (RFC 7714 9 and 10). A packet is its first eight octets in clear, the rest encrypted, the
 * tag, the E flag with the index, and the MKI. Thread-safe.
 */
public final class Srtcp {
    private static final int HEADER = 8;
    private static final int INDEX = 4;
    private static final long ENCRYPTED = 0x8000_0000L;
    private static final int MOST_SOURCES = 64;

    private final SessionKeys keys;
    private final Bytes mki;
    private final Map<Bytes, ReplayWindow> sources = new HashMap<>();
    private long nextIndex;

    Srtcp(SessionKeys keys, Bytes mki, long firstIndex) {
        this.keys = keys;
        this.mki = mki;
        this.nextIndex = firstIndex;
    }

    /** For the media control and the RTCP of one session, under the CSK (TS 33.180 9.4.6). */
    public static Srtcp of(Key csk, Service service) {
        int csId = switch (service) {
            case MCPTT -> 6;
            case MCVIDEO -> 8;
            case MCDATA -> throw new IllegalArgumentException("MCData has no media control");
        };
        return new Srtcp(SessionKeys.master(csk, csId).forSrtcp(), csk.id(), 0);
    }

    /** Protects an RTCP packet, compound or not. Call it again for each retransmission. */
    public synchronized Bytes protect(Bytes packet) {
        long index = nextIndex++;
        Bytes header = packet.slice(0, HEADER);
        Bytes flagged = Coding.octets(ENCRYPTED | index, INDEX);
        Bytes sealed = Crypto.seal(
                keys.key(), keys.iv(ssrc(packet), index), header.plus(flagged), packet.slice(HEADER, packet.length()));
        return Octets.join(header, sealed, flagged, mki);
    }

    /** The RTCP packet in a datagram. One that came in clear is given back as it is, with that problem. */
    public synchronized Opened<Bytes> open(Bytes datagram) {
        int end = datagram.length() - mki.length() - INDEX;
        boolean whole = end >= HEADER + Crypto.TAG;
        Bytes named = whole ? Octets.last(datagram, mki.length()) : Bytes.EMPTY;
        if (whole && named.equals(mki)) {
            return decrypt(datagram.slice(0, end), datagram.slice(end, end + INDEX));
        }
        if (isPlainRtcp(datagram)) {
            return Opened.of(datagram, IN_CLEAR.at("srtcp", "SRTCP", "RTCP in clear"));
        }
        return Opened.failed(
                whole
                        ? WRONG_KEY_ID.at("srtcp/MKI", mki.hex(), named.hex())
                        : MALFORMED.at("srtcp", "an SRTCP packet", datagram.length() + " bytes"));
    }

    private Opened<Bytes> decrypt(Bytes packet, Bytes flagged) {
        long word = Coding.toLong(flagged);
        long index = word & ~ENCRYPTED;
        int clear = word >= ENCRYPTED ? HEADER : packet.length() - Crypto.TAG;
        Bytes start = packet.slice(0, clear);
        Optional<Bytes> rest = Crypto.open(
                keys.key(), keys.iv(ssrc(packet), index), start.plus(flagged), packet.slice(clear, packet.length()));
        if (rest.isEmpty()) {
            return Opened.failed(CANNOT_DECRYPT.at("srtcp", "a tag under key " + mki, "one that does not verify"));
        }
        List<Problem> problems = new ArrayList<>();
        if (word < ENCRYPTED) {
            problems.add(IN_CLEAR.at("srtcp/E", "an encrypted packet", "one that is only authenticated"));
        }
        if (sources.size() > MOST_SOURCES) {
            sources.clear();
        }
        if (!sources.computeIfAbsent(ssrc(packet), source -> new ReplayWindow()).admit(index)) {
            problems.add(REPLAYED.at("srtcp/index", "a new index", Long.toString(index)));
        }
        return new Opened<>(rest.map(start::plus), problems);
    }

    /** Whether the stated lengths of RTCP packets add up to the datagram, which leaves no room for a tag. */
    private static boolean isPlainRtcp(Bytes datagram) {
        int at = 0;
        while (at + 4 <= datagram.length() && datagram.at(at) >> 6 == 2) {
            at += 4 + 4 * (int) Coding.toLong(datagram.slice(at + 2, at + 4));
        }
        return at > 0 && at == datagram.length();
    }

    private static Bytes ssrc(Bytes packet) {
        return packet.slice(4, HEADER);
    }
}
