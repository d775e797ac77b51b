package org.mcxbdd.evidence.pdf;

import java.awt.Color;
import org.mcxbdd.journal.Verdict;

/** The kinds of text in the report. Colour only repeats what the words say, since the report gets printed. */
@SuppressWarnings("ImmutableEnumChecker") // A Color does not change.
enum Style {
    TITLE(20, true, 0x1b2a41),
    SUBTITLE(12, false, 0x555555),
    SECTION(12, true, 0x1b2a41),
    SUBSECTION(9.5f, true, 0x1b2a41),
    BODY(8.5f, false, 0x000000),
    STRONG(8.5f, true, 0x000000),
    SMALL(7.5f, false, 0x555555),
    GOOD(8.5f, true, 0x1a6b2f),
    BAD(8.5f, true, 0xb3121b),
    DOUBTFUL(8.5f, true, 0x8a5300);

    final float size;
    final boolean bold;
    final Color colour;

    Style(float size, boolean bold, int rgb) {
        this.size = size;
        this.bold = bold;
        this.colour = new Color(rgb);
    }

    static Style of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> GOOD;
            case FAIL, ERROR -> BAD;
            case INCONC -> DOUBTFUL;
            case NOT_APPLICABLE -> BODY;
        };
    }
}
