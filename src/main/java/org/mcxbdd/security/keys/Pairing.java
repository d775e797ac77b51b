package org.mcxbdd.security.keys;

import static org.mcxbdd.security.keys.SakkeCurve.reduce;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.codec.Bytes;

/**
 * The Tate-Lichtenbaum pairing (RFC 6508 3.2) with one point fixed. The pairing is symmetric, so Miller's loop can walk
 * the multiples of the receiver's secret key and not of the sender's point. Its lines, and with them all the inversions,
 * are then worked out once for a key.
 */
final class Pairing {
    private static final BigInteger THREE = BigInteger.valueOf(3);

    /** At the image of the point (x, y) this line has the value {@code slope * x + constant + i * y}. */
    private record Line(boolean tangent, BigInteger slope, BigInteger constant) {}

    private final List<Line> lines = new ArrayList<>();

    /** Throws ArithmeticException for some points that are not of the group's order. */
    Pairing(Bytes fixed) {
        BigInteger fixedX = SakkeCurve.x(fixed);
        BigInteger fixedY = SakkeCurve.y(fixed);
        BigInteger[] walker = {fixedX, fixedY};
        BigInteger steps = SakkeCurve.ORDER.subtract(BigInteger.ONE);
        for (int bit = steps.bitLength() - 2; bit >= 0; bit--) {
            BigInteger rise = walker[0].pow(2).subtract(BigInteger.ONE).multiply(THREE);
            walker = follow(true, rise, walker[1].shiftLeft(1), walker, walker[0]);
            if (steps.testBit(bit)) {
                walker = follow(false, walker[1].subtract(fixedY), walker[0].subtract(fixedX), walker, fixedX);
            }
        }
    }

    /** Notes the line through {@code from} and a second point, and gives the sum of the two. */
    private BigInteger[] follow(
            boolean tangent, BigInteger rise, BigInteger run, BigInteger[] from, BigInteger otherX) {
        BigInteger slope = reduce(reduce(rise).multiply(SakkeCurve.invert(run)));
        BigInteger constant = reduce(slope.multiply(from[0]).subtract(from[1]));
        lines.add(new Line(tangent, slope, constant));
        BigInteger x = reduce(slope.multiply(slope).subtract(from[0]).subtract(otherX));
        return new BigInteger[] {x, reduce(constant.subtract(slope.multiply(x)))};
    }

    /** Throws ArithmeticException for some points that are not of the group's order. */
    BigInteger with(Bytes point) {
        BigInteger x = SakkeCurve.x(point);
        BigInteger y = SakkeCurve.y(point);
        Fp2 value = Fp2.ONE;
        for (Line line : lines) {
            Fp2 factor = new Fp2(reduce(line.slope().multiply(x).add(line.constant())), y);
            value = (line.tangent() ? value.squared() : value).times(factor);
        }
        // The cofactor is 4.
        return value.squared(2).representative();
    }
}
