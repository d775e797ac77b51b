package org.mcxbdd.security.keys;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;
import org.mcxbdd.codec.Bytes;

/** The master secrets of a KMS, and the keys that it has issued. It is thread-safe and costly: keep one for a run. */
public final class KeyDomain {
    private static final long KEY_PERIOD = Duration.ofDays(30).toSeconds();

    private final BigInteger sakkeSecret = secretBelow(SakkeCurve.ORDER);
    private final BigInteger eccsiSecret = secretBelow(Eccsi.ORDER);
    private final Memo<String, UserKeys> issued = new Memo<>();
    private final Community community;
    private final long periodNumber;

    /** The key period starts a day before {@code now}, so a device whose clock is off still works out the same one. */
    public KeyDomain(String kmsUri, Instant now) {
        long start = Ntp.seconds(now.minus(Duration.ofDays(1)));
        ECPoint z = Sakke.kmsPublicKey(sakkeSecret);
        Bytes kpak = Eccsi.publicPoint(eccsiSecret);
        this.periodNumber = start / KEY_PERIOD;
        this.community = new Community(
                new KmsCertificate(kmsUri, KEY_PERIOD, start % KEY_PERIOD, SakkeCurve.encode(z), kpak),
                z,
                Eccsi.under(kpak).orElseThrow());
    }

    public KmsCertificate certificate() {
        return community.certificate();
    }

    /** The keys of a user or a server. The identity counts letter for letter, its scheme included. */
    public UserKeys keysOf(String identity) {
        return issued.get(identity, this::issue);
    }

    private UserKeys issue(String identity) {
        Bytes uid = certificate().uid(identity, periodNumber);
        Eccsi.KeyPair signing = community.eccsi().issue(eccsiSecret, uid, secretBelow(Eccsi.ORDER));
        Bytes rsk = Sakke.receiverSecretKey(sakkeSecret, uid);
        return new UserKeys(community, new KeySet(identity, periodNumber, rsk, signing.ssk(), signing.pvt()));
    }

    private static BigInteger secretBelow(BigInteger order) {
        return BigIntegers.createRandomInRange(BigInteger.TWO, order.subtract(BigInteger.ONE), new SecureRandom());
    }
}
