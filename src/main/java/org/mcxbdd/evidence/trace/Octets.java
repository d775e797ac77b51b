package org.mcxbdd.evidence.trace;

import java.nio.ByteBuffer;
import org.mcxbdd.codec.Bytes;

/** What the writers of headers have in common. */
final class Octets {
    private Octets() {}

    /** The whole buffer, whatever its position. */
    static Bytes of(ByteBuffer buffer) {
        byte[] all = new byte[buffer.capacity()];
        buffer.get(0, all);
        return Bytes.of(all);
    }

    /** Zeros are added up to a multiple of four bytes. */
    static Bytes padded(Bytes value) {
        return value.plus(Bytes.of(new byte[-value.length() & 3]));
    }
}
