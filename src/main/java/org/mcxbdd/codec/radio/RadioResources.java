package org.mcxbdd.codec.radio;

import java.util.List;

/**
 * RadioResourceConfigDedicated of TS 36.331 6.3.2. The cell has no layer 2, so the timers and priorities are legal
 * values with no effect.
 */
record RadioResources(List<Integer> signalling, List<EpsBearer> added, List<EpsBearer> released) {
    static final int MAX_DRB = 11;

    static RadioResources firstSignallingBearer() {
        return new RadioResources(List.of(1), List.of(), List.of());
    }

    static RadioResources restoring(List<EpsBearer> bearers) {
        return new RadioResources(List.of(2), bearers, List.of());
    }

    static RadioResources adding(EpsBearer bearer) {
        return new RadioResources(List.of(), List.of(bearer), List.of());
    }

    static RadioResources releasing(EpsBearer bearer) {
        return new RadioResources(List.of(), List.of(), List.of(bearer));
    }

    void writeTo(Uper out) {
        out.unextended().optionals(!signalling.isEmpty(), !added.isEmpty(), !released.isEmpty(), false, false, false);
        if (!signalling.isEmpty()) {
            out.integer(signalling.size(), 1, 2);
            signalling.forEach(identity -> signallingBearer(out, identity));
        }
        if (!added.isEmpty()) {
            out.integer(added.size(), 1, MAX_DRB);
            added.forEach(bearer -> dataBearer(out, bearer));
        }
        if (!released.isEmpty()) {
            out.integer(released.size(), 1, MAX_DRB);
            released.forEach(bearer -> out.integer(bearer.radioBearer(), 1, 32));
        }
    }

    private static void signallingBearer(Uper out, int identity) {
        out.unextended()
                .optionals(true, true)
                .integer(identity, 1, 2)
                .oneOf(1, 2) // rlc-Config: defaultValue
                .oneOf(1, 2); // logicalChannelConfig: defaultValue
    }

    private static void dataBearer(Uper out, EpsBearer bearer) {
        out.unextended()
                .optionals(true, true, true, true, true)
                .integer(bearer.id(), 0, 15)
                .integer(bearer.radioBearer(), 1, 32);
        if (bearer.isGuaranteed()) {
            unacknowledgedMode(out);
        } else {
            acknowledgedMode(out);
        }
        out.integer(bearer.logicalChannel(), 3, 10)
                .unextended() // logicalChannelConfig
                .optionals(true) // ul-SpecificParameters
                .optionals(true) // logicalChannelGroup
                .integer(bearer.isGuaranteed() ? 6 : 5, 1, 16) // priority
                .oneOf(7, 16) // prioritisedBitRate: infinity
                .oneOf(1, 8) // bucketSizeDuration: ms100
                .integer(bearer.isGuaranteed() ? 1 : 2, 0, 3);
    }

    private static void unacknowledgedMode(Uper out) {
        out.unextended() // pdcp-Config
                .optionals(true, false, true)
                .oneOf(1, 8) // discardTimer: ms100
                .oneOf(1, 2) // pdcp-SN-Size: len12bits
                .oneOf(0, 2) // headerCompression: notUsed
                .unextended() // rlc-Config
                .oneOf(1, 4) // um-Bi-Directional
                .oneOf(1, 2) // uplink sn-FieldLength: size10
                .oneOf(1, 2) // downlink sn-FieldLength: size10
                .oneOf(10, 32); // t-Reordering: ms50
    }

    private static void acknowledgedMode(Uper out) {
        out.unextended() // pdcp-Config
                .optionals(true, true, false)
                .oneOf(7, 8) // discardTimer: infinity
                .bool(true) // statusReportRequired
                .oneOf(0, 2) // headerCompression: notUsed
                .unextended() // rlc-Config
                .oneOf(0, 4) // am
                .oneOf(15, 64) // t-PollRetransmit: ms80
                .oneOf(5, 8) // pollPDU: p128
                .oneOf(4, 16) // pollByte: kB125
                .oneOf(3, 8) // maxRetxThreshold: t4
                .oneOf(16, 32) // t-Reordering: ms80
                .oneOf(12, 64); // t-StatusProhibit: ms60
    }
}
