package org.mcxbdd.security.keys;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Optional;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.CryptoException;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECCSIPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECCSIPublicKeyParameters;
import org.bouncycastle.crypto.params.ParametersWithRandom;
import org.bouncycastle.crypto.signers.ECCSISigner;
import org.bouncycastle.math.ec.ECPoint;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;

/**
 * ECCSI (RFC 6507) on P-256 under one KMS. Bouncy Castle signs and verifies. Keys are issued here, because its generator
 * draws a new master secret for each identifier.
 */
final class Eccsi {
    private static final X9ECParameters CURVE = CustomNamedCurves.getByName("secp256r1");
    private static final int NUMBER = 32;
    private static final int POINT = 1 + 2 * NUMBER;

    static final BigInteger ORDER = CURVE.getN();

    /** A user's secret signing key and public validation token. */
    record KeyPair(Bytes ssk, Bytes pvt) {}

    private final ECPoint kpak;

    private Eccsi(ECPoint kpak) {
        this.kpak = kpak;
    }

    static Optional<Eccsi> under(Bytes kpak) {
        return decode(kpak).map(Eccsi::new);
    }

    /** The KPAK of a KSAK, or the PVT of an ephemeral value. */
    static Bytes publicPoint(BigInteger secret) {
        return Bytes.of(CURVE.getG().multiply(secret).getEncoded(false));
    }

    /** The KMS's side (5.1.1). */
    KeyPair issue(BigInteger ksak, Bytes identifier, BigInteger ephemeral) {
        Bytes pvt = publicPoint(ephemeral);
        BigInteger ssk = ksak.add(hs(identifier, pvt).multiply(ephemeral)).mod(ORDER);
        return new KeyPair(Octets.of(ssk, NUMBER), pvt);
    }

    /** Whether this KMS issued the pair for the identifier (5.1.2). */
    boolean isValid(Bytes identifier, KeyPair keys) {
        BigInteger ssk = Octets.number(keys.ssk());
        return ssk.signum() > 0
                && ssk.compareTo(ORDER) < 0
                && decode(keys.pvt())
                        .map(pvt -> pvt.multiply(hs(identifier, keys.pvt())).add(kpak))
                        .filter(CURVE.getG().multiply(ssk)::equals)
                        .isPresent();
    }

    /** r, s and the PVT. */
    Bytes sign(Bytes identifier, KeyPair keys, Bytes message, SecureRandom random) {
        ECCSIPublicKeyParameters pvt =
                new ECCSIPublicKeyParameters(decode(keys.pvt()).orElseThrow());
        ECCSISigner signer = signer(identifier);
        signer.init(
                true, new ParametersWithRandom(new ECCSIPrivateKeyParameters(Octets.number(keys.ssk()), pvt), random));
        signer.update(message.toArray(), 0, message.length());
        try {
            return Bytes.of(signer.generateSignature());
        } catch (CryptoException e) {
            throw new IllegalStateException("An ECCSI signature could not be made", e);
        }
    }

    boolean verifies(Bytes identifier, Bytes message, Bytes signature) {
        if (signature.length() != 2 * NUMBER + POINT) {
            return false;
        }
        Optional<ECPoint> pvt = decode(Octets.last(signature, POINT));
        // With an s of zero Bouncy Castle would ask the point at infinity for its x.
        BigInteger s = Octets.number(signature.slice(NUMBER, 2 * NUMBER));
        if (pvt.isEmpty() || s.mod(ORDER).signum() == 0) {
            return false;
        }
        ECCSISigner signer = signer(identifier);
        signer.init(false, new ECCSIPublicKeyParameters(pvt.get()));
        signer.update(message.toArray(), 0, message.length());
        return signer.verifySignature(signature.toArray());
    }

    private ECCSISigner signer(Bytes identifier) {
        return new ECCSISigner(kpak, CURVE, new SHA256Digest(), identifier.toArray());
    }

    private BigInteger hs(Bytes identifier, Bytes pvt) {
        Bytes points = Bytes.of(CURVE.getG().getEncoded(false)).plus(Bytes.of(kpak.getEncoded(false)));
        return Octets.number(Crypto.sha256(Octets.join(points, identifier, pvt)));
    }

    private static Optional<ECPoint> decode(Bytes point) {
        if (point.length() != POINT || point.at(0) != 4) {
            return Optional.empty();
        }
        try {
            return Optional.of(CURVE.getCurve().decodePoint(point.toArray()));
        } catch (IllegalArgumentException notOnTheCurve) {
            return Optional.empty();
        }
    }
}
