package org.mcxbdd.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** junit.xml. JUnit knows three ways not to pass, so the {@code type} of each holds our verdict. */
final class JunitXml {
    private final XMLStreamWriter xml;

    /** A test case. {@code element} is failure, error or skipped, and empty for a pass. */
    private record Case(
            String group, String name, long durationMs, String element, String type, String message, String text) {}

    private JunitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(RunRecord run, List<ScenarioRecord> scenarios, OutputStream out) throws IOException {
        List<Case> cases = new ArrayList<>(scenarios.stream().map(JunitXml::of).toList());
        for (ScenarioInfo info : run.notRun()) {
            cases.add(new Case(
                    info.feature(), Wording.title(info), 0, "skipped", "", "Not run: the run was stopped.", ""));
        }
        // A CI server sees only test cases, so a fault of the run as a whole must be one too.
        Wording.faultOfRun(run, scenarios)
                .ifPresent(fault -> cases.add(
                        new Case("mcx-bdd", "The run", 0, "error", run.verdict().name(), fault, fault)));
        Writer text = new OutputStreamWriter(out, UTF_8);
        try {
            new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).suite(run, cases);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        text.flush();
    }

    private static Case of(ScenarioRecord record) {
        Verdict verdict = record.verdict();
        String element = switch (verdict) {
            case PASS -> "";
            case FAIL -> "failure";
            case INCONC, ERROR -> "error";
            case NOT_APPLICABLE -> "skipped";
        };
        boolean stopped = verdict.exitCode() != 0;
        List<Check> findings = record.allSteps()
                .flatMap(step -> step.checks().stream())
                .filter(Check::finding)
                .toList();
        return new Case(
                record.info().feature(),
                Wording.title(record.info()),
                record.durationMs(),
                element,
                stopped ? verdict.name() : "",
                stopped ? Wording.headline(record) : verdict + ": " + Objects.requireNonNullElse(record.reason(), ""),
                stopped ? ConsoleReport.describe(record) : ConsoleReport.findings(findings));
    }

    private void suite(RunRecord run, List<Case> cases) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuite");
        attribute("name", "mcx-bdd: " + run.setup().client());
        attribute("tests", cases.size());
        attribute("failures", count(cases, "failure"));
        attribute("errors", count(cases, "error"));
        attribute("skipped", count(cases, "skipped"));
        attribute(
                "time", Wording.seconds(Duration.between(run.start(), run.end()).toMillis()));
        attribute(
                "timestamp",
                DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss")
                        .format(run.start().atOffset(ZoneOffset.UTC)));
        open(1, "properties");
        property("verdict", run.verdict());
        property("complete", run.complete());
        property("pack", run.id());
        property("self-test", run.setup().selfTest());
        property("timers.scale", run.setup().scaleText());
        close(1);
        for (Case testCase : cases) {
            testCase(testCase);
        }
        open(1, "system-out");
        end(String.join("\n", run.notices()));
        close(0);
        xml.writeCharacters("\n");
        xml.flush();
    }

    private static long count(List<Case> cases, String element) {
        return cases.stream().filter(each -> each.element.equals(element)).count();
    }

    private void testCase(Case testCase) throws XMLStreamException {
        open(1, "testcase");
        attribute("classname", testCase.group);
        attribute("name", testCase.name);
        attribute("time", Wording.seconds(testCase.durationMs));
        if (!testCase.element.isEmpty()) {
            open(2, testCase.element);
            if (!testCase.type.isEmpty()) {
                attribute("type", testCase.type);
            }
            attribute("message", testCase.message);
            end(testCase.text);
        } else if (!testCase.text.isEmpty()) {
            open(2, "system-out");
            end(testCase.text);
        }
        close(1);
    }

    private void property(String name, Object value) throws XMLStreamException {
        indent(2);
        xml.writeEmptyElement("property");
        attribute("name", name);
        attribute("value", value);
    }

    private void open(int depth, String element) throws XMLStreamException {
        indent(depth);
        xml.writeStartElement(element);
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, Printable.of(value.toString()));
    }

    private void end(String text) throws XMLStreamException {
        xml.writeCharacters(Printable.lines(text));
        xml.writeEndElement();
    }

    private void close(int depth) throws XMLStreamException {
        indent(depth);
        xml.writeEndElement();
    }

    private void indent(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
