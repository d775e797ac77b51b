package org.mcxbdd.security.aka;

import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.environment.Aka;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;

/** The network's side of AKA. Keep one for a whole run, since a real USIM wants each sequence number to be new. */
public final class AuthenticationCentre {
    /** The low five bits of a sequence number are an index, not a count (TS 33.102 annex C). */
    private static final int STEP = 32;

    private static final int AUTS = 14;

    private final Usim usim;
    private final Bytes amf;
    private long sqn;

    public AuthenticationCentre(Aka settings) {
        this.usim = Usim.of(settings);
        this.amf = settings.amf();
        this.sqn = settings.sqn();
    }

    /**
     * A new challenge. Its RES holds no zero octet, like the one of the official test suite: a client that cuts the
     * password there would otherwise fail in one run of sixteen.
     */
    public Challenge challenge() {
        Bytes rand = Crypto.random(Usim.RAND);
        while (usim.res(rand).latin1().indexOf(0) >= 0) {
            rand = Crypto.random(Usim.RAND);
        }
        return challenge(rand);
    }

    synchronized Challenge challenge(Bytes rand) {
        Bytes autn = usim.autn(rand, Coding.octets(sqn, Usim.SQN), amf);
        sqn += STEP;
        return new Challenge(rand, autn, usim.res(rand));
    }

    /**
     * Takes over the USIM's sequence number from the {@code auts} parameter with which it turned a challenge down
     * (RFC 3310 3.4), so that the next challenge is fresh. False when that parameter is not the USIM's.
     */
    public synchronized boolean resynchronise(Challenge declined, String auts) {
        Optional<Bytes> token = Octets.fromBase64(auts).filter(octets -> octets.length() == AUTS);
        if (token.isEmpty()) {
            return false;
        }
        Bytes theirs = Octets.xor(token.get().slice(0, Usim.SQN), usim.resynchronisationKey(declined.rand()));
        Bytes mac = usim.resynchronisationMac(declined.rand(), theirs, Coding.octets(0, 2));
        if (!mac.equals(token.get().slice(Usim.SQN, AUTS))) {
            return false;
        }
        sqn = Coding.toLong(theirs) + STEP;
        return true;
    }
}
