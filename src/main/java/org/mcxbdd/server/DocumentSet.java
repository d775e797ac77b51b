package org.mcxbdd.server;

import org.mcxbdd.security.services.Resource;

/** What one xcap-diff notification is about. */
public enum DocumentSet {
    CONFIGURATION,
    GROUP,
    GROUP_KEY;

    static DocumentSet of(Resource resource) {
        return switch (resource.kind()) {
            case GROUP -> GROUP;
            case GROUP_KEY -> GROUP_KEY;
            case UE_CONFIGURATION, USER_PROFILE, SERVICE_CONFIGURATION -> CONFIGURATION;
        };
    }
}
