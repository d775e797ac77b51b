package org.mcxbdd.misbehaviour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.driver.Action;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.run.Rig;

/** One run of one scenario, with the reference client behind a relay. Until it is told otherwise, it does no harm. */
final class Mischief {
    /** Runs of one environment share a rig, as they share a laboratory in a real run: its keys are costly to make. */
    private static final Map<List<Object>, Rig> RIGS = new ConcurrentHashMap<>();

    /** A rig calls back on the thread that runs the scenario. */
    private static final ThreadLocal<Relayed> RUNNING = new ThreadLocal<>();

    /** The time limits are out of the reach of a busy machine, and no passing test waits for them. */
    private final List<String> assignments =
            new ArrayList<>(List.of("timers.scale=0.005", "timers.message=60s", "timers.preamble=60s"));

    private final Queue<Throwable> defects = new ConcurrentLinkedQueue<>();
    private final Map<String, String> switchOnParameters = new HashMap<>();
    private String environment = "reference";
    private Meddler meddler = Meddler.NONE;
    private int question;
    private UnaryOperator<Optional<Boolean>> answer = UnaryOperator.identity();
    private BiConsumer<Integer, Relay> onWait = (ordinal, relay) -> {};

    /** With the full preamble, and with XML and media control protected. */
    Mischief secure() {
        environment = "reference-secure";
        return this;
    }

    /** Has the reference client take the other way where it has a choice, such as {@code reinvite}. */
    Mischief choosing(String parameter) {
        switchOnParameters.put(parameter, "yes");
        return this;
    }

    /** As by {@code --set}. */
    Mischief with(String... more) {
        for (String assignment : more) {
            String key = assignment.substring(0, assignment.indexOf('=') + 1);
            assignments.removeIf(earlier -> earlier.startsWith(key));
            assignments.add(assignment);
        }
        return this;
    }

    Mischief meddling(Meddler how) {
        meddler = how;
        return this;
    }

    /** Changes the user's answer to one question, counted from 1. */
    Mischief answering(int ordinal, UnaryOperator<Optional<Boolean>> change) {
        question = ordinal;
        answer = change;
        return this;
    }

    /** Acts on the scenario's own thread once a wait, counted from 1, has begun: so it cannot miss the wait. */
    Mischief duringWait(int ordinal, Consumer<Relay> deed) {
        onWait = (begun, relay) -> {
            if (begun == ordinal) {
                deed.accept(relay);
            }
        };
        return this;
    }

    ScenarioRecord shipped(String id) {
        return run(rig -> rig.shipped(id));
    }

    ScenarioRecord steps(String steps) {
        return run(rig -> rig.steps(steps));
    }

    private ScenarioRecord run(Function<Rig, ScenarioRecord> scenario) {
        Rig rig = RIGS.computeIfAbsent(
                List.of(environment, List.copyOf(assignments)),
                key -> new Rig(
                        Environments.load(environment, assignments),
                        client -> RUNNING.get().inFrontOf(client),
                        () -> RUNNING.get().waitBegins()));
        try (Relay relay = new Relay(meddler, defects::add)) {
            RUNNING.set(new Relayed(relay));
            ScenarioRecord record = scenario.apply(rig);
            if (!defects.isEmpty()) {
                throw new AssertionError("The relay failed", defects.peek());
            }
            return record;
        } finally {
            RUNNING.remove();
        }
    }

    private final class Relayed implements Driver {
        private final Relay relay;
        private Driver client;
        private int asked;
        private int waits;

        Relayed(Relay relay) {
            this.relay = relay;
        }

        Driver inFrontOf(Driver reference) {
            client = reference;
            return this;
        }

        void waitBegins() {
            onWait.accept(++waits, relay);
        }

        @Override
        public void perform(UserRequest action) throws DriverException {
            Map<String, String> parameters = new HashMap<>(action.parameters());
            if (action.name().equals(Action.SWITCH_ON.id())) {
                parameters.put("server", relay.inFrontOf(parameters.get("server")));
                parameters.putAll(switchOnParameters);
            }
            relay.userActs();
            client.perform(new UserRequest(action.name(), action.service(), parameters, action.text()));
        }

        @Override
        public Optional<Boolean> ask(UserRequest request) throws DriverException {
            Optional<Boolean> truth = client.ask(request);
            return ++asked == question ? answer.apply(truth) : truth;
        }

        /** The relay stops first, so that it never sends to a port that the client has given up. */
        @Override
        public void close() {
            relay.close();
            client.close();
        }
    }
}
