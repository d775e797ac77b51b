package org.mcxbdd.client;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.client.io.Loop;
import org.mcxbdd.driver.Action;
import org.mcxbdd.driver.Question;
import org.mcxbdd.environment.DriverSettings.SipTransport;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.KeyRing;

/**
 * The reference client behind the upper tester. It holds threads and ports only while it is switched on.
 *
 * <p>A request from the user can overtake a message that the server has just sent. So an action waits until the
 * client's state allows it, and a question waits a moment before its answer is no.
 */
public final class ReferenceClient implements Driver {
    private static final Duration GLANCE = Duration.ofMillis(5);
    private static final Duration MOMENT = Duration.ofSeconds(1);

    private final Environment environment;
    private final SipTransport transport;
    private final KeyRing ring;
    private volatile @Nullable Running running;

    private record Running(Loop loop, Device device) {}

    private interface Work<T> {
        T run(Service service, Parameters parameters) throws InterruptedException;
    }

    public ReferenceClient(Environment environment, SipTransport transport) {
        this(environment, transport, new KeyRing());
    }

    /** Clients that share a ring check each key set from the key server only once. */
    public ReferenceClient(Environment environment, SipTransport transport, KeyRing ring) {
        this.ring = ring;
        this.environment = environment;
        this.transport = transport;
    }

    @Override
    public void perform(UserRequest request) throws DriverException {
        carryOut(request, (service, parameters) -> {
            Action action = Action.withId(request.name()).orElseThrow(() -> new ClientException("no such action"));
            switch (action) {
                case SWITCH_ON -> switchOn(service, Settings.of(environment, transport, parameters));
                case SWITCH_OFF -> close();
                default ->
                    whenAllowed(service, client -> {
                        client.perform(action, parameters);
                        return action;
                    });
            }
            return action;
        });
    }

    @Override
    public Optional<Boolean> ask(UserRequest request) throws DriverException {
        return Optional.of(carryOut(request, (service, parameters) -> {
            Question question =
                    Question.withId(request.name()).orElseThrow(() -> new ClientException("no such question"));
            long start = System.nanoTime();
            boolean last = false;
            while (!last) {
                Duration waited = Duration.ofNanos(System.nanoTime() - start);
                last = hasPassed(MOMENT, start) && !whenAllowed(service, client -> client.awaitsNews(waited));
                if (whenAllowed(service, client -> client.answer(question, parameters))) {
                    return true;
                }
                Thread.sleep(GLANCE.toMillis());
            }
            return false;
        }));
    }

    private static <T> T carryOut(UserRequest request, Work<T> work) throws DriverException {
        String failed = "The reference client cannot do " + request.name() + ": ";
        try {
            Service service = Service.named(request.service())
                    .orElseThrow(() -> new ClientException("there is no service " + request.service()));
            return work.run(service, new Parameters(request.parameters()));
        } catch (ClientException | NotYet e) {
            throw new DriverException(failed + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DriverException(failed + "it was interrupted", e);
        }
    }

    private synchronized void switchOn(Service service, Settings settings) throws InterruptedException {
        close();
        Loop loop = new Loop();
        try {
            loop.call(() -> {
                Device device = new Device(environment, settings, ring, loop);
                running = new Running(loop, device);
                loop.onClose(device::close);
                device.start(service);
                return device;
            });
        } catch (InterruptedException | RuntimeException e) {
            loop.close();
            running = null;
            throw e;
        }
    }

    /** The last try comes after the time is up, however late this thread gets to run. */
    private <T> T whenAllowed(Service service, Function<ServiceClient, T> work) throws InterruptedException {
        long start = System.nanoTime();
        while (true) {
            boolean last = hasPassed(environment.timers().message(), start);
            Running now = running;
            if (now == null) {
                throw new ClientException("it is switched off");
            }
            try {
                return now.loop().call(() -> work.apply(now.device().client(service)));
            } catch (NotYet e) {
                if (last) {
                    throw e;
                }
                Thread.sleep(GLANCE.toMillis());
            }
        }
    }

    private static boolean hasPassed(Duration time, long start) {
        return System.nanoTime() - start >= time.toNanos();
    }

    /** Switches off. Nothing is sent. */
    @Override
    public synchronized void close() {
        Running was = running;
        running = null;
        if (was != null) {
            was.loop().close();
        }
    }
}
