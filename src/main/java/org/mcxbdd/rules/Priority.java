package org.mcxbdd.rules;

import org.mcxbdd.elements.View;

/** The kind of a call, with its bit in the Floor Indicator. */
enum Priority {
    NORMAL(0x8000),
    BROADCAST(0x4000),
    EMERGENCY(0x1000),
    IMMINENT_PERIL(0x0800);

    private final int indicator;

    Priority(int indicator) {
        this.indicator = indicator;
    }

    int indicator() {
        return indicator;
    }

    /** From the {@code priority} parameter of an action. */
    static Priority asked(String parameter) {
        return switch (parameter) {
            case "emergency" -> EMERGENCY;
            case "imminent-peril" -> IMMINENT_PERIL;
            default -> NORMAL;
        };
    }

    /** The one whose flag is true in an info document. */
    static Priority flaggedIn(View view) {
        if (Info.EMERGENCY_IND.isTrue(view)) {
            return EMERGENCY;
        }
        if (Info.IMMINENTPERIL_IND.isTrue(view)) {
            return IMMINENT_PERIL;
        }
        return Info.BROADCAST_IND.isTrue(view) ? BROADCAST : NORMAL;
    }

    /** What a re-INVITE with this info document makes of a call of this kind. */
    Priority changedBy(View view) {
        Priority flagged = flaggedIn(view);
        boolean cancelled = (this == EMERGENCY && Info.EMERGENCY_IND.isFalse(view))
                || (this == IMMINENT_PERIL && Info.IMMINENTPERIL_IND.isFalse(view));
        return flagged != NORMAL || cancelled ? flagged : this;
    }
}
