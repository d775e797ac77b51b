package org.mcxbdd.codec.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classic pcap format, in either byte order and with either time resolution. */
final class PcapReader implements FrameReader {
    private static final Set<Integer> MAGIC = Set.of(0xa1b2c3d4, 0xa1b23c4d);

    private final InputStream in;
    private final ByteOrder order;
    private final int linkType;
    private long number;

    PcapReader(InputStream in) throws IOException {
        ByteBuffer header = FrameReader.read(in, 24, ByteOrder.BIG_ENDIAN);
        this.in = in;
        this.order = MAGIC.contains(header.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        this.linkType = header.order(order).getInt(20) & 0xffff;
    }

    static boolean isMagic(int firstWord) {
        return MAGIC.contains(firstWord) || MAGIC.contains(Integer.reverseBytes(firstWord));
    }

    @Override
    public @Nullable Frame next() throws IOException {
        if (FrameReader.isAtEnd(in)) {
            return null;
        }
        int length = FrameReader.read(in, 16, order).getInt(8);
        if (length < 0 || length > Frame.LONGEST) {
            throw new IOException("a packet claims " + Integer.toUnsignedString(length) + " bytes");
        }
        return new Frame(
                ++number, linkType, FrameReader.read(in, length, ByteOrder.BIG_ENDIAN), Sender.UNSTATED, false);
    }
}
