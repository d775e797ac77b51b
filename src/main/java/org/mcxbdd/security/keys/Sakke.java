package org.mcxbdd.security.keys;

import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.math.ec.ECPoint;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;

/**
 * SAKKE (RFC 6508) towards one receiver.
 *
 * <p>Bouncy Castle 1.87 supplies the curve, but its own generator and extractor cannot serve. The extractor needs the
 * KMS's master secret. Both hash the key, the identifier and the pairing as signed numbers, so a leading octet of 0x80 or
 * more gains a zero in front and a leading zero is lost; most of their messages are then unreadable for anyone else.
 */
final class Sakke {
    private static final int SSV = 16;
    private static final int HASH = 32;
    private static final FixedBase<ECPoint> BASE_MULTIPLES = SakkeCurve.multiples(SakkeCurve.BASE);
    private static final FixedBase<Fp2> G_POWERS =
            Fp2.representedBy(SakkeCurve.BASE_PAIRED).powers();

    private final Bytes identifier;

    /** The multiples of [b]P + Z. */
    private final FixedBase<ECPoint> receiver;

    Sakke(ECPoint kmsPublicKey, Bytes identifier) {
        this.identifier = identifier;
        this.receiver = SakkeCurve.multiples(BASE_MULTIPLES
                .power(Octets.number(identifier))
                .add(kmsPublicKey)
                .normalize());
    }

    /** The KMS's side (6.1): Z. */
    static ECPoint kmsPublicKey(BigInteger masterSecret) {
        return BASE_MULTIPLES.power(masterSecret).normalize();
    }

    /** The KMS's side (6.1.1): the RSK of an identifier. */
    static Bytes receiverSecretKey(BigInteger masterSecret, Bytes identifier) {
        BigInteger inverse = Octets.number(identifier).add(masterSecret).modInverse(SakkeCurve.ORDER);
        return SakkeCurve.encode(BASE_MULTIPLES.power(inverse));
    }

    /** Whether the RSK behind this pairing is this receiver's (6.1.2). */
    boolean isReceiver(Pairing rsk) {
        return rsk.with(point(BigInteger.ONE)).equals(SakkeCurve.BASE_PAIRED);
    }

    /** R and H (6.2.1), for a key of 16 octets. */
    Bytes encapsulate(Bytes key) {
        BigInteger r = exponent(key);
        BigInteger shared = G_POWERS.power(r).representative();
        return point(r).plus(Octets.xor(key, mask(shared)));
    }

    /** The key (6.2.2). R needs no check of its own, since it must equal the point that the key leads to. */
    Optional<Bytes> decapsulate(Bytes data, Pairing rsk) {
        if (data.length() != SakkeCurve.POINT + SSV) {
            return Optional.empty();
        }
        Bytes point = data.slice(0, SakkeCurve.POINT);
        try {
            Bytes key = Octets.xor(Octets.last(data, SSV), mask(rsk.with(point)));
            return point.equals(point(exponent(key))) ? Optional.of(key) : Optional.empty();
        } catch (ArithmeticException notInTheGroup) {
            return Optional.empty();
        }
    }

    private Bytes point(BigInteger r) {
        return SakkeCurve.encode(receiver.power(r));
    }

    private BigInteger exponent(Bytes key) {
        return Octets.number(expand(key.plus(identifier), SakkeCurve.COORDINATE / HASH))
                .mod(SakkeCurve.ORDER);
    }

    private static Bytes mask(BigInteger shared) {
        return Octets.last(expand(Octets.of(shared, SakkeCurve.COORDINATE), 1), SSV);
    }

    /** HashToIntegerRange (5.1) before its last step, the reduction. */
    private static Bytes expand(Bytes input, int blocks) {
        Bytes hashed = Crypto.sha256(input);
        Bytes chain = Bytes.of(new byte[HASH]);
        Bytes output = Bytes.EMPTY;
        for (int i = 0; i < blocks; i++) {
            chain = Crypto.sha256(chain);
            output = output.plus(Crypto.sha256(chain.plus(hashed)));
        }
        return output;
    }
}
