package org.mcxbdd.run.cucumber;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.eventbus.UuidGenerator;
import io.cucumber.core.runner.Options;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.core.snippets.SnippetType;
import io.cucumber.plugin.event.EmbedEvent;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.SnippetsSuggestedEvent;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.plugin.event.TestStepStarted;
import io.cucumber.plugin.event.WriteEvent;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.run.bench.Trial;
import org.mcxbdd.run.script.Step;

/** One Cucumber runner, for one thread at a time. */
public final class StepRunner {
    private final Definitions definitions;
    private final Worlds worlds;
    private final Runner runner;
    private final SortedMap<Integer, Optional<String>> unbound = new TreeMap<>();
    private @Nullable Live live;
    private boolean dry;
    private boolean carriedOut;

    private record Live(Trial trial, Worlds.World world) {}

    public StepRunner(Definitions definitions) {
        this.definitions = definitions;
        worlds = definitions.worlds();
        AtomicLong ids = new AtomicLong();
        EventBus bus = new TimeServiceEventBus(Clock.systemUTC(), () -> new UUID(0, ids.incrementAndGet()));
        bus.registerHandlerFor(
                SnippetsSuggestedEvent.class,
                event -> unbound.put(event.getStepLocation().getLine(), Optional.empty()));
        bus.registerHandlerFor(TestStepStarted.class, this::started);
        bus.registerHandlerFor(TestStepFinished.class, this::finished);
        bus.registerHandlerFor(
                WriteEvent.class, event -> requireNonNull(live).trial().note(event.getText()));
        bus.registerHandlerFor(
                EmbedEvent.class, event -> requireNonNull(live).trial().note(noteOf(event)));
        runner = new Runner(bus, List.of(definitions.backend()), worlds, new RunnerOptions());
    }

    /** The steps that cannot run, by index: without text for one that is undefined, with Cucumber's for any other. */
    public SortedMap<Integer, Optional<String>> unbound(ScenarioInfo info, List<Step> leaves) {
        unbound.clear();
        dry = true;
        try {
            runner.runPickle(new ScriptPickle(info, leaves));
        } finally {
            dry = false;
        }
        return new TreeMap<>(unbound);
    }

    public void run(ScenarioInfo info, List<Step> leaves, Trial trial) {
        try {
            live = new Live(trial, worlds.open(trial.collaborators()));
            runner.runPickle(new ScriptPickle(info, leaves));
        } finally {
            live = null;
            worlds.close();
        }
    }

    /** Runs the team's {@code @BeforeAll} hooks. */
    public void beforeAll() {
        runner.runBeforeAllHooks();
    }

    public void afterAll() {
        runner.runAfterAllHooks();
    }

    private void started(TestStepStarted event) {
        if (live != null && event.getTestStep() instanceof PickleStepTestStep step) {
            carriedOut = live.trial().enter(step.getStep().getLine());
            live.world().setSkipping(!carriedOut);
        }
    }

    private void finished(TestStepFinished event) {
        Result result = event.getResult();
        Throwable failure = result.getError();
        if (!(event.getTestStep() instanceof PickleStepTestStep step)) {
            if (live != null && failure != null) {
                live.trial().hookFailed(failure);
            }
        } else if (live == null) {
            if (failure != null) {
                unbound.put(step.getStep().getLine(), Optional.of(String.valueOf(failure.getMessage())));
            } else if (step.getPattern() != null) {
                mismatchBelow(step).ifPresent(text -> unbound.put(step.getStep().getLine(), Optional.of(text)));
            }
        } else if (carriedOut) {
            live.trial()
                    .leave(
                            result.getStatus() == Status.PASSED
                                    ? null
                                    : Objects.requireNonNullElse(
                                            failure, new InputException("Cucumber did not run this step.")));
        } else if (failure != null) {
            // Cucumber skips every later step, so even a step that was left out must not fail unseen.
            live.trial().hookFailed(failure);
        }
    }

    /** Cucumber itself would notice only when the step runs. */
    private Optional<String> mismatchBelow(PickleStepTestStep step) {
        boolean takes = definitions.parameterCount(step.getPattern())
                > step.getDefinitionArgument().size();
        if (takes == (step.getStep().getArgument() != null)) {
            return Optional.empty();
        }
        return Optional.of(
                takes ? "this step needs a table or a doc string below it." : "this step takes nothing below it.");
    }

    private static String noteOf(EmbedEvent attachment) {
        String name = Objects.requireNonNullElse(attachment.getName(), "An attachment");
        return attachment.getMediaType().startsWith("text/")
                ? name + ": " + new String(attachment.getData(), UTF_8)
                : name + " (" + attachment.getMediaType() + ") is not kept: a pack holds only text attachments.";
    }

    private final class RunnerOptions implements Options {
        @Override
        public List<URI> getGlue() {
            return List.of();
        }

        @Override
        public boolean isDryRun() {
            return dry;
        }

        @Override
        public SnippetType getSnippetType() {
            return SnippetType.CAMELCASE;
        }

        @Override
        public Class<? extends ObjectFactory> getObjectFactoryClass() {
            return Worlds.class;
        }

        @Override
        public @Nullable Class<? extends UuidGenerator> getUuidGeneratorClass() {
            return null;
        }
    }
}
