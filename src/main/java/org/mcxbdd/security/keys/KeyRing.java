package org.mcxbdd.security.keys;

import java.util.Optional;

/**
 * A client's store for what the key server gives it. Checking a key set and preparing its tables is costly, and the
 * server gives the same set at each log-in of a run, so keep one ring for the run. It is thread-safe.
 */
public final class KeyRing {
    private record Provision(KmsCertificate certificate, KeySet keys) {}

    private final Memo<KmsCertificate, Optional<Community>> communities = new Memo<>();
    private final Memo<Provision, Optional<UserKeys>> users = new Memo<>();

    /** Empty when the keys are not those of their identity under this certificate (RFC 6507 5.1.2, RFC 6508 6.1.2). */
    public Optional<UserKeys> accept(KmsCertificate certificate, KeySet keys) {
        return users.get(
                new Provision(certificate, keys),
                provision -> communities
                        .get(certificate, Community::of)
                        .map(community -> new UserKeys(community, keys))
                        .filter(UserKeys::isValid));
    }
}
