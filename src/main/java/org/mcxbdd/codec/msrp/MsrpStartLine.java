package org.mcxbdd.codec.msrp;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.mime.Headers;

/**
 * The first line of an MSRP message.
 *
 * @param method empty in a response
 * @param status 0 in a request
 */
record MsrpStartLine(String transactionId, String method, int status, String comment) {
    static final MsrpStartLine UNREADABLE = new MsrpStartLine("", "", 0, "");

    private static final Pattern FORM = Pattern.compile("(?s)MSRP (\\S+) (?:([A-Z]+)|([1-9]\\d\\d)(?: (.*))?)");

    /** Reads a line without its line end. */
    static MsrpStartLine parse(String line) {
        Matcher match = FORM.matcher(line);
        if (!match.matches()) {
            return UNREADABLE;
        }
        return match.group(2) != null
                ? new MsrpStartLine(match.group(1), match.group(2), 0, "")
                : new MsrpStartLine(
                        match.group(1),
                        "",
                        Integer.parseInt(match.group(3)),
                        Objects.requireNonNullElse(match.group(4), ""));
    }

    static String withoutLineEnd(String line) {
        return line.substring(0, line.length() - (line.endsWith("\r\n") ? 2 : line.endsWith("\n") ? 1 : 0));
    }

    boolean isReadable() {
        return !transactionId.isEmpty();
    }

    /** Whether this line, without its line end, closes the message. */
    boolean isEndedBy(String line) {
        char flag = line.isEmpty() ? ' ' : line.charAt(line.length() - 1);
        return "$+#".indexOf(flag) >= 0 && line.equals(endLine(flag));
    }

    String endLine(char flag) {
        return "-------" + transactionId + flag;
    }

    String encode() {
        return Headers.oneLine(
                "MSRP " + transactionId + " " + (status == 0 ? method : (status + " " + comment).strip()));
    }
}
