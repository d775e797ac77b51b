package org.mcxbdd.security.services;

import java.util.Optional;
import org.mcxbdd.environment.Service;

/**
 * One of user A's documents on the configuration or the group server. The group is group A.
 *
 * @param device the UE's instance id, which the path of a UE configuration may hold
 */
public record Resource(Kind kind, Service service, Optional<String> device) {
    /** Which document. */
    public enum Kind {
        UE_CONFIGURATION(Scope.CONFIGURATION),
        USER_PROFILE(Scope.CONFIGURATION),
        SERVICE_CONFIGURATION(Scope.CONFIGURATION),
        GROUP(Scope.GROUPS),
        GROUP_KEY(Scope.GROUPS);

        private final Scope scope;

        Kind(Scope scope) {
            this.scope = scope;
        }

        /** What a token needs for it, which also tells the two servers apart. */
        public Scope scope() {
            return scope;
        }
    }

    public Resource(Kind kind, Service service) {
        this(kind, service, Optional.empty());
    }
}
