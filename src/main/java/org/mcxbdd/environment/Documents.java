package org.mcxbdd.environment;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * A team's own documents, which the configuration and group servers serve in place of the generated ones.
 *
 * @param files by the key that names each
 */
public record Documents(Map<String, Path> files) {
    public Documents {
        files = Map.copyOf(files);
    }

    /** The initial configuration is common to the services; each service has its own of the others. */
    public enum Kind {
        INITIAL_CONFIGURATION,
        UE_CONFIGURATION,
        USER_PROFILE,
        SERVICE_CONFIGURATION,
        GROUP
    }

    public Optional<Path> find(Kind kind, Service service) {
        return Optional.ofNullable(files.get(key(kind, service)));
    }

    static String key(Kind kind, Service service) {
        return "server.documents." + (kind == Kind.INITIAL_CONFIGURATION ? "" : service.id() + ".") + Types.word(kind);
    }
}
