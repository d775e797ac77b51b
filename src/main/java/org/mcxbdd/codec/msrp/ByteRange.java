package org.mcxbdd.codec.msrp;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Headers;

/**
 * The place of a chunk in its message, counted from 1 (RFC 4975 7.1.1).
 *
 * @param end {@link #UNKNOWN} for an asterisk, as is {@code total}
 */
record ByteRange(long start, long end, long total) {
    static final String HEADER = "Byte-Range";
    static final long UNKNOWN = -1;

    /** What a message without the header means. */
    static final ByteRange FROM_THE_START = new ByteRange(1, UNKNOWN, UNKNOWN);

    private static final Pattern FORM = Pattern.compile("(\\d{1,18})-(\\d{1,18}|\\*)/(\\d{1,18}|\\*)");

    static Optional<ByteRange> parse(String text) {
        Matcher match = FORM.matcher(text);
        return match.matches() && number(match.group(1)) > 0
                ? Optional.of(new ByteRange(number(match.group(1)), number(match.group(2)), number(match.group(3))))
                : Optional.empty();
    }

    static ByteRange of(Headers headers) {
        return headers.first(HEADER).flatMap(ByteRange::parse).orElse(FROM_THE_START);
    }

    static String whole(Bytes content) {
        return "1-" + content.length() + "/" + content.length();
    }

    private static long number(String text) {
        return text.equals("*") ? UNKNOWN : Long.parseLong(text);
    }

    boolean agreesWith(int length, boolean last) {
        long reached = start - 1 + length;
        return (end == UNKNOWN || end == reached) && (total == UNKNOWN || (last ? total == reached : total >= reached));
    }
}
