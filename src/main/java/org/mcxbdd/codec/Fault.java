package org.mcxbdd.codec;

import org.apache.commons.lang3.StringUtils;

/**
 * Something that a decoder found wrong with its input.
 *
 * @param place the header, line or field at fault
 * @param detail what is wrong there, for a person
 */
public record Fault(Kind kind, String place, String detail) {
    private static final int LONGEST_DETAIL = 400;

    /** A detail quotes the input, which can be as long as a whole message. */
    public Fault {
        detail = StringUtils.abbreviate(detail, LONGEST_DETAIL);
    }

    /** What sort of thing is wrong. */
    public enum Kind {
        /** The first line of a text message. */
        START_LINE,
        /** Line ends, the end of the header block, or a stated length. */
        FRAMING,
        /** One header, line or field. */
        SYNTAX,
        /** A header that only JAIN-SIP objects to. It also rejects some legal input, so this is no proof. */
        DOUBTFUL,
        /** The input is past one of the {@link Limits}. */
        LIMIT
    }

    @Override
    public String toString() {
        return place + ": " + detail;
    }
}
