package org.mcxbdd.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;

/** What these tests ask of a scenario's record. */
final class Outcomes {
    private Outcomes() {}

    /** PASS, and not even a warning. */
    static ScenarioRecord assertClean(ScenarioRecord record) {
        assertVerdict(Verdict.PASS, record);
        assertEquals(List.of(), findings(record));
        return record;
    }

    /** FAIL at the step with this label, by these rules and no other. */
    static ScenarioRecord assertFails(ScenarioRecord record, String step, String... rules) {
        assertVerdict(Verdict.FAIL, record);
        assertEquals(step, record.stoppedAt().orElseThrow().label(), ConsoleReport.describe(record));
        assertEquals(List.of(rules), Rig.brokenRules(record), ConsoleReport.describe(record));
        return record;
    }

    /** The failure, as the console tells it, holds each of these texts. */
    static void assertSays(ScenarioRecord record, String... texts) {
        String told = ConsoleReport.describe(record);
        for (String text : texts) {
            assertTrue(told.contains(text), () -> "No \"" + text + "\" in:\n" + told);
        }
    }

    /** The record holds these very bytes from the UE. */
    static Entry.Packet assertKept(ScenarioRecord record, Object sent) {
        return fromUe(record)
                .filter(packet -> packet.bytes().latin1().equals(sent.toString()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The record lacks:\n" + sent));
    }

    static List<Check> findings(ScenarioRecord record) {
        return record.allSteps()
                .flatMap(step -> step.checks().stream())
                .filter(Check::finding)
                .toList();
    }

    static Stream<Entry.Packet> packets(ScenarioRecord record) {
        return entries(record, Entry.Packet.class);
    }

    static Stream<Entry.Packet> fromUe(ScenarioRecord record) {
        return packets(record).filter(packet -> packet.hop().direction() == Direction.FROM_UE);
    }

    static List<String> notes(ScenarioRecord record) {
        return entries(record, Entry.Note.class).map(Entry.Note::text).toList();
    }

    private static <E extends Entry> Stream<E> entries(ScenarioRecord record, Class<E> kind) {
        return record.events().stream()
                .map(Event::entry)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
