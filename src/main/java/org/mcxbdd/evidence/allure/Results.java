package org.mcxbdd.evidence.allure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.evidence.output.Sha256;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;

/** Our records as Allure results. */
final class Results {
    private static final int LONGEST_REASON = 2000;

    private Results() {}

    /** A scenario's history id. It follows from the scenario's id alone, so it survives edits of the steps. */
    static String key(String scenarioId) {
        return Sha256.of(scenarioId).substring(0, 32);
    }

    static Result of(ScenarioRecord record, RunRecord.Setup setup, Attachments attachments) {
        ScenarioInfo info = record.info();
        Map<Integer, List<Event>> events = record.events().stream().collect(Collectors.groupingBy(Event::step));
        List<Result.Step> steps = record.steps().stream()
                .map(step -> step(step, events, attachments))
                .toList();
        List<Result.Attachment> own = new ArrayList<>();
        if (!record.events().isEmpty()) {
            own.add(attachments.diagram(record));
        }
        own.addAll(attachments.messages(events.getOrDefault(Event.NO_STEP, List.of())));
        long start = record.start().toEpochMilli();
        return new Result(
                UUID.randomUUID().toString(),
                key(info.id()),
                Printable.of(info.id() + ", " + info.location()),
                Printable.of(info.name()),
                status(record.verdict()),
                record.verdict() == Verdict.PASS ? null : details(record),
                Description.of(record, setup),
                start,
                start + record.durationMs(),
                labels(info),
                steps,
                own);
    }

    static Result notRun(ScenarioInfo info, RunRecord run) {
        return bare(info, null, "Not run: the run was stopped.", run);
    }

    /** A viewer of the results sees only results, so a fault of the run as a whole must be one too. */
    static Result faultOfRun(String fault, RunRecord run) {
        ScenarioInfo info = new ScenarioInfo("(the run)", null, null, "mcx-bdd", "", "The run", run.id(), List.of());
        return bare(info, status(Verdict.ERROR), run.verdict() + ": " + fault, run);
    }

    private static Result bare(ScenarioInfo info, @Nullable String status, String message, RunRecord run) {
        long end = run.end().toEpochMilli();
        return new Result(
                UUID.randomUUID().toString(),
                key(info.id()),
                Printable.of(info.id() + ", " + info.location()),
                Printable.of(info.name()),
                status,
                new Result.Details(Html.inert(message), null),
                "",
                end,
                end,
                labels(info),
                List.of(),
                List.of());
    }

    private static String status(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "passed";
            case FAIL -> "failed";
            case INCONC, ERROR -> "broken";
            case NOT_APPLICABLE -> "skipped";
        };
    }

    /** allure-config/categories.json matches on this message. */
    private static Result.Details details(ScenarioRecord record) {
        String broken = Wording.findingsAtStop(record).stream()
                .filter(Check::fails)
                .map(Check::rule)
                .distinct()
                .collect(Collectors.joining(", "));
        String message = Printable.of(Wording.headline(record))
                + (broken.isEmpty() ? "" : "\nRules broken: " + Printable.of(broken))
                + Wording.reason(record).map(reason -> "\n" + shortened(reason)).orElse("");
        String place = record.stoppedAt()
                .map(StepRecord::location)
                .orElse(record.info().location());
        return new Result.Details(Html.inert(message), Html.inert(place));
    }

    private static String shortened(String reason) {
        return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason;
    }

    private static List<Result.Pair> labels(ScenarioInfo info) {
        List<Result.Pair> labels = new ArrayList<>();
        String feature = info.clause() == null || info.feature().contains(info.clause())
                ? info.feature()
                : info.clause() + " " + info.feature();
        // The Suites tree is what our report shows; the other two serve a viewer that has the Behaviors tab.
        for (String name : List.of("parentSuite", "feature")) {
            labels.add(new Result.Pair(name, Printable.of(feature)));
        }
        for (String name : info.service() == null ? List.<String>of() : List.of("suite", "story")) {
            labels.add(
                    new Result.Pair(name, Objects.requireNonNull(info.service()).title()));
        }
        info.tags().forEach(tag -> labels.add(new Result.Pair("tag", Printable.of(tag.replaceFirst("^@", "")))));
        labels.add(new Result.Pair("host", "mcx-bdd"));
        labels.add(new Result.Pair("thread", Printable.of(info.id())));
        return labels;
    }

    private static Result.Step step(StepRecord step, Map<Integer, List<Event>> events, Attachments attachments) {
        Verdict verdict = step.verdict();
        String reason = step.reason();
        List<Result.Attachment> attached =
                new ArrayList<>(attachments.messages(events.getOrDefault(step.number(), List.of())));
        if (!step.checks().isEmpty()) {
            attached.add(attachments.rules(step.checks()));
        }
        boolean skipped = verdict == Verdict.NOT_APPLICABLE;
        String remark = verdict == null ? " (Not reached.)" : "";
        if (skipped) {
            remark = " (" + Wording.whySkipped(step) + ")";
        }
        long start = step.start() == null ? 0 : step.start().toEpochMilli();
        return new Result.Step(
                Printable.of(step.keyword().strip() + " " + step.title() + remark),
                verdict == null ? "skipped" : status(verdict),
                reason == null || skipped ? null : new Result.Details(Html.inert(shortened(reason)), null),
                start,
                start + step.durationMs(),
                parameters(step.table()),
                step.steps().stream()
                        .map(inner -> step(inner, events, attachments))
                        .toList(),
                attached);
    }

    /** The rows of a step's table below its heading. A cell after the second keeps the name of its column. */
    private static List<Result.Pair> parameters(List<List<String>> table) {
        List<Result.Pair> parameters = new ArrayList<>();
        for (List<String> row : table.subList(Math.min(1, table.size()), table.size())) {
            StringBuilder value = new StringBuilder(row.size() > 1 ? row.get(1) : "");
            for (int column = 2; column < row.size(); column++) {
                value.append(
                        row.get(column).isEmpty() ? "" : " (" + table.get(0).get(column) + " " + row.get(column) + ")");
            }
            parameters.add(new Result.Pair(Printable.of(row.get(0)), Printable.of(value.toString())));
        }
        return parameters;
    }
}
