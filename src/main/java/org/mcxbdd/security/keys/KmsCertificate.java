package org.mcxbdd.security.keys;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Crypto;

/**
 * What a KMS publishes (TS 33.180 D.3.2).
 *
 * @param keyPeriod how long user keys last, in seconds
 * @param keyOffset when the first period starts, in seconds since 1900
 * @param encryptionKey SAKKE's Z
 * @param authenticationKey ECCSI's KPAK
 */
public record KmsCertificate(
        String kmsUri, long keyPeriod, long keyOffset, Bytes encryptionKey, Bytes authenticationKey) {

    /** The identifier under which SAKKE and ECCSI know someone during one key period (F.2.1). */
    public Bytes uid(String identity, long periodNumber) {
        return Crypto.sha256(Kdf.input(
                0,
                Bytes.ofUtf8("MIKEY-SAKKE-UID"),
                Bytes.ofUtf8(identity),
                Bytes.ofUtf8(kmsUri),
                Kdf.number(keyPeriod),
                Kdf.number(keyOffset),
                Kdf.number(periodNumber)));
    }
}
