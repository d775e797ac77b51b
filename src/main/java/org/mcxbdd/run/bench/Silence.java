package org.mcxbdd.run.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.input.Suggestions;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.server.Arrival;

/** Says what did arrive when the message that a step waits for did not. */
final class Silence {
    private Silence() {}

    static Stop explain(Bench bench, String wanted, Duration limit) {
        List<Arrival> others = bench.inbox().waiting().stream()
                .filter(arrival -> arrival.standing() != Arrival.Standing.SERVED
                        || !arrival.inPreamble()
                        || bench.log().step().preamble())
                .toList();
        bench.log()
                .add(List.of(ProcedureRule.MISSING.broken(
                        "message",
                        wanted + " within " + Waits.text(limit),
                        others.isEmpty() ? "nothing" : Strays.names(others))));
        List<String> remarks = new ArrayList<>();
        closest(wanted, others).ifPresent(arrival -> {
            arrival.claim();
            remarks.add("The closest was: " + describe(arrival.message()) + ".");
        });
        background(bench).ifPresent(remarks::add);
        remarks.addAll(bench.server().troubles());
        bench.server().takeIgnored().ifPresent(remarks::add);
        if (bench.journal().events().stream().noneMatch(event -> isFromUe(event.entry()))) {
            remarks.add("Nothing at all has come from the UE; the server listens on "
                    + bench.server().address() + ".");
        }
        return new Stop(Verdict.FAIL, remarks.isEmpty() ? null : String.join("\n", remarks));
    }

    private static Optional<Arrival> closest(String wanted, List<Arrival> others) {
        List<String> summaries = others.stream()
                .map(arrival -> shortened(arrival.message().summary()))
                .toList();
        return Suggestions.nearest(wanted.replaceFirst("^an? (SIP |MSRP )?", ""), summaries, 1).stream()
                .findFirst()
                .map(summary -> others.get(summaries.indexOf(summary)));
    }

    private static String describe(Message message) {
        if (!(message instanceof SipMessage sip)) {
            return message.summary();
        }
        return shortened(sip.startLine().encode())
                + Stream.of("Event", "CSeq", "Call-ID")
                        .flatMap(name ->
                                sip.headers().first(name).map(value -> ", " + name + ": " + shortened(value)).stream())
                        .collect(Collectors.joining());
    }

    private static String shortened(String text) {
        return text.length() > 120 ? text.substring(0, 120) + "..." : text;
    }

    private static Optional<String> background(Bench bench) {
        List<Event> events = bench.journal().events();
        int since = events.stream()
                .filter(event -> isCause(event.entry()))
                .mapToInt(Event::number)
                .max()
                .orElse(0);
        Map<String, Long> counts = events.subList(since, events.size()).stream()
                .filter(event -> isFromUe(event.entry()))
                .map(event -> (Entry.Packet) event.entry())
                .filter(packet -> packet.role() != Entry.Role.PROCEDURE)
                .collect(Collectors.groupingBy(
                        packet -> shortened(packet.summary()) + " ("
                                + packet.role().name().toLowerCase(Locale.ROOT) + ")",
                        TreeMap::new,
                        Collectors.counting()));
        return counts.isEmpty()
                ? Optional.empty()
                : Optional.of(counts.entrySet().stream()
                        .limit(5)
                        .map(entry -> entry.getValue() + " x " + entry.getKey())
                        .collect(Collectors.joining(", ", "Meanwhile there came: ", ".")));
    }

    /** Something that the UE should have reacted to. */
    private static boolean isCause(Entry entry) {
        return entry instanceof Entry.User
                || (entry instanceof Entry.Packet packet && packet.role() == Entry.Role.PROCEDURE && !isFromUe(entry));
    }

    private static boolean isFromUe(Entry entry) {
        return entry instanceof Entry.Packet packet && packet.hop().direction() == Direction.FROM_UE;
    }
}
