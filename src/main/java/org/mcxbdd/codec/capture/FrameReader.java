package org.mcxbdd.codec.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The packets of one capture file format. */
interface FrameReader {
    /**
     * The next packet, or null at the end.
     *
     * @throws EOFException when the file stops inside a record
     */
    @Nullable
    Frame next() throws IOException;

    /** Exactly this many bytes. */
    static ByteBuffer read(InputStream in, int length, ByteOrder order) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    static boolean isAtEnd(InputStream markable) throws IOException {
        markable.mark(1);
        boolean end = markable.read() < 0;
        markable.reset();
        return end;
    }
}
