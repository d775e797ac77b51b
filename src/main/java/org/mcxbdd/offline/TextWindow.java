package org.mcxbdd.offline;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.input.SavedText;

/** A view of a text file that moves through it, one character a byte. UTF-16 appears as its UTF-8. */
final class TextWindow {
    /** How much can be seen ahead of a message's start: the largest message, with room for a log's prefixes. */
    static final int REACH = 2 * Limits.MESSAGE_BYTES;

    private static final int CHUNK = 64 * 1024;

    private final Reader reader;
    private final boolean wide;
    private final boolean loneCr;
    private final StringBuilder text = new StringBuilder();
    private @Nullable IOException failure;
    private boolean ended;

    TextWindow(InputStream in, Bytes start) {
        Charset charset = SavedText.charsetOf(start.toArray());
        this.wide = charset.name().startsWith("UTF-16");
        this.reader = new InputStreamReader(in, wide ? charset : StandardCharsets.ISO_8859_1);
        String head = start.latin1();
        int firstLf = head.indexOf('\n') < 0 ? head.length() : head.indexOf('\n');
        this.loneCr = head.substring(0, firstLf).chars().filter(c -> c == '\r').count() > 3;
    }

    /** Lets go of what lies before an offset and reads ahead. Returns the offset that the same place has now. */
    int moveTo(int offset) {
        int at = offset;
        if (at > REACH) {
            text.delete(0, at);
            at = 0;
        }
        while (!ended && text.length() - at < REACH + CHUNK) {
            try {
                readChunk();
            } catch (IOException e) {
                failure = e;
                ended = true;
            }
        }
        return at;
    }

    private void readChunk() throws IOException {
        char[] chunk = new char[CHUNK + 1];
        int count = reader.read(chunk, 0, wide ? CHUNK : CHUNK / 8);
        if (count > 0 && Character.isHighSurrogate(chunk[count - 1])) {
            count += Math.max(0, reader.read(chunk, count, 1));
        }
        ended = count < 0;
        String read = new String(chunk, 0, Math.max(0, count));
        String bytes = wide ? Bytes.ofUtf8(read).latin1() : read;
        text.append(loneCr ? bytes.replace('\r', '\n') : bytes);
    }

    int length() {
        return text.length();
    }

    String slice(int from, int to) {
        return text.substring(from, Math.min(to, text.length()));
    }

    /** The offset after the line that holds this offset, its line end included. */
    int afterLine(int at) {
        int newline = text.indexOf("\n", at);
        return newline < 0 ? text.length() : newline + 1;
    }

    /** What stopped the reading before the file's end. */
    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }
}
