package org.mcxbdd.security.aka;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Octets;

/** The XOR algorithm of the test USIM (TS 34.108 8.1.2). */
final class TestUsim extends Usim {
    private final Bytes k;
    private final int resLength;

    TestUsim(Bytes k, int resLength) {
        this.k = k;
        this.resLength = resLength;
    }

    @Override
    Bytes mac(Bytes rand, Bytes sqn, Bytes amf) {
        return Octets.xor(sqn.plus(amf), Octets.xor(k, rand));
    }

    @Override
    Bytes resynchronisationMac(Bytes rand, Bytes sqn, Bytes amf) {
        return mac(rand, sqn, amf);
    }

    @Override
    Bytes res(Bytes rand) {
        return Octets.xor(k, rand).slice(0, resLength);
    }

    @Override
    Bytes anonymityKey(Bytes rand) {
        return Octets.xor(k, rand).slice(3, 3 + SQN);
    }

    @Override
    Bytes resynchronisationKey(Bytes rand) {
        return anonymityKey(rand);
    }
}
