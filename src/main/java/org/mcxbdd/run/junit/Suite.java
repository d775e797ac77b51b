package org.mcxbdd.run.junit;

import static java.util.Objects.requireNonNull;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.mcxbdd.api.McxFeatures;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Shard;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Run;
import org.mcxbdd.run.RunOptions;

/** One annotated class. It fails whenever the command's exit code would not be 0. */
final class Suite extends AbstractTestDescriptor {
    private static final String SET = "mcx.set.";

    private final Map<String, TestDescriptor> tests = new LinkedHashMap<>();
    private @Nullable Run run;
    private @Nullable InputException mistake;

    Suite(UniqueId engine, Class<?> type, ConfigurationParameters parameters) {
        super(engine.append("class", type.getName()), type.getSimpleName(), ClassSource.from(type));
        try {
            run = new Run(options(type.getAnnotation(McxFeatures.class), parameters));
            run.selected().forEach(scenario -> add(scenario.id(), scenario.id() + ": " + scenario.name()));
        } catch (InputException e) {
            // A container without tests would be dropped, and the build would pass.
            mistake = e;
            add("run", "the run can start");
        }
    }

    private static RunOptions options(McxFeatures features, ConfigurationParameters parameters) {
        Function<String, Optional<String>> given = key -> parameters.get(key).filter(value -> !value.isBlank());
        List<String> assignments = parameters.keySet().stream()
                .filter(key -> key.startsWith(SET))
                .sorted()
                .map(key ->
                        key.substring(SET.length()) + "=" + parameters.get(key).orElse(""))
                .toList();
        return new RunOptions(
                Stream.of(features.value()).map(Path::of).toList(),
                Environments.load(given.apply("mcx.env").orElse(features.environment()), assignments),
                given.apply("cucumber.filter.tags").orElse(""),
                given.apply("mcx.out").map(Path::of),
                given.apply("mcx.shard").map(Shard::parse),
                List.of(features.glue()));
    }

    private void add(String id, String name) {
        TestDescriptor test = new AbstractTestDescriptor(getUniqueId().append("scenario", id), name) {
            @Override
            public TestDescriptor.Type getType() {
                return TestDescriptor.Type.TEST;
            }
        };
        tests.put(id, test);
        addChild(test);
    }

    @Override
    public TestDescriptor.Type getType() {
        return TestDescriptor.Type.CONTAINER;
    }

    void execute(EngineExecutionListener listener) {
        listener.executionStarted(this);
        Map<String, TestDescriptor> open = new LinkedHashMap<>(tests);
        Throwable problem = mistake;
        try {
            if (run != null) {
                List<Verdict> seen = new ArrayList<>();
                Verdict verdict = run.execute(
                        new PrintWriter(new OutputStreamWriter(System.out, Charset.defaultCharset()), true), record -> {
                            seen.add(record.verdict());
                            report(
                                    listener,
                                    requireNonNull(open.remove(record.info().id())),
                                    record);
                        });
                boolean explained = seen.stream().anyMatch(each -> each.exitCode() != 0);
                problem = verdict.exitCode() == 0 || explained
                        ? null
                        : new IllegalStateException(
                                "The run's verdict is " + verdict + ": no scenario ran, or its pack is not whole.");
            }
        } catch (RuntimeException e) {
            problem = e;
        }
        for (TestDescriptor test : open.values()) {
            listener.executionStarted(test);
            listener.executionFinished(
                    test,
                    TestExecutionResult.failed(
                            bare(Objects.requireNonNullElse(problem, new IllegalStateException("It did not run.")))));
        }
        listener.executionFinished(
                this,
                problem == null || !open.isEmpty()
                        ? TestExecutionResult.successful()
                        : TestExecutionResult.failed(bare(problem)));
    }

    private static void report(EngineExecutionListener listener, TestDescriptor test, ScenarioRecord record) {
        if (record.verdict() == Verdict.NOT_APPLICABLE) {
            listener.executionSkipped(test, String.valueOf(record.reason()));
            return;
        }
        listener.executionStarted(test);
        listener.executionFinished(
                test,
                switch (record.verdict()) {
                    case PASS -> TestExecutionResult.successful();
                    case FAIL ->
                        TestExecutionResult.failed(withoutTrace(new AssertionError(ConsoleReport.describe(record))));
                    default ->
                        TestExecutionResult.failed(
                                withoutTrace(new IllegalStateException(ConsoleReport.describe(record))));
                });
    }

    /** A user's mistake needs no stack trace. */
    private static Throwable bare(Throwable problem) {
        return problem instanceof InputException
                ? withoutTrace(new InputException(String.valueOf(problem.getMessage())))
                : problem;
    }

    private static Throwable withoutTrace(Throwable problem) {
        problem.setStackTrace(new StackTraceElement[0]);
        return problem;
    }
}
