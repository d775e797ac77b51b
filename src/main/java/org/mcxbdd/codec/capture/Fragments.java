package org.mcxbdd.codec.capture;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Joins the fragments of IP packets. */
final class Fragments {
    private static final int BUDGET = 8 << 20;
    private static final int OVERHEAD = 200;

    /** Identifiers come round again, so pieces this many frames old belong to another packet. */
    private static final int STALE_FRAMES = 10_000;

    private record Key(InetAddress source, InetAddress destination, int protocol, int id) {}

    private final Recent<Key, Pieces> unfinished;
    private final Consumer<IpPacket> onIncomplete;

    /** When a packet is given up, {@code onIncomplete} gets its first fragment, if that was seen. */
    Fragments(Consumer<IpPacket> onIncomplete) {
        this.onIncomplete = onIncomplete;
        this.unfinished = new Recent<>(BUDGET, this::giveUp);
    }

    /** The whole packet, when this fragment completes it. */
    Optional<IpPacket> add(IpPacket fragment, int id, int offset, boolean more) {
        Key key = new Key(fragment.source(), fragment.destination(), fragment.protocol(), id);
        Pieces pieces = unfinished.get(key);
        if (pieces != null && fragment.frame().number() - pieces.firstFrame > STALE_FRAMES) {
            giveUp(pieces);
            pieces = null;
        }
        pieces = pieces == null ? new Pieces(fragment.frame().number()) : pieces;
        pieces.add(fragment, offset, more);
        if (pieces.isComplete()) {
            unfinished.remove(key);
            return Optional.of(fragment.carrying(fragment.protocol(), pieces.joined(), 0));
        }
        unfinished.put(key, pieces, pieces.weight);
        return Optional.empty();
    }

    void finish() {
        unfinished.forgetAll();
    }

    private void giveUp(Pieces pieces) {
        IpPacket first = pieces.byOffset.get(0);
        if (first != null) {
            onIncomplete.accept(first.carrying(first.protocol(), first.payload(), 1));
        }
    }

    private static final class Pieces {
        private final Map<Integer, IpPacket> byOffset = new TreeMap<>();
        private final BitSet present = new BitSet();
        private final long firstFrame;
        private int length = -1;
        private long weight;

        Pieces(long firstFrame) {
            this.firstFrame = firstFrame;
        }

        void add(IpPacket fragment, int offset, boolean more) {
            int end = offset + fragment.payload().limit();
            if (weight < BUDGET && present.nextClearBit(offset) < end) {
                byOffset.put(offset, fragment);
                present.set(offset, end);
                weight += OVERHEAD + fragment.payload().array().length + offset / Byte.SIZE;
            }
            if (!more) {
                length = end + fragment.missing();
            }
        }

        boolean isComplete() {
            return length >= 0 && present.nextClearBit(0) >= length;
        }

        ByteBuffer joined() {
            ByteBuffer whole = ByteBuffer.allocate(Math.max(length, present.length()));
            byOffset.forEach((offset, piece) ->
                    whole.put(offset, piece.payload(), 0, piece.payload().limit()));
            return whole.slice(0, length);
        }
    }
}
