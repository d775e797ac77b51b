package org.mcxbdd.security.keys;

import org.mcxbdd.codec.Bytes;

/** What a KMS gives one user for one key period (TS 33.180 D.3.3): SAKKE's RSK, and ECCSI's SSK and PVT. */
public record KeySet(String identity, long periodNumber, Bytes rsk, Bytes ssk, Bytes pvt) {
    /** Without the secrets. */
    @Override
    public String toString() {
        return "keys of " + identity + " for period " + periodNumber;
    }
}
