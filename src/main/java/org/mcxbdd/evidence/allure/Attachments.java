package org.mcxbdd.evidence.allure;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mcxbdd.elements.Rendering;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.ScenarioRecord;

/** The attachments of one scenario. They are bounded; the journal and the trace hold everything. */
final class Attachments {
    private static final int MOST_MESSAGES = 50;
    private static final int MOST_ASIDES = 10;
    private static final int LONGEST_SECTION = 100_000;

    private final String key;
    private final Instant start;
    private final Map<String, String> texts = new LinkedHashMap<>();

    Attachments(ScenarioRecord record) {
        this.key = Results.key(record.info().id());
        this.start = record.start();
    }

    /** The text of each attachment, by its file name. */
    Map<String, String> texts() {
        return texts;
    }

    Result.Attachment diagram(ScenarioRecord record) {
        return add("Sequence diagram", "image/svg+xml", "svg", Diagram.svg(DiagramRows.of(record)));
    }

    Result.Attachment rules(List<Check> checks) {
        String outcome =
                checks.stream()
                        .collect(Collectors.groupingBy(Wording::result, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .sorted(Map.Entry.comparingByKey(Comparator.comparing(RulesTable.ORDER::indexOf)))
                        .map(each -> each.getKey().matches("error|warning")
                                ? Wording.count(each.getValue(), each.getKey())
                                : each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(", "));
        String table = RulesTable.of(
                checks.stream().map(check -> new RulesTable.Row("", check)).toList());
        return add("Rules: " + outcome, "text/html", "html", RulesTable.PAGE_HEAD + table);
    }

    /** The packets among the events of one step. */
    List<Result.Attachment> messages(List<Event> events) {
        List<Result.Attachment> attached = new ArrayList<>();
        int messages = 0;
        int asides = 0;
        for (Event event : events) {
            if (event.entry() instanceof Entry.Packet packet) {
                boolean aside = packet.role() != Entry.Role.PROCEDURE || packet.protocol() == Entry.Protocol.MEDIA;
                if (aside ? ++asides <= MOST_ASIDES : ++messages <= MOST_MESSAGES) {
                    attached.add(message(event.time(), packet));
                }
            }
        }
        int left = messages + asides - attached.size();
        if (left > 0) {
            attached.add(add(Wording.count(left, "more packet"), "text/plain", "txt", "They are in trace.pcapng."));
        }
        return attached;
    }

    private Result.Attachment message(Instant time, Entry.Packet packet) {
        StringBuilder text =
                new StringBuilder(Wording.seconds(Duration.between(start, time).toMillis()) + " s   "
                        + packet.hop().source() + " → " + packet.hop().destination() + "   "
                        + packet.hop().transport() + ", "
                        + Wording.count(packet.bytes().length(), "byte") + "\n");
        if (packet.clear() != null) {
            append(text, "In clear: ", Rendering.of(packet.protocol(), packet.clear()));
        }
        append(text, packet.clear() == null ? "" : "On the wire: ", Rendering.of(packet.protocol(), packet.bytes()));
        String way = packet.hop().direction() == Direction.FROM_UE ? "UE → server: " : "Server → UE: ";
        return add(way + Printable.cut(DiagramRows.label(packet), 120), "text/plain", "txt", text.toString());
    }

    private static void append(StringBuilder text, String form, Rendering rendering) {
        for (Rendering.Section section : rendering.sections()) {
            String body = section.text();
            text.append("\n── ")
                    .append(form)
                    .append(Printable.of(section.title()))
                    .append(" ──\n");
            text.append(Printable.lines(body.substring(0, Math.min(body.length(), LONGEST_SECTION))));
            text.append(body.length() > LONGEST_SECTION ? "\n… The rest is in trace.pcapng.\n" : "\n");
        }
    }

    private Result.Attachment add(String name, String type, String extension, String text) {
        String source = key + "-" + texts.size() + "-attachment." + extension;
        texts.put(source, text);
        return new Result.Attachment(name, source, type);
    }
}
