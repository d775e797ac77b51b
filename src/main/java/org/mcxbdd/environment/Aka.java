package org.mcxbdd.environment;

import java.util.Optional;
import org.mcxbdd.codec.Bytes;

/**
 * The subscriber's AKA parameters. MILENAGE has exactly one of {@code op} and {@code opc}; XOR has neither.
 *
 * @param sqn the sequence number of the first challenge
 * @param resLength the octets in the answer of the XOR algorithm
 */
public record Aka(
        Algorithm algorithm, Bytes k, Optional<Bytes> op, Optional<Bytes> opc, Bytes amf, long sqn, int resLength) {
    /** How the USIM answers a challenge. */
    public enum Algorithm {
        /** The test algorithm of TS 34.108 clause 8.1.2. */
        XOR,
        MILENAGE
    }
}
