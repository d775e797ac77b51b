package org.mcxbdd.security.keys;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Powers of one element of one of SAKKE's groups, by Yao's method: with the powers 32, 32 * 32 and so on at hand, any other
 * takes 236 products and no squaring. Bouncy Castle's comb does points only, and needs twice as long for them.
 */
final class FixedBase<T> {
    static final int DIGIT_BITS = 5;

    private final T identity;
    private final BinaryOperator<T> times;
    private final List<T> places = new ArrayList<>();

    FixedBase(T base, T identity, BinaryOperator<T> times, UnaryOperator<T> toPower32) {
        this.identity = identity;
        this.times = times;
        places.add(base);
        while (places.size() * DIGIT_BITS < SakkeCurve.ORDER.bitLength()) {
            places.add(toPower32.apply(places.get(places.size() - 1)));
        }
    }

    /** For an exponent below the group's order. */
    T power(BigInteger exponent) {
        int largest = (1 << DIGIT_BITS) - 1;
        int[] digits = new int[places.size()];
        for (int place = 0; place < digits.length; place++) {
            digits[place] = exponent.shiftRight(place * DIGIT_BITS).intValue() & largest;
        }
        T result = identity;
        T atLeast = identity;
        for (int digit = largest; digit > 0; digit--) {
            for (int place = 0; place < digits.length; place++) {
                atLeast = digits[place] == digit ? times.apply(atLeast, places.get(place)) : atLeast;
            }
            result = times.apply(result, atLeast);
        }
        return result;
    }
}
