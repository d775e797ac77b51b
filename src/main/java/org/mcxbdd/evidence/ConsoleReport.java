package org.mcxbdd.evidence;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.evidence.allure.AllureReport;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** A run on the terminal: a line or a failure as each scenario ends, then a summary. Thread-safe. */
public final class ConsoleReport {
    private static final List<Verdict> ORDER =
            List.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONC, Verdict.ERROR, Verdict.NOT_APPLICABLE);
    private static final int REPEATED_FAILURES = 20;

    private final PrintWriter out;
    private final Secrets secrets;
    private final String client;
    private final Set<String> rulesShown = new HashSet<>();
    private final List<String> failures = new ArrayList<>();
    private int total;
    private int ended;
    private int warnings;
    private int waived;
    private boolean summarised;

    public ConsoleReport(PrintWriter out, Environment environment) {
        this.out = out;
        this.secrets = new Secrets(environment.secrets());
        this.client = secrets.mask(environment.client().name());
    }

    /** Why a scenario did not pass: the step, its place and its findings. It masks no secret. */
    public static String describe(ScenarioRecord record) {
        return FailureText.of(record);
    }

    /** The findings among these checks, a line each, in columns. */
    public static String findings(List<Check> checks) {
        return FailureText.findings(checks);
    }

    /** The end of a run or a merge: its verdict, what qualifies it, and where the reports are. */
    public static String conclusion(Pack.Summary summary) {
        List<Verdict> verdicts = summary.verdicts();
        String counts = ORDER.stream()
                .filter(verdicts::contains)
                .map(verdict -> Collections.frequency(verdicts, verdict) + " " + verdict)
                .collect(Collectors.joining(", "));
        long duration =
                Duration.between(summary.run().start(), summary.run().end()).toMillis();
        List<String> lines = new ArrayList<>();
        lines.add(summary.verdict() + "  " + Wording.count(verdicts.size(), "scenario") + " in " + time(duration)
                + (counts.isEmpty() ? "" : ": " + counts));
        if (verdicts.stream().allMatch(Verdict.NOT_APPLICABLE::equals)) {
            lines.add("  No scenario ran.");
        }
        Stream.concat(summary.run().notices().stream(), summary.remarks().stream())
                .forEach(notice -> lines.add("  " + notice));
        lines.add("Pack:    " + summary.directory());
        Path report = summary.directory().resolve(AllureReport.PAGE);
        if (Files.isRegularFile(report)) {
            lines.add("Report:  " + report);
        }
        return lines.stream().map(Printable::of).collect(Collectors.joining("\n"));
    }

    public synchronized void started(int scenarios) {
        total = scenarios;
        print("Running " + Wording.count(scenarios, "scenario") + " against " + Printable.of(client) + "\n");
    }

    public void finished(ScenarioRecord record) {
        show(secrets.mask(Outline.of(record)));
    }

    private synchronized void show(ScenarioRecord record) {
        if (summarised) {
            return;
        }
        ended++;
        boolean stopped = record.verdict().exitCode() != 0;
        List<Check> described = stopped ? Wording.findingsAtStop(record) : List.of();
        List<Check> fresh = new ArrayList<>();
        record.allSteps().flatMap(step -> step.checks().stream()).forEach(finding -> {
            waived += finding.waiver() == null ? 0 : 1;
            warnings += finding.waiver() == null && !finding.fails() ? 1 : 0;
            if (!finding.fails() && rulesShown.add(finding.rule()) && !described.contains(finding)) {
                fresh.add(finding);
            }
        });
        if (stopped) {
            failures.add("  " + Printable.of(record.info().id() + ": " + Wording.headline(record)));
        }
        print((stopped ? describe(record) : line(record)) + (fresh.isEmpty() ? "" : "\n" + findings(fresh)));
    }

    private String line(ScenarioRecord record) {
        // Without a clause, an id only repeats the name.
        String name = record.info().clause() == null ? Wording.subject(record.info()) : Wording.title(record.info());
        String remark = record.verdict() == Verdict.PASS
                ? time(record.durationMs())
                : Objects.requireNonNullElse(record.reason(), "excluded");
        return Printable.of(record.verdict() + "  " + name + "  (" + remark + ")  [" + ended + "/" + total + "]");
    }

    /** Prints the end of the run, once: a shutdown hook and the run itself may both get here. */
    public synchronized void summary(Pack.Summary summary) {
        if (summarised) {
            return;
        }
        summarised = true;
        print("");
        if (!failures.isEmpty() && ended > failures.size()) {
            print("Not passed:");
            failures.stream().limit(REPEATED_FAILURES).forEach(this::print);
            print(
                    failures.size() > REPEATED_FAILURES
                            ? "  and " + (failures.size() - REPEATED_FAILURES) + " more\n"
                            : "");
        }
        if (warnings + waived > 0) {
            print(Wording.count(warnings, "warning") + " and " + Wording.count(waived, "waived finding")
                    + ". Each rule is shown once above; the report has them all.");
        }
        print(conclusion(summary));
    }

    private static String time(long milliseconds) {
        long tenths = Math.round(milliseconds / 100.0);
        return tenths / 10 + "." + tenths % 10 + " s";
    }

    private void print(String text) {
        out.println(text.replace("\n", System.lineSeparator()));
        out.flush();
    }
}
