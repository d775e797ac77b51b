package org.mcxbdd.offline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A body whose line ends an editor may have changed. It knows which of them belong to binary content and must stay.
 *
 * @param lines each with its line end
 */
record PastedBody(List<String> lines, String type) {
    private static final Pattern CONTENT_TYPE = Pattern.compile("(?im)^(?:content-type|c)[ \\t]*:\\s*([^\\s;]*)");
    private static final Pattern TEXT_TYPE = Pattern.compile("|text/.*|message/.*|multipart/.*|.*(?:xml|sdp|json)");

    private enum Kind {
        /** A delimiter, a part's header, or the line end before a delimiter: CRLF on the wire. */
        STRUCTURE,
        /** In a document, where a client may use LF or CRLF. */
        TEXT,
        BINARY
    }

    static String typeIn(String headers) {
        Matcher match = CONTENT_TYPE.matcher(headers);
        return match.find() ? match.group(1).toLowerCase(Locale.ROOT) : "";
    }

    static String withoutLineEnd(String line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == '\n' || line.charAt(end - 1) == '\r')) {
            end--;
        }
        return line.substring(0, end);
    }

    boolean isBinary() {
        return !TEXT_TYPE.matcher(type).matches();
    }

    PastedBody firstLines(int count) {
        return new PastedBody(lines.subList(0, count), type);
    }

    /** Without the blank lines and the log's text that follow the last line which looks like this type of content. */
    PastedBody trimmed() {
        int count = lines.size();
        while (count > 0 && !canEnd(lines.get(count - 1).strip())) {
            count--;
        }
        if (count == 0) {
            count = lines.size();
            while (count > 0 && lines.get(count - 1).isBlank()) {
                count--;
            }
        }
        return firstLines(count);
    }

    boolean hasKnownEnd() {
        return lines.stream().anyMatch(line -> canEnd(line.strip()));
    }

    private boolean canEnd(String line) {
        if (type.startsWith("multipart/")) {
            return line.endsWith("--")
                    && lines.stream()
                            .limit(8)
                            .anyMatch(early -> line.equals(early.strip() + "--") && early.startsWith("--"));
        }
        if (type.endsWith("xml")) {
            return line.endsWith("/>") || (line.endsWith(">") && line.contains("</"));
        }
        return type.endsWith("sdp") && line.length() > 1 && line.charAt(1) == '=' && Character.isLetter(line.charAt(0));
    }

    String asSaved() {
        return String.join("", lines);
    }

    /** With CRLF after every line, the last too, except within binary content. */
    String withCrlf() {
        List<Kind> kinds = kinds();
        boolean savedWithCrlf = !lines.isEmpty() && lines.get(0).endsWith("\r\n");
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (kinds.get(i) == Kind.BINARY) {
                text.append(line);
            } else if (!savedWithCrlf
                    && line.endsWith("\r\n")
                    && i + 1 < lines.size()
                    && lines.get(i + 1).startsWith("--")) {
                // Binary content may end in the byte of a CR.
                text.append(line, 0, line.length() - 1).append("\r\n");
            } else {
                text.append(withoutLineEnd(line)).append("\r\n");
            }
        }
        return text.toString();
    }

    /** How many bytes shorter than {@link #withCrlf()} the body is with LF throughout. */
    int lineEnds() {
        return (int) kinds().stream().filter(kind -> kind != Kind.BINARY).count();
    }

    /**
     * The same, if some whole documents had LF and the rest had CRLF. An XML declaration often has a line end of its
     * own kind.
     */
    BitSet savingsByDocument() {
        BitSet savings = new BitSet();
        savings.set(0);
        int run = 0;
        for (Kind kind :
                Stream.concat(kinds().stream(), Stream.of(Kind.STRUCTURE)).toList()) {
            if (kind == Kind.TEXT) {
                run++;
            } else if (run > 0) {
                for (int before : savings.stream().toArray()) {
                    savings.set(before + run - 1, before + run + 1);
                }
                run = 0;
            }
        }
        return savings;
    }

    /** The kind of each line's end. */
    private List<Kind> kinds() {
        boolean multipart = type.startsWith("multipart/");
        Kind content = isBinary() ? Kind.BINARY : Kind.TEXT;
        boolean inHeaders = false;
        List<Kind> kinds = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (multipart && line.startsWith("--")) {
                inHeaders = true;
                content = Kind.TEXT;
            }
            if (inHeaders && !TEXT_TYPE.matcher(typeIn(line)).matches()) {
                content = Kind.BINARY;
            }
            boolean beforeDelimiter =
                    multipart && i + 1 < lines.size() && lines.get(i + 1).startsWith("--");
            kinds.add(inHeaders || beforeDelimiter ? Kind.STRUCTURE : content);
            inHeaders &= !line.isBlank();
        }
        return kinds;
    }
}
