package org.mcxbdd.misbehaviour;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Draft;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Row;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Service;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.run.script.Contents;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Names;

/** Each row of each table in the shipped features, for each service that it applies to. */
class TableRowsTest {
    private record Case(Spot spot, Contents.Line line) {
        String rule() {
            return (line.table().isEmpty() ? "scenario" : line.table()) + "/" + line.element();
        }

        Element element() {
            return Element.named(line.element());
        }

        boolean isOnTheUe() {
            return spot.text().startsWith("the UE ");
        }

        @Override
        public String toString() {
            return spot + ": " + rule() + " " + line.value();
        }
    }

    /** A row that a caller changes is a row of its own. What is remembered differs from run to run. */
    private static List<Case> rows() {
        Set<Object> seen = new HashSet<>();
        return HonestRuns.spots()
                .filter(spot -> spot.isInBody() && spot.ran())
                .sorted(Comparator.comparing(spot -> !spot.isAtHome()))
                .flatMap(spot -> Contents.parse(spot.step().table(), false).rows().stream()
                        .map(line -> new Case(spot, line)))
                .filter(row -> !row.line.value().contains("remembered "))
                .filter(row -> seen.add(List.of(row.spot.step().location(), row.spot.service(), row.line)))
                .toList();
    }

    @Test
    void everyRowHasACase() {
        Set<String> covered = new HashSet<>();
        for (Case row : rows()) {
            covered.addAll(List.of(row.rule(), row.rule() + " for " + row.spot.service()));
        }
        Set<String> due = new TreeSet<>(Library.of(List.of()).ruleIds());
        Rig.shippedScenarios().stream()
                .flatMap(scenario -> scenario.steps().stream())
                .filter(step -> !step.table().isEmpty() && step.table().get(0).contains("only for"))
                .flatMap(
                        step -> Contents.parse(step.table(), step.table().get(0).contains("step")).rows().stream())
                .filter(line -> !line.table().isEmpty())
                .forEach(line -> line.onlyFor()
                        .forEach(service -> due.add(line.table() + "/" + line.element() + " for " + service)));
        assertThat(due.size(), greaterThan(40));

        due.removeAll(covered);

        assertEquals(Set.of(), due);
    }

    @TestFactory
    List<DynamicTest> changingTheElementOfARowGivesItsFinding() {
        Cases cases = new Cases();
        rows().stream().filter(Case::isOnTheUe).forEach(row -> cases.add(row.toString(), () -> breakRow(row)));
        return cases.tests();
    }

    private static void breakRow(Case row) {
        ScenarioRecord record = row.spot.runChanging(message -> broken(message, row));

        if (row.line.value().equals("any")) {
            assertVerdict(Verdict.PASS, record);
            return;
        }
        assertEquals(
                List.of(row.line.severity()),
                row.spot.stepIn(record).checks().stream()
                        .filter(check -> check.finding() && check.rule().equals(row.rule()))
                        .map(Check::severity)
                        .toList(),
                () -> ConsoleReport.describe(record));
        if (row.line.severity() == Check.Severity.ERROR) {
            row.spot.assertStopped(record, Verdict.FAIL, Pattern.quote(row.rule()));
        } else {
            assertVerdict(Verdict.PASS, record);
        }
    }

    private static Message broken(Message message, Case row) {
        Element element = row.element();
        String cell = row.line.value();
        List<String> before = View.of(message, row.spot.service()).read(element);
        Draft draft = Draft.of(message, row.spot.service());
        Message changed;
        if (cell.equals("present") || cell.equals("any")) {
            changed = draft.remove(element).message();
        } else if (cell.startsWith("contains ")) {
            changed = draft.set(
                            element,
                            before.stream().filter(item -> !cell.endsWith(item)).toList())
                    .message();
        } else if (element.name().equals("body")) {
            changed = ((SipMessage) message).withBody(Body.of(Part.of("text/plain", Bytes.ofUtf8("Other"))));
        } else {
            changed = draft.set(element, otherValue(element, before)).message();
        }
        if (element.name().equals("Expires") && message.summary().equals("SUBSCRIBE")) {
            // Inside its dialog it would be a refresh, which no step takes.
            changed = Draft.of(changed, row.spot.service())
                    .remove(Element.named("To;tag"))
                    .message();
        }
        assertNotEquals(before, View.of(changed, row.spot.service()).read(element), "the element is as it was");
        return changed;
    }

    /** A value that the element could have in another message. */
    private static String otherValue(Element element, List<String> before) {
        String value = before.isEmpty() ? "" : before.get(0);
        return switch (element.name()) {
            case "Content-Type" -> value.equals(Sdp.TYPE) ? "multipart/mixed" : Sdp.TYPE;
            case "Answer-Mode" -> value.equals("Auto") ? "Manual" : "Auto";
            case "signalling/message-type" -> "FD NOTIFICATION";
            case "signalling/notification-type" -> "UNDELIVERED";
            default -> value.matches("\\d+") ? "3600" : value.matches("[\\w-]+") ? "other" : Wrong.STRANGER;
        };
    }

    @TestFactory
    Stream<DynamicTest> whatTheServerSentHoldsEachOfItsRows() {
        Environment reference = Environments.load("reference", List.of());
        return rows().stream()
                .filter(row -> !row.isOnTheUe())
                .map(row -> dynamicTest(row.toString(), () -> {
                    Service service = row.spot.service();
                    Message sent =
                            row.spot.message(Direction.TO_UE).orElseThrow().message();
                    Row due = new Names(reference.ixit(), service).row(row.line);

                    assertThat(row.toString(), View.of(sent, service).read(row.element()), due.matcher());
                }));
    }
}
