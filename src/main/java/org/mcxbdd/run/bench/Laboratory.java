package org.mcxbdd.run.bench;

import static java.util.Objects.requireNonNull;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.client.ReferenceClient;
import org.mcxbdd.driver.Action;
import org.mcxbdd.driver.Drivers;
import org.mcxbdd.driver.Requests;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.rules.Judge;
import org.mcxbdd.security.keys.KeyRing;
import org.mcxbdd.server.Credentials;
import org.mcxbdd.server.McxServer;
import org.mcxbdd.transport.EventLoops;

/** What the scenarios of a run share: threads, the rules, the certificate, and an outside client's driver. */
public final class Laboratory implements AutoCloseable {
    private final Environment environment;
    private final Clock clock;
    private final Judge judge;
    private final Credentials credentials;
    private final KeyRing keysOfReferenceClient = new KeyRing();
    private final @Nullable Driver outside;
    private final UnaryOperator<Driver> aroundReference;
    private final EventLoops loops;
    private final ExecutorService users = Executors.newCachedThreadPool(new DefaultThreadFactory("mcx-user", true));
    private @Nullable Testbed kept;

    public Laboratory(Environment environment, Clock clock) {
        this(environment, clock, UnaryOperator.identity());
    }

    /** {@code aroundReference} can put something in front of each reference client, such as a relay. */
    public Laboratory(Environment environment, Clock clock, UnaryOperator<Driver> aroundReference) {
        this.aroundReference = aroundReference;
        this.environment = environment;
        this.clock = clock;
        this.judge = new Judge(environment);
        this.credentials = new Credentials(environment, clock);
        DriverSettings settings = environment.client().driver();
        this.outside = settings instanceof DriverSettings.Reference ? null : Drivers.open(settings, environment);
        this.loops = new EventLoops();
    }

    /** Makes the keys that would otherwise be made while a client waits for an answer. */
    public void prepareKeys() {
        credentials.prepare();
    }

    /** Whether each scenario can have a client and ports of its own. */
    public boolean runsInParallel() {
        return outside == null
                && environment.client().restart() == Environment.Restart.EACH_SCENARIO
                && environment.client().contact().isEmpty()
                && environment.server().sipPort() == 0
                && (environment.preamble() != Environment.Preamble.FULL
                        || environment.server().httpsPort() == 0)
                && environment.server().tlsPort().orElse(0) == 0;
    }

    Environment environment() {
        return environment;
    }

    Clock clock() {
        return clock;
    }

    Judge judge() {
        return judge;
    }

    ExecutorService users() {
        return users;
    }

    boolean hasOutsideClient() {
        return outside != null;
    }

    /** The testbed that the last scenario left, if this one can start from a UE that is on; otherwise a new one. */
    Testbed open(Service service, boolean mayBeOn) {
        Testbed left = takeKept();
        if (left != null && mayBeOn) {
            return left;
        }
        if (left != null) {
            dismantle(left, note -> {});
        }
        McxServer server = new McxServer(environment, loops, credentials, service, clock);
        return new Testbed(
                server,
                environment.client().driver() instanceof DriverSettings.Reference reference
                        ? aroundReference.apply(
                                new ReferenceClient(environment, reference.transport(), keysOfReferenceClient))
                        : requireNonNull(outside));
    }

    private synchronized @Nullable Testbed takeKept() {
        Testbed left = kept;
        kept = null;
        return left;
    }

    synchronized void keep(Testbed testbed) {
        testbed.server.keepForNext();
        kept = testbed;
    }

    /** Switches the UE off and frees the ports. The verdict is in, so a driver's failure is only noted. */
    void dismantle(Testbed testbed, Consumer<Entry> journal) {
        testbed.server.fallSilent();
        boolean interrupted = Thread.interrupted();
        try {
            if (testbed.switchedOn != null) {
                UserRequest off = Requests.action(
                        Action.SWITCH_OFF, testbed.switchedOn, Map.of("server", testbed.server.address()));
                journal.accept(new Entry.User(off, null));
                testbed.driver.perform(off);
            }
        } catch (DriverException | RuntimeException e) {
            journal.accept(new Entry.Note("The UE could not be switched off: " + e.getMessage()));
        } finally {
            if (outside == null) {
                testbed.driver.close();
            }
            testbed.server.close();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() {
        Testbed left = takeKept();
        if (left != null) {
            dismantle(left, note -> {});
        }
        users.shutdownNow();
        if (outside != null) {
            outside.close();
        }
        loops.close();
    }
}
