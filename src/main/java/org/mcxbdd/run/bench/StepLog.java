package org.mcxbdd.run.bench;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.script.Guard;
import org.mcxbdd.run.script.Step;

/** What has become of each step of one scenario, nested ones included. */
public final class StepLog {
    private final Clock clock;
    private final List<Node> all = new ArrayList<>();
    private final List<Node> leaves = new ArrayList<>();
    private final List<Node> roots;
    private int opened;
    private @Nullable Node running;

    private static final class Node {
        final Step step;
        final int number;
        final @Nullable Node parent;
        final List<Node> children = new ArrayList<>();
        final List<Check> checks = new ArrayList<>();

        @Nullable
        Verdict verdict;

        @Nullable
        String reason;

        @Nullable
        Instant start;

        long durationMs;

        Node(Step step, int number, @Nullable Node parent) {
            this.step = step;
            this.number = number;
            this.parent = parent;
        }

        Stream<Node> andAncestors() {
            return Stream.iterate(this, Objects::nonNull, node -> node.parent);
        }
    }

    public StepLog(List<Step> steps, Clock clock) {
        this.clock = clock;
        this.roots = steps.stream().map(step -> add(step, null)).toList();
    }

    private Node add(Step step, @Nullable Node parent) {
        Node node = new Node(step, all.size(), parent);
        all.add(node);
        if (step.steps() == null) {
            leaves.add(node);
        } else {
            step.steps().forEach(nested -> node.children.add(add(nested, node)));
        }
        return node;
    }

    /**
     * Begins a step that has a definition, and the calls that it lies in.
     *
     * @return false when its condition, or that of a call, leaves it out
     */
    boolean enter(int leaf, Predicate<Guard> allows) {
        Node node = leaves.get(leaf);
        for (; opened <= node.number; opened++) {
            open(all.get(opened), allows);
        }
        boolean runs = node.verdict == Verdict.PASS;
        running = runs ? node : running;
        return runs;
    }

    private void open(Node node, Predicate<Guard> allows) {
        Guard guard = node.step.guard();
        node.start = clock.instant();
        if (node.parent != null && node.parent.verdict == Verdict.NOT_APPLICABLE) {
            node.verdict = Verdict.NOT_APPLICABLE;
            node.reason = node.parent.reason;
        } else if (guard != null && !allows.test(guard)) {
            node.verdict = Verdict.NOT_APPLICABLE;
            node.reason = guard.whySkipped();
        } else {
            node.verdict = Verdict.PASS;
        }
    }

    /** The step that runs, or else the last that did. */
    Step step() {
        return requireNonNull(running).step;
    }

    int number() {
        return requireNonNull(running).number;
    }

    boolean hasBegun() {
        return running != null;
    }

    /** Whether the UE sent what the last step "the UE may ..." allowed. */
    boolean lastOptionalStepRan() {
        return all.subList(0, opened).stream()
                .filter(node -> node.step.text().startsWith("the UE may "))
                .reduce((earlier, later) -> later)
                .filter(node -> node.verdict == Verdict.PASS)
                .isPresent();
    }

    void add(List<Check> checks) {
        requireNonNull(running).checks.addAll(checks);
    }

    /** The step found that there was nothing to do. */
    void skip(String reason) {
        Node node = requireNonNull(running);
        node.verdict = Verdict.NOT_APPLICABLE;
        node.reason = reason;
    }

    void leave() {
        Instant now = clock.instant();
        requireNonNull(running)
                .andAncestors()
                .forEach(node -> node.durationMs =
                        Duration.between(requireNonNull(node.start), now).toMillis());
    }

    void stop(Verdict verdict, @Nullable String reason) {
        stop(requireNonNull(running), verdict, reason);
        leave();
    }

    /** Marks a step that cannot run at all. */
    public void reject(int leaf, String reason) {
        if (leaf < leaves.size()) {
            Node node = leaves.get(leaf);
            // A report shows the step's own place beside it.
            stop(node, Verdict.ERROR, reason.replaceFirst("^" + Pattern.quote(node.step.location() + ": "), ""));
        }
    }

    private static void stop(Node at, Verdict verdict, @Nullable String reason) {
        at.reason = reason;
        at.andAncestors().forEach(node -> node.verdict = verdict);
    }

    public List<StepRecord> records() {
        return roots.stream().map(StepLog::record).toList();
    }

    private static StepRecord record(Node node) {
        Step step = node.step;
        return new StepRecord(
                node.number,
                step.keyword(),
                step.label(),
                step.fullText(),
                step.table(),
                step.location(),
                step.preamble(),
                node.verdict,
                node.reason,
                node.start,
                node.durationMs,
                List.copyOf(node.checks),
                node.children.stream().map(StepLog::record).toList());
    }
}
