package org.mcxbdd.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcxbdd.api.Driver;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.bench.Laboratory;
import org.mcxbdd.run.cucumber.Definitions;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Scenario;

/** Runs scenarios as a run does, over real sockets, but returns their records and writes no pack. */
public final class Rig implements AutoCloseable {
    private static final Definitions DEFINITIONS = new Definitions(List.of());
    private static final Library SHIPPED = Library.of(List.of());

    private final Environment environment;
    private final Laboratory laboratory;
    private final Runnable onWait;

    /** The reference environment without the fixed waits, changed as by {@code --set}. */
    public Rig(String... assignments) {
        this(Environments.load(
                "reference",
                Stream.concat(Stream.of("timers.scale=0"), Stream.of(assignments))
                        .toList()));
    }

    public Rig(Environment environment) {
        this(environment, UnaryOperator.identity(), () -> {});
    }

    /** Wraps each reference client. {@code onWait} runs on the scenario's thread as each wait for time to pass begins. */
    public Rig(Environment environment, UnaryOperator<Driver> aroundReference, Runnable onWait) {
        this.environment = environment;
        this.laboratory = new Laboratory(environment, Clock.systemUTC(), aroundReference);
        this.onWait = onWait;
    }

    public static List<Scenario> shippedScenarios() {
        return SHIPPED.scenarios();
    }

    /** Runs the shipped scenario of this id, such as {@code 5.3.36-mcptt}. */
    public ScenarioRecord shipped(String id) {
        return shipped(id, address -> {});
    }

    /** {@code onListening} gets the server's {@code host:port} before the first step. */
    public ScenarioRecord shipped(String id, Consumer<String> onListening) {
        Scenario scenario = SHIPPED.scenarios().stream()
                .filter(candidate -> candidate.info().id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No shipped scenario is called " + id));
        return run(SHIPPED, scenario, onListening);
    }

    /** Runs one scenario that has these steps. */
    public ScenarioRecord steps(String steps) {
        return steps(steps, address -> {});
    }

    public ScenarioRecord steps(String steps, Consumer<String> onListening) {
        try {
            Path directory = Files.createTempDirectory("mcx-rig");
            Path file = Files.writeString(directory.resolve("own.feature"), "Feature: Own\nScenario: Own\n" + steps);
            try {
                Library library = Library.of(List.of(file));
                return run(library, library.scenarios().get(0), onListening);
            } finally {
                Files.delete(file);
                Files.delete(directory);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs every scenario of a file or a directory. */
    public List<ScenarioRecord> features(Path path) {
        Library library = Library.of(List.of(path));
        return library.scenarios().stream()
                .map(scenario -> run(library, scenario, address -> {}))
                .toList();
    }

    private ScenarioRecord run(Library library, Scenario scenario, Consumer<String> onListening) {
        return new ScenarioRunner(library, DEFINITIONS, Clock.systemUTC())
                .run(Plan.of(scenario, library, environment), laboratory, onListening, onWait);
    }

    /** Fails with the console's text for the scenario unless it has this verdict. */
    public static ScenarioRecord assertVerdict(Verdict expected, ScenarioRecord record) {
        assertEquals(expected, record.verdict(), () -> ConsoleReport.describe(record));
        return record;
    }

    /** The rules whose findings failed the scenario. */
    public static List<String> brokenRules(ScenarioRecord record) {
        return record.allSteps()
                .flatMap(step -> step.checks().stream())
                .filter(Check::fails)
                .map(Check::rule)
                .toList();
    }

    @Override
    public void close() {
        laboratory.close();
    }
}
