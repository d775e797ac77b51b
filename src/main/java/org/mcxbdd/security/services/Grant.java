package org.mcxbdd.security.services;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.environment.Service;

/** What the user has let one client do. */
record Grant(String clientId, List<String> scopes) {
    List<Service> services(Scope scope) {
        return Stream.of(Service.values())
                .filter(service -> scopes.contains(scope.of(service)))
                .toList();
    }
}
