package org.mcxbdd.codec.mime;

import org.mcxbdd.codec.Bytes;

/**
 * Where a block of header lines ends. A bare LF counts as a line end, so that such a message can still be read.
 *
 * @param end the offset after the last header line
 * @param bodyStart the offset after the blank line; the same as {@code end} when there is none
 */
public record HeaderBlock(int end, int bodyStart, boolean hasBareLineFeed) {
    public static HeaderBlock find(Bytes bytes, int from) {
        boolean bare = false;
        int lineStart = from;
        for (int at = bytes.indexOf('\n', from); at >= 0; at = bytes.indexOf('\n', lineStart)) {
            boolean crlf = at > lineStart && bytes.at(at - 1) == '\r';
            bare |= !crlf;
            if (at - lineStart == (crlf ? 1 : 0)) {
                return new HeaderBlock(lineStart, at + 1, bare);
            }
            lineStart = at + 1;
        }
        return new HeaderBlock(bytes.length(), bytes.length(), bare);
    }

    public boolean isClosed() {
        return bodyStart > end;
    }
}
