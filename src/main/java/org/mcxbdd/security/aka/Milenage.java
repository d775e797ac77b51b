package org.mcxbdd.security.aka;

import static org.mcxbdd.security.Octets.xor;

import java.math.BigInteger;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;

/** MILENAGE (TS 35.206) with the standard constants. CK and IK are left out, since only IPsec would use them. */
final class Milenage extends Usim {
    private static final int BLOCK = 16;

    private final Bytes k;
    private final Bytes opc;

    Milenage(Bytes k, Bytes opc) {
        this.k = k;
        this.opc = opc;
    }

    static Milenage withOp(Bytes k, Bytes op) {
        return new Milenage(k, xor(Crypto.aesBlock(k, op), op));
    }

    @Override
    Bytes mac(Bytes rand, Bytes sqn, Bytes amf) {
        return out1(rand, sqn, amf).slice(0, 8);
    }

    @Override
    Bytes resynchronisationMac(Bytes rand, Bytes sqn, Bytes amf) {
        return out1(rand, sqn, amf).slice(8, BLOCK);
    }

    @Override
    Bytes res(Bytes rand) {
        return out(rand, 0, 1).slice(8, BLOCK);
    }

    @Override
    Bytes anonymityKey(Bytes rand) {
        return out(rand, 0, 1).slice(0, SQN);
    }

    @Override
    Bytes resynchronisationKey(Bytes rand) {
        return out(rand, 12, 8).slice(0, SQN);
    }

    private Bytes out1(Bytes rand, Bytes sqn, Bytes amf) {
        return finish(xor(temp(rand), rotate(xor(Octets.join(sqn, amf, sqn, amf), opc), 8)));
    }

    private Bytes out(Bytes rand, int rotation, int constant) {
        return finish(xor(rotate(xor(temp(rand), opc), rotation), Octets.of(BigInteger.valueOf(constant), BLOCK)));
    }

    private Bytes temp(Bytes rand) {
        return Crypto.aesBlock(k, xor(rand, opc));
    }

    private Bytes finish(Bytes block) {
        return xor(Crypto.aesBlock(k, block), opc);
    }

    private static Bytes rotate(Bytes block, int octets) {
        return block.slice(octets, BLOCK).plus(block.slice(0, octets));
    }
}
