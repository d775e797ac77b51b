package org.mcxbdd.run.bench;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.Driver;
import org.mcxbdd.environment.Service;
import org.mcxbdd.server.McxServer;

/** One server with the UE that is attached to it. Under {@code restart: once} it lasts from scenario to scenario. */
final class Testbed {
    final McxServer server;
    final Driver driver;
    final Set<Service> authorised = EnumSet.noneOf(Service.class);
    boolean registered;

    /** The service for which the UE was switched on; null while it is off. */
    @Nullable
    Service switchedOn;

    Testbed(McxServer server, Driver driver) {
        this.server = server;
        this.driver = driver;
    }
}
