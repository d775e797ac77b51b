package org.mcxbdd.evidence.allure;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.evidence.allure.Diagram.Lane;
import org.mcxbdd.evidence.allure.Diagram.Row;
import org.mcxbdd.evidence.allure.Diagram.Tone;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;

/** Decides what a scenario's sequence diagram shows, in the order of time. */
final class DiagramRows {
    private static final int MOST_ROWS = 400;

    private final ScenarioRecord record;
    private final Map<Integer, StepRecord> steps = new HashMap<>();
    private final Optional<Check> missing;
    private final int failing;

    private DiagramRows(ScenarioRecord record) {
        this.record = record;
        record.allSteps().forEach(step -> steps.put(step.number(), step));
        missing = Wording.findingsAtStop(record).stream()
                .filter(check -> check.fails() && check.rule().equals("procedure/missing"))
                .findFirst();
        failing = record.stoppedAt()
                .filter(step -> missing.isEmpty() && step.verdict() != Verdict.ERROR)
                .flatMap(step -> record.events().stream()
                        .filter(event -> event.step() == step.number() && canFail(event.entry()))
                        .reduce((earlier, later) -> later))
                .map(Event::number)
                .orElse(-1);
    }

    static List<Row> of(ScenarioRecord record) {
        return new DiagramRows(record).rows();
    }

    static String label(Entry.Packet packet) {
        return packet.summary()
                + (packet.role() == Entry.Role.PROCEDURE ? "" : ", " + Wording.lowerCase(packet.role()));
    }

    private static boolean canFail(Entry entry) {
        return entry instanceof Entry.User
                || (entry instanceof Entry.Packet packet
                        && packet.role() == Entry.Role.PROCEDURE
                        && packet.hop().direction() == Direction.FROM_UE);
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        List<Event> events = record.events();
        for (int first = 0; first < events.size(); ) {
            int end = first + 1;
            while (end < events.size() && foldTogether(events.get(first), events.get(end))) {
                end++;
            }
            rows.add(row(events.get(first), end - first));
            first = end;
        }
        record.allSteps()
                .filter(step -> step.verdict() == Verdict.NOT_APPLICABLE && !step.preamble())
                .forEach(step -> rows.add(remark(step.start(), step, Tone.QUIET, Wording.whySkipped(step))));
        rows.sort(Comparator.comparing(Row::time));
        record.stoppedAt().ifPresent(step -> {
            Instant end =
                    Objects.requireNonNullElse(step.start(), record.start()).plusMillis(step.durationMs());
            missing.ifPresent(check ->
                    rows.add(row(end, step, Lane.UE, Lane.SERVER, Tone.MISSING, "missing: " + check.expected())));
            rows.add(remark(null, step, Tone.FAILING, Wording.headline(record)));
        });
        return bounded(rows);
    }

    /** The preamble's radio signalling, and any stream of media, would push the test itself out of sight. */
    private boolean foldTogether(Event first, Event next) {
        if (first.entry() instanceof Entry.Radio && next.entry() instanceof Entry.Radio) {
            return inPreamble(first) && inPreamble(next);
        }
        return first.entry() instanceof Entry.Packet one
                && next.entry() instanceof Entry.Packet other
                && first.step() == next.step()
                && next.number() != failing
                && first.number() != failing
                && one.protocol() == Entry.Protocol.MEDIA
                && other.protocol() == Entry.Protocol.MEDIA;
    }

    private boolean inPreamble(Event event) {
        StepRecord step = steps.get(event.step());
        return step != null && step.preamble();
    }

    private Row row(Event event, int count) {
        StepRecord step = steps.get(event.step());
        Tone tone = step == null || step.preamble() ? Tone.QUIET : Tone.PLAIN;
        tone = event.number() == failing ? Tone.FAILING : tone;
        String more = count > 1 ? ", and " + (count - 1) + " more" : "";
        Entry entry = event.entry();
        if (entry instanceof Entry.Packet packet) {
            Lane far = packet.role() == Entry.Role.LOST ? Lane.CELL : Lane.SERVER;
            Tone own = packet.role() == Entry.Role.PROCEDURE ? tone : Tone.QUIET;
            return packet.hop().direction() == Direction.FROM_UE
                    ? row(event.time(), step, Lane.UE, far, own, label(packet) + more)
                    : row(event.time(), step, Lane.SERVER, far == Lane.CELL ? far : Lane.UE, own, label(packet) + more);
        }
        if (entry instanceof Entry.Radio radio) {
            String text = radio.message().title()
                    + (radio.bearer() == null ? "" : " (QCI " + radio.bearer().qci() + ")")
                    + more;
            return radio.message().direction() == Direction.FROM_UE
                    ? row(event.time(), step, Lane.UE, Lane.CELL, Tone.RADIO, text)
                    : row(event.time(), step, Lane.CELL, Lane.UE, Tone.RADIO, text);
        }
        if (entry instanceof Entry.User user) {
            return user.answer() == null
                    ? row(
                            event.time(),
                            step,
                            Lane.USER,
                            Lane.UE,
                            tone,
                            user.request().name())
                    : row(
                            event.time(),
                            step,
                            Lane.UE,
                            Lane.USER,
                            tone,
                            user.request().name() + "? " + user.answer());
        }
        return remark(event.time(), step, Tone.QUIET, ((Entry.Note) entry).text());
    }

    /** Without a time, the row stands at the end. */
    private Row remark(@Nullable Instant time, @Nullable StepRecord step, Tone tone, String text) {
        Instant at = time == null ? record.start().plusMillis(record.durationMs()) : time;
        return row(at, step, Lane.USER, Lane.USER, tone, text);
    }

    private Row row(Instant time, @Nullable StepRecord step, Lane from, Lane to, Tone tone, String text) {
        return new Row(
                Duration.between(record.start(), time),
                step == null || step.label() == null ? "" : step.label(),
                step == null ? "" : step.title(),
                step != null && step.preamble(),
                from,
                to,
                tone,
                text);
    }

    /** A flood leaves the start, the end and the failing arrow. */
    private static List<Row> bounded(List<Row> rows) {
        if (rows.size() <= MOST_ROWS) {
            return rows;
        }
        List<Row> middle = rows.subList(MOST_ROWS / 2, rows.size() - MOST_ROWS / 2);
        Row first = middle.get(0);
        List<Row> failed =
                middle.stream().filter(row -> row.tone() == Tone.FAILING).toList();
        String text = Wording.count(middle.size() - failed.size(), "row") + " left out; see journal.json";
        List<Row> kept = new ArrayList<>(rows.subList(0, MOST_ROWS / 2));
        kept.add(new Row(first.time(), "", "", first.preamble(), Lane.USER, Lane.USER, Tone.QUIET, text));
        kept.addAll(failed);
        kept.addAll(rows.subList(rows.size() - MOST_ROWS / 2, rows.size()));
        return kept;
    }
}
