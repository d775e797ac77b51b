package org.mcxbdd.security.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an HTTP request asks for. Servers are told apart by path alone, so one port serves them all. */
public enum Endpoint {
    DISCOVERY("/.well-known/openid-configuration", "GET"),
    JWKS("/idms/jwks", "GET"),
    /** The authentication request, which gets the log-in form. */
    AUTHENTICATION("/idms/auth", "GET", "POST"),
    /** The filled-in form. */
    CREDENTIALS("/idms/userauth", "POST"),
    TOKEN("/idms/token", "POST"),
    KMS_INIT("/keymanagement/identity/v1/init", "POST"),
    KMS_KEY_PROVISION("/keymanagement/identity/v1/keyprov", "POST"),
    INITIAL_CONFIGURATION("", "GET"),
    /** A configuration or group document. */
    XCAP("", "GET"),
    FILE_UPLOAD("", "POST"),
    FILE_DOWNLOAD("", "GET"),
    UNKNOWN("");

    private final String path;
    private final String methods;

    Endpoint(String path, String... methods) {
        this.path = path;
        this.methods = String.join(", ", methods);
    }

    /** Empty where the IXIT gives the path. */
    public String path() {
        return path;
    }

    /** As an Allow field lists them. */
    String methods() {
        return methods;
    }

    boolean allows(String method) {
        return List.of(methods.split(", ", -1)).contains(method);
    }

    /** A key provision request may name its user below the path (TS 33.180 D.2.4). */
    static Optional<Endpoint> fixedAt(String path) {
        return path.startsWith(KMS_KEY_PROVISION.path + "/")
                ? Optional.of(KMS_KEY_PROVISION)
                : Stream.of(values())
                        .filter(endpoint -> !path.isEmpty() && endpoint.path.equals(path))
                        .findFirst();
    }
}
