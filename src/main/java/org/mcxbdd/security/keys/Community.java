package org.mcxbdd.security.keys;

import java.util.Optional;
import org.bouncycastle.math.ec.ECPoint;
import org.mcxbdd.codec.Bytes;

/** The public keys of one KMS, ready for use towards any of its users. */
final class Community {
    private final KmsCertificate certificate;
    private final ECPoint encryptionKey;
    private final Eccsi eccsi;
    private final Memo<Bytes, Sakke> receivers = new Memo<>();

    Community(KmsCertificate certificate, ECPoint encryptionKey, Eccsi eccsi) {
        this.certificate = certificate;
        this.encryptionKey = encryptionKey;
        this.eccsi = eccsi;
    }

    /** Empty when one of the keys is no point of its group. */
    static Optional<Community> of(KmsCertificate certificate) {
        return Eccsi.under(certificate.authenticationKey())
                .flatMap(eccsi -> SakkeCurve.decode(certificate.encryptionKey())
                        .map(point -> new Community(certificate, point, eccsi)));
    }

    KmsCertificate certificate() {
        return certificate;
    }

    Eccsi eccsi() {
        return eccsi;
    }

    Sakke towards(Bytes uid) {
        return receivers.get(uid, identifier -> new Sakke(encryptionKey, identifier));
    }
}
