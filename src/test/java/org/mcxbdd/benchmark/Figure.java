package org.mcxbdd.benchmark;

import java.util.Locale;

/** One measured value, beside what it is compared with and its target. */
record Figure(String measure, String value, String beside, String target, boolean met) {
    /** The same figure, shown only for comparison. */
    Figure withoutTarget() {
        return new Figure(measure, value, beside, "", true);
    }

    String line() {
        String outcome = target.isEmpty() ? "no target" : (met ? "met: " : "MISSED: ") + target;
        return String.format(Locale.ROOT, "  %-30s %-22s %-34s %s", measure, value, beside, outcome);
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.1f s", seconds);
    }

    static String times(double ratio) {
        return String.format(Locale.ROOT, " (%.2f times)", ratio);
    }
}
