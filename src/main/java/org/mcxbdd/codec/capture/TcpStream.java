package org.mcxbdd.codec.capture;

import java.util.TreeMap;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.capture.Payload.Tcp;

/** Puts one direction of a TCP connection in order, without its retransmissions. */
final class TcpStream {
    /** When this much waits behind a hole, the hole will not be filled. */
    private static final int MOST_WAITING = 1 << 20;

    private static final int OVERHEAD = 400;

    private final StreamMessages messages;
    private final TreeMap<Long, Payload> waiting = new TreeMap<>();
    private final int firstSequence;
    private Origin filledBy;
    private long waitingWeight;

    /** Offsets count from the first byte that was seen. */
    private long next;

    private long acknowledged;

    TcpStream(Payload first, StreamMessages messages) {
        this.messages = messages;
        this.firstSequence = first.tcp() == null ? 0 : dataSequence(first.tcp());
        this.filledBy = first.origin();
    }

    private static int dataSequence(Tcp tcp) {
        return tcp.sequence() + (tcp.has(Tcp.SYN) ? 1 : 0);
    }

    private long offsetOf(int sequence) {
        int ahead = sequence - firstSequence - (int) next;
        return next + ahead;
    }

    /** Whether the segment belongs to another connection between the same ports. A keep-alive lies one byte back. */
    boolean isRestartedBy(Payload segment) {
        Tcp tcp = segment.tcp();
        if (tcp == null) {
            return false;
        }
        return tcp.has(Tcp.SYN)
                ? dataSequence(tcp) != firstSequence
                : offsetOf(tcp.sequence()) + segment.bytes().length() <= 0
                        && segment.bytes().length() > 1;
    }

    void add(Payload segment) {
        Tcp tcp = segment.tcp();
        long offset = tcp == null ? next : offsetOf(dataSequence(tcp));
        if (length(segment) == 0 && (tcp == null || !tcp.has(Tcp.FIN))) {
            return;
        }
        Payload other = waiting.get(offset);
        if (other == null || length(other) < length(segment)) {
            waiting.put(offset, segment);
            waitingWeight += weightOf(segment) - (other == null ? 0 : weightOf(other));
        }
        drain(false);
    }

    /** What the peer has acknowledged will not be sent again, so a hole before it is final. */
    void acknowledge(int sequence) {
        acknowledged = offsetOf(sequence);
        drain(false);
    }

    void abandon(String why) {
        drain(true);
        messages.abandon(filledBy, why);
    }

    private void drain(boolean pastHoles) {
        while (!waiting.isEmpty()) {
            long offset = waiting.firstKey();
            if (offset > next && !pastHoles && acknowledged < offset && waitingWeight <= MOST_WAITING) {
                return;
            }
            Payload segment = waiting.pollFirstEntry().getValue();
            waitingWeight -= weightOf(segment);
            if (offset > next) {
                messages.hole(
                        segment.origin(),
                        "the capture lacks " + (offset - next) + " bytes of the TCP stream before this frame");
                next = offset;
            }
            // A segment that waited for an earlier one is completed by that one's frame.
            deliver(
                    segment,
                    (int) Math.min(next - offset, Integer.MAX_VALUE),
                    filledBy.frame() > segment.origin().frame() ? filledBy : segment.origin());
        }
    }

    private void deliver(Payload segment, int seen, Origin origin) {
        Bytes bytes = segment.bytes();
        if (seen < length(segment)) {
            filledBy = origin;
            next += length(segment) - seen;
            messages.feed(origin, seen == 0 ? bytes : bytes.slice(Math.min(seen, bytes.length()), bytes.length()));
            if (segment.missing() > 0) {
                messages.hole(origin, "cut short by the capture's snapshot length");
            }
        }
        if (seen <= length(segment)
                && (segment.endsMessage()
                        || (segment.tcp() != null && segment.tcp().has(Tcp.FIN)))) {
            messages.close(origin);
        }
    }

    private static int length(Payload segment) {
        return segment.bytes().length() + segment.missing();
    }

    private static int weightOf(Payload segment) {
        return OVERHEAD + segment.bytes().length();
    }

    long weight() {
        return 2 * OVERHEAD + waitingWeight + messages.weight();
    }
}
