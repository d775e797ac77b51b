package org.mcxbdd.security.services;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.environment.Service;

/** What an access token may be used for, in each service (TS 33.180 B.4.2.2). */
public enum Scope {
    SERVICE("service"),
    KEYS("key_management_service"),
    CONFIGURATION("config_management_service"),
    GROUPS("group_management_service");

    static final String OPENID = "openid";

    private final String suffix;

    Scope(String suffix) {
        this.suffix = suffix;
    }

    /** The five values that a client of this service asks for. */
    public static List<String> allOf(Service service) {
        return Stream.concat(Stream.of(OPENID), Stream.of(values()).map(scope -> scope.of(service)))
                .toList();
    }

    /** Such as {@code 3gpp:mc:ptt_service}. */
    String of(Service service) {
        return "3gpp:mc:" + service.id().substring("mc".length()) + "_" + suffix;
    }
}
