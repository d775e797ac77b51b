package org.mcxbdd.security.keys;

import static org.mcxbdd.security.keys.SakkeCurve.reduce;

import java.math.BigInteger;

/** The element {@code re + i * im} of the field of p squared elements, in which SAKKE's pairing has its values. */
record Fp2(BigInteger re, BigInteger im) {
    static final Fp2 ONE = new Fp2(BigInteger.ONE, BigInteger.ZERO);

    /** The element that a number stands for in the projective group PF_p (RFC 6508 2.1). */
    static Fp2 representedBy(BigInteger number) {
        return new Fp2(BigInteger.ONE, number);
    }

    /** The inverse of {@link #representedBy}; an ArithmeticException where there is none. */
    BigInteger representative() {
        return reduce(im.multiply(SakkeCurve.invert(re)));
    }

    Fp2 times(Fp2 other) {
        return new Fp2(
                reduce(re.multiply(other.re).subtract(im.multiply(other.im))),
                reduce(re.multiply(other.im).add(im.multiply(other.re))));
    }

    Fp2 squared() {
        return new Fp2(
                reduce(re.add(im).multiply(re.subtract(im))),
                reduce(re.multiply(im).shiftLeft(1)));
    }

    Fp2 squared(int times) {
        return times == 0 ? this : squared().squared(times - 1);
    }

    FixedBase<Fp2> powers() {
        return new FixedBase<>(this, ONE, Fp2::times, element -> element.squared(FixedBase.DIGIT_BITS));
    }
}
