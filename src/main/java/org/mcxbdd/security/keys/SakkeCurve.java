package org.mcxbdd.security.keys;

import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.crypto.params.SAKKEPublicKeyParameters;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Octets;

/** Parameter set 1 of RFC 6509 appendix A, as Bouncy Castle has it. */
final class SakkeCurve {
    /** The octets of one coordinate. */
    static final int COORDINATE = 128;

    /** The octets of a point: 04, x, y. */
    static final int POINT = 1 + 2 * COORDINATE;

    /** Only an instance gives out the constants; its own identifier and key play no part. */
    private static final SAKKEPublicKeyParameters SET_1 = new SAKKEPublicKeyParameters(BigInteger.ONE, null);

    static final BigInteger PRIME = SET_1.getPrime();
    static final BigInteger ORDER = SET_1.getQ();
    static final ECPoint BASE = SET_1.getPoint();

    /** g, the pairing of the base point with itself. */
    static final BigInteger BASE_PAIRED = SET_1.getG();

    private static final BigInteger RECIPROCAL =
            BigInteger.ONE.shiftLeft(1016 + 1040).divide(PRIME);

    private SakkeCurve() {}

    static FixedBase<ECPoint> multiples(ECPoint point) {
        return new FixedBase<>(
                point,
                point.getCurve().getInfinity(),
                ECPoint::add,
                place -> place.timesPow2(FixedBase.DIGIT_BITS).normalize());
    }

    /** Barrett's reduction of a sum of a few products, which takes half the time of {@link BigInteger#mod}. */
    static BigInteger reduce(BigInteger number) {
        BigInteger quotient = number.shiftRight(1016).multiply(RECIPROCAL).shiftRight(1040);
        BigInteger rest = number.subtract(quotient.multiply(PRIME));
        // The estimate of the quotient is off by one at most.
        return rest.signum() < 0 ? rest.add(PRIME) : rest.compareTo(PRIME) < 0 ? rest : rest.subtract(PRIME);
    }

    static Bytes encode(ECPoint point) {
        return Bytes.of(point.getEncoded(false));
    }

    static Optional<ECPoint> decode(Bytes point) {
        if (point.length() != POINT) {
            return Optional.empty();
        }
        try {
            return Optional.of(SET_1.getCurve().decodePoint(point.toArray()));
        } catch (IllegalArgumentException notInTheGroup) {
            return Optional.empty();
        }
    }

    static BigInteger x(Bytes point) {
        return Octets.number(point.slice(1, 1 + COORDINATE));
    }

    static BigInteger y(Bytes point) {
        return Octets.number(point.slice(1 + COORDINATE, POINT));
    }

    /** Throws ArithmeticException for zero. */
    static BigInteger invert(BigInteger number) {
        return BigIntegers.modOddInverseVar(PRIME, number.mod(PRIME));
    }
}
