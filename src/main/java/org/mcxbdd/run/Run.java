package org.mcxbdd.run;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.evidence.Pack;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.bench.Laboratory;
import org.mcxbdd.run.cucumber.Definitions;
import org.mcxbdd.run.cucumber.StepRunner;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Scenario;

/** One run, from its selection to its evidence pack. */
public final class Run {
    private static final Duration LOOK_UP_EVERY = Duration.ofMillis(100);

    private final RunOptions options;
    private final Library library;
    private final Selection selection;
    private final Clock clock = Clock.systemUTC();
    private volatile boolean stopped;

    /** Reads the features and selects from them. A mistake in either is an {@link InputException}. */
    public Run(RunOptions options) {
        this.options = options;
        this.library = Library.of(options.features());
        this.selection = Selection.of(library, options);
    }

    public List<ScenarioInfo> selected() {
        return selection.selected().stream().map(Scenario::info).toList();
    }

    private List<Plan> plans() {
        return selection.selected().stream()
                .map(scenario -> Plan.of(scenario, library, options.environment()))
                .toList();
    }

    /** Finds the mistakes that can be found without a client. Opens no socket and writes no pack. */
    public Verdict dryRun(PrintWriter out) {
        ScenarioRunner runner = new ScenarioRunner(library, new Definitions(options.glue()), clock);
        ConsoleReport console = new ConsoleReport(out, options.environment());
        List<Verdict> verdicts = new ArrayList<>();
        for (Plan plan : plans()) {
            Optional<ScenarioRecord> refusal = runner.refusal(plan);
            refusal.ifPresentOrElse(
                    console::finished,
                    () -> out.println("ready  " + plan.scenario().info().id()));
            verdicts.add(refusal.map(ScenarioRecord::verdict).orElse(Verdict.PASS));
        }
        out.printf(
                Locale.ROOT,
                "%nDry run, nothing was tested: %d ready, %d with mistakes, %d not applicable.%n",
                Collections.frequency(verdicts, Verdict.PASS),
                Collections.frequency(verdicts, Verdict.ERROR),
                Collections.frequency(verdicts, Verdict.NOT_APPLICABLE));
        return Verdict.ofRun(verdicts);
    }

    /** Runs the scenarios and writes the pack. On Ctrl-C the pack holds what has run. */
    public Verdict execute(PrintWriter out, Consumer<ScenarioRecord> onRecord) {
        Environment environment = options.environment();
        List<Plan> plans = plans();
        Definitions definitions = new Definitions(options.glue());
        ConsoleReport console = new ConsoleReport(out, environment);
        CountDownLatch written = new CountDownLatch(1);
        Thread hook = new Thread(() -> stopAndAwait(written), "mcx-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            Pack pack = Pack.create(
                    options.out(),
                    new Pack.Plan(
                            environment,
                            selected(),
                            selection.notSelected().stream().map(Scenario::info).toList(),
                            Inputs.of(library, plans),
                            options.shard()));
            try {
                IdleWaivers.warnings(environment, library).forEach(warning -> out.println(Printable.of(warning)));
                console.started(plans.size());
                pack.warmUp();
                runAll(plans, definitions, out, record -> {
                    ScenarioRecord masked = pack.add(record);
                    console.finished(masked);
                    onRecord.accept(masked);
                });
            } finally {
                console.summary(pack.finish());
            }
            return pack.finish().verdict();
        } finally {
            out.flush();
            written.countDown();
            forget(hook);
        }
    }

    private void runAll(List<Plan> plans, Definitions definitions, PrintWriter out, Consumer<ScenarioRecord> onRecord) {
        Environment environment = options.environment();
        boolean outside = !(environment.client().driver() instanceof DriverSettings.Reference);
        StepRunner hooks = new StepRunner(definitions);
        hooks.beforeAll();
        try (Laboratory laboratory = WarmUp.laboratory(environment, outside, clock);
                Workers workers = new Workers(
                        plans, laboratory.runsInParallel(), environment.timers().scale() > 0, () -> {
                            ScenarioRunner runner = new ScenarioRunner(library, definitions, clock);
                            return (plan, onWait) -> runner.run(
                                    plan,
                                    laboratory,
                                    address -> {
                                        if (outside) {
                                            out.println("...   "
                                                    + plan.scenario().info().id() + ": listening on " + address);
                                        }
                                    },
                                    onWait);
                        })) {
            for (int left = plans.size(); left > 0 && !stopped; ) {
                Optional<ScenarioRecord> record = workers.poll(LOOK_UP_EVERY);
                record.ifPresent(onRecord);
                left -= record.isPresent() ? 1 : 0;
            }
        } catch (InterruptedException e) {
            stopped = true;
        } finally {
            hooks.afterAll();
        }
    }

    private void stopAndAwait(CountDownLatch written) {
        stopped = true;
        try {
            written.await(2, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            stopped = true;
        }
    }
}
