package org.mcxbdd.elements;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.mime.Headers;

/** Lays bytes out as lines of text. */
final class Dump {
    private static final int BYTES_A_LINE = 16;
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

    private Dump() {}

    /** The octets on the left, over as many lines as they need, and the meaning beside the first. */
    static String field(Bytes raw, String name, String value) {
        List<String> rows = new ArrayList<>();
        rows.add(column(raw, 0) + name + ": " + Headers.oneLine(value));
        for (int at = BYTES_A_LINE; at < raw.length(); at += BYTES_A_LINE) {
            rows.add(column(raw, at).stripTrailing());
        }
        return String.join("\n", rows);
    }

    private static String column(Bytes bytes, int at) {
        return StringUtils.rightPad(SPACED.formatHex(line(bytes, at).toArray()), 3 * BYTES_A_LINE + 1);
    }

    private static Bytes line(Bytes bytes, int at) {
        return bytes.slice(at, Math.min(at + BYTES_A_LINE, bytes.length()));
    }

    static String hex(Bytes bytes) {
        List<String> rows = new ArrayList<>();
        for (int at = 0; at < bytes.length(); at += BYTES_A_LINE) {
            StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%04x  ", at)).append(column(bytes, at));
            line(bytes, at).latin1().chars().forEach(c -> row.append(c >= ' ' && c <= '~' ? (char) c : '.'));
            rows.add(row.toString());
        }
        return String.join("\n", rows);
    }

    /** Only a file sent over HTTP can be so long that it is cut. */
    static String textOrHex(Bytes bytes) {
        if (bytes.length() > Limits.MESSAGE_BYTES) {
            int rest = bytes.length() - Limits.MESSAGE_BYTES;
            return textOrHex(bytes.slice(0, Limits.MESSAGE_BYTES)) + "\n(and " + rest + " more bytes)";
        }
        return strictUtf8(bytes)
                .filter(text -> text.chars().noneMatch(c -> c < ' ' && c != '\r' && c != '\n' && c != '\t'))
                .map(Dump::lines)
                .orElseGet(() -> hex(bytes));
    }

    private static Optional<String> strictUtf8(Bytes bytes) {
        try {
            return Optional.of(
                    StandardCharsets.UTF_8.newDecoder().decode(bytes.buffer()).toString());
        } catch (CharacterCodingException notText) {
            return Optional.empty();
        }
    }

    static String lines(String text) {
        return text.lines().collect(Collectors.joining("\n"));
    }

    static String faults(List<Fault> faults) {
        return faults.stream().map(fault -> "\n! " + fault).collect(Collectors.joining());
    }
}
