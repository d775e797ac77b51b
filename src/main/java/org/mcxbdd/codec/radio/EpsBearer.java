package org.mcxbdd.codec.radio;

/** An EPS bearer, with the radio bearer and the logical channel that follow from its identity. */
public record EpsBearer(int id, int qci) {
    /** Whether the QCI has a guaranteed bit rate (TS 23.203 Table 6.1.7). */
    boolean isGuaranteed() {
        return qci <= 4 || (qci >= 65 && qci <= 67);
    }

    /** The numbering of the official test suite. */
    int radioBearer() {
        return id - 4;
    }

    /** Channels 1 and 2 belong to the signalling radio bearers. */
    int logicalChannel() {
        return radioBearer() + 2;
    }
}
