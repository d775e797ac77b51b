package org.mcxbdd.evidence.pdf;

import com.lowagie.text.DocumentException;
import com.lowagie.text.ExceptionConverter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcxbdd.environment.Waiver;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** The test-report.pdf of a run. docs/test-report.md describes its sections. */
public final class TestReport {
    private static final List<Verdict> VERDICTS =
            List.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONC, Verdict.ERROR, Verdict.NOT_APPLICABLE);

    private final RunRecord run;
    private final Results results;
    private final Pages pages;

    private TestReport(RunRecord run, Results results, Pages pages) {
        this.run = run;
        this.results = results;
        this.pages = pages;
    }

    /** Goes through the scenarios up to twice and keeps none of them. The stream stays open. */
    public static void write(RunRecord run, Iterable<ScenarioRecord> scenarios, OutputStream out) throws IOException {
        Results results = Results.of(scenarios, run.setup().waivers());
        try (Pages pages = new Pages(run, out)) {
            TestReport report = new TestReport(run, results, pages);
            report.title();
            Identification.write(run, pages);
            report.summary();
            report.deviations();
            Campaign.write(run, results, pages);
            Findings.write(scenarios, results, pages);
            report.signatures();
            report.annex(
                    "Annex A: Implementation conformance statement (ICS)",
                    run.setup().ics());
            report.annex(
                    "Annex B: Extra information for testing (IXIT)", run.setup().ixit());
            report.annex("Annex C: Settings", run.setup().settings());
        } catch (ExceptionConverter | DocumentException e) {
            // OpenPDF reports a full disk unchecked.
            throw new IOException(e.getMessage(), e);
        }
    }

    private void title() {
        pages.paragraph(Text.of(Style.TITLE, "Protocol conformance test report")
                .then(Style.SUBTITLE, "Pre-certification evidence for a mission-critical client"));
        Text verdict = Text.of(Style.of(run.verdict()), run.verdict().name());
        for (String notice : run.notices()) {
            verdict = verdict.then(Style.BODY, notice);
        }
        if (!run.setup().waivers().isEmpty()) {
            verdict = verdict.then(Style.BODY, "Waivers are in force: see section 3.");
        }
        try (Pages.Table table = pages.table(1, 3)) {
            table.field("Verdict of the run", verdict);
        }
    }

    private void summary() {
        pages.section("2 Summary of results");
        try (Pages.Table table = pages.table(2, 2, 2, 2, 3.6f, 2, 2.8f)
                .headed(Stream.concat(VERDICTS.stream().map(Verdict::name), Stream.of("Not run", "Not selected"))
                        .toArray(String[]::new))) {
            table.row(Stream.concat(
                            VERDICTS.stream().map(results::count),
                            Stream.of(run.notRun().size(), run.notSelected().size()))
                    .map(count -> Text.of(count.toString()))
                    .toArray(Text[]::new));
        }
        String findings = results.tally().text();
        pages.paragraph(Text.of("Findings: " + (findings.isEmpty() ? "none" : findings) + ".")
                .then(
                        Style.SMALL,
                        "PASS: every step held. FAIL: a message of the client was wrong, missing or unexpected. "
                                + "INCONC: the same in the preamble, or a user action could not be done. "
                                + "ERROR: a fault of the tool, the scenario or the environment. "
                                + "NOT_APPLICABLE: the ICS or the client's services exclude the scenario."));
    }

    private void deviations() {
        RunRecord.Setup setup = run.setup();
        pages.section("3 Deviations");
        if (setup.scale() == 1 && setup.waivers().isEmpty()) {
            pages.paragraph(Text.of("No rule was waived, and the fixed waits were the specification's."));
            return;
        }
        try (Pages.Table table = pages.table(3, 4, 2).headed("Deviation", "Reason or effect", "Findings waived")) {
            if (setup.scale() != 1) {
                table.row(
                        Text.of((setup.scale() < 1 ? "Shortened" : "Lengthened") + " timers"),
                        Text.of("The specification's fixed waits were multiplied by " + setup.scaleText() + "."),
                        Text.of(""));
            }
            for (Waiver waiver : setup.waivers()) {
                table.row(
                        Text.of("Waiver of " + waiver.rule()),
                        Text.of(waiver.reason()),
                        Text.of(results.waived().getOrDefault(waiver, 0).toString()));
            }
        }
    }

    private void signatures() {
        pages.keepTogether(170);
        pages.section("6 Signatures");
        try (Pages.Table table = pages.table(3, 2, 4).headed("Name and role", "Date", "Signature")) {
            table.blankRow(42);
            table.blankRow(42);
        }
    }

    private void annex(String title, Map<String, ?> values) {
        pages.section(title);
        if (values.isEmpty()) {
            pages.paragraph(Text.of("None."));
            return;
        }
        try (Pages.Table table = pages.table(1, 1).headed("Name", "Value")) {
            new TreeMap<>(values).forEach((name, value) -> table.row(Text.of(name), Text.of(value.toString())));
        }
    }
}
