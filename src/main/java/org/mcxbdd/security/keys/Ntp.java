package org.mcxbdd.security.keys;

import java.time.Instant;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;

/** Time as MIKEY and the key periods count it, from 1900. */
final class Ntp {
    private static final long SECONDS_TO_1970 = 2_208_988_800L;

    private Ntp() {}

    static long seconds(Instant time) {
        return time.getEpochSecond() + SECONDS_TO_1970;
    }

    /** Eight octets, with no fraction of a second. */
    static Bytes timestamp(Instant time) {
        return Coding.octets(seconds(time), 4).plus(Coding.octets(0, 4));
    }
}
