package org.mcxbdd.evidence;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;

/**
 * Takes the environment's secrets out of a record before any report sees it, so no format has to think of them. Ids,
 * labels and addresses stay, because programs match on them.
 */
final class Secrets {
    private final Set<String> values;
    private final SecretFinder finder;

    Secrets(Set<String> values) {
        this.values = Set.copyOf(values);
        this.finder = new SecretFinder(values);
    }

    /** What the operator should know about the masking. */
    List<String> remarks() {
        return values.stream().anyMatch(value -> !value.isEmpty() && value.length() < SecretFinder.MASKED_ANYWHERE)
                ? List.of("A secret of fewer than " + SecretFinder.MASKED_ANYWHERE
                        + " characters is masked only where it stands alone. Choose a longer one.")
                : List.of();
    }

    String mask(String text) {
        return finder.masked(text);
    }

    Bytes mask(Bytes bytes) {
        return Bytes.ofLatin1(mask(bytes.latin1()));
    }

    /** A value that is itself a secret does not even show its length. */
    Map<String, String> mask(Map<String, String> named) {
        Map<String, String> masked = new TreeMap<>();
        named.forEach((name, value) -> masked.put(name, values.contains(value) ? "********" : mask(value)));
        return masked;
    }

    ScenarioInfo mask(ScenarioInfo info) {
        return new ScenarioInfo(
                info.id(),
                info.clause(),
                info.service(),
                mask(info.feature()),
                mask(info.description()),
                mask(info.name()),
                mask(info.location()),
                mask(info.tags()));
    }

    ScenarioRecord mask(ScenarioRecord record) {
        if (values.isEmpty()) {
            return record;
        }
        return new ScenarioRecord(
                mask(record.info()),
                record.verdict(),
                maskIfGiven(record.reason()),
                record.start(),
                record.durationMs(),
                record.waitedMs(),
                record.steps().stream().map(this::mask).toList(),
                record.events().stream()
                        .map(event -> new Event(event.number(), event.time(), event.step(), mask(event.entry())))
                        .toList());
    }

    private List<String> mask(List<String> texts) {
        return texts.stream().map(this::mask).toList();
    }

    private StepRecord mask(StepRecord step) {
        return new StepRecord(
                step.number(),
                step.keyword(),
                step.label(),
                mask(step.text()),
                step.table().stream().map(this::mask).toList(),
                mask(step.location()),
                step.preamble(),
                step.verdict(),
                maskIfGiven(step.reason()),
                step.start(),
                step.durationMs(),
                step.checks().stream().map(this::mask).toList(),
                step.steps().stream().map(this::mask).toList());
    }

    private Check mask(Check check) {
        return new Check(
                check.rule(),
                check.severity(),
                mask(check.element()),
                mask(check.expected()),
                mask(check.actual()),
                mask(check.source()),
                check.outcome(),
                maskIfGiven(check.waiver()));
    }

    private Entry mask(Entry entry) {
        if (entry instanceof Entry.Packet packet) {
            return new Entry.Packet(
                    packet.protocol(),
                    packet.hop(),
                    mask(packet.bytes()),
                    mask(packet.summary()),
                    packet.role(),
                    packet.clear() == null ? null : mask(packet.clear()));
        }
        if (entry instanceof Entry.User user) {
            UserRequest asked = user.request();
            return new Entry.User(
                    new UserRequest(asked.name(), asked.service(), mask(asked.parameters()), mask(asked.text())),
                    user.answer());
        }
        if (entry instanceof Entry.Note note) {
            return new Entry.Note(mask(note.text()));
        }
        // The cast stops a new kind of entry from passing unmasked.
        return (Entry.Radio) entry;
    }

    private @Nullable String maskIfGiven(@Nullable String text) {
        return text == null ? null : mask(text);
    }
}
