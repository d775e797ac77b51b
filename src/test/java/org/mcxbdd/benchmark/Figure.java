package org.mcxbdd.benchmark;

import java.util.Locale;

/** One measured value, beside what it is compared with and its target. */
record Figure(String measure, String value, String beside, String target, boolean met) {
    String line() {
        return String.format(
                Locale.ROOT,
                "  %-6s  %-30s %-20s %-36s target: %s",
                met ? "met" : "MISSED",
                measure,
                value,
                beside,
                target);
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.1f s", seconds);
    }

    static String times(double ratio) {
        return String.format(Locale.ROOT, " (%.2f times)", ratio);
    }
}
