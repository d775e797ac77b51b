package org.mcxbdd.codec.capture;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises where a SIP or MSRP message starts. It takes more than the grammars allow, so that a client's malformed
 * first line is judged and not passed over.
 */
public final class StartLines {
    /** A longer line is not looked at. */
    public static final int LONGEST = 8192;

    private static final Pattern MSRP =
            Pattern.compile("MSRP \\S+ (?:SEND|REPORT|AUTH|\\d{3}(?: .*)?)\\s*", Pattern.DOTALL);
    private static final Pattern WELL_FORMED = Pattern.compile(
            "(?<![A-Z])[A-Z]{3,}+ [a-z]++:\\S++ SIP/2\\.0\\s*+$|SIP/2\\.0 \\d{3} |MSRP \\S++ (?:SEND|REPORT|200 OK)\\s*+$");
    private static final Pattern LOOSE =
            Pattern.compile("(?is)SIP/\\d\\.\\d\\s+\\d.*|[^\\s:]++\\s.*\\sSIP/\\d\\.\\d\\s*+");
    private static final Pattern PLAIN = Pattern.compile("(?!--)[\\w.!%*+`'~-]++ [^\\s:]++:\\S++ SIP/2\\.0\\s*+");

    private StartLines() {}

    /**
     * Where in this line a message starts, or -1. It may follow a log's prefix, or a body that had no last line end.
     */
    public static int find(String line) {
        if (line.length() > LONGEST || !(line.contains("MSRP ") || mentionsVersion(line))) {
            return -1;
        }
        String text = line.stripLeading();
        int indent = line.length() - text.length();
        if ((isMsrp(text) && MSRP.matcher(text).matches())
                || PLAIN.matcher(text).matches()) {
            return indent;
        }
        Matcher inside = WELL_FORMED.matcher(line);
        if (inside.find()) {
            return inside.start();
        }
        return LOOSE.matcher(text).matches() ? indent : -1;
    }

    public static boolean isMsrp(String fromStart) {
        return fromStart.startsWith("MSRP ");
    }

    private static boolean mentionsVersion(String line) {
        for (int slash = line.indexOf('/'); slash >= 0; slash = line.indexOf('/', slash + 1)) {
            if (line.regionMatches(true, slash - 3, "SIP", 0, 3)) {
                return true;
            }
        }
        return false;
    }
}
