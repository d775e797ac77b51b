package org.mcxbdd.security.aka;

import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Aka;
import org.mcxbdd.security.Octets;

/** A subscriber's secret with its authentication functions (TS 33.102 6.3), which the network holds as well. */
public abstract sealed class Usim permits TestUsim, Milenage {
    static final int RAND = 16;
    static final int SQN = 6;
    static final int AUTN = 16;

    public static Usim of(Aka settings) {
        Bytes k = settings.k();
        return switch (settings.algorithm()) {
            case XOR -> new TestUsim(k, settings.resLength());
            case MILENAGE ->
                settings.opc()
                        .map(opc -> new Milenage(k, opc))
                        .orElseGet(() -> Milenage.withOp(k, settings.op().orElseThrow()));
        };
    }

    /** f1. */
    abstract Bytes mac(Bytes rand, Bytes sqn, Bytes amf);

    /** f1*. */
    abstract Bytes resynchronisationMac(Bytes rand, Bytes sqn, Bytes amf);

    /** f2. */
    abstract Bytes res(Bytes rand);

    /** f5. */
    abstract Bytes anonymityKey(Bytes rand);

    /** f5*. */
    abstract Bytes resynchronisationKey(Bytes rand);

    /**
     * The client's side: RES, which is the digest password for this nonce (RFC 3310 3.3). Empty when the nonce does not
     * come from a network that knows the secret. Like a test USIM, it takes any sequence number.
     */
    public Optional<Bytes> answer(String nonce) {
        return Octets.fromBase64(nonce)
                .filter(octets -> octets.length() >= RAND + AUTN)
                .filter(octets -> isAuthentic(octets.slice(0, RAND), octets.slice(RAND, RAND + AUTN)))
                .map(octets -> res(octets.slice(0, RAND)));
    }

    Bytes autn(Bytes rand, Bytes sqn, Bytes amf) {
        return Octets.join(Octets.xor(sqn, anonymityKey(rand)), amf, mac(rand, sqn, amf));
    }

    private boolean isAuthentic(Bytes rand, Bytes autn) {
        Bytes sqn = Octets.xor(autn.slice(0, SQN), anonymityKey(rand));
        return autn.equals(autn(rand, sqn, autn.slice(SQN, SQN + 2)));
    }
}
