package org.mcxbdd.misbehaviour;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.elements.Row;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** A message that the server sent in a run, to be held against a default table. */
record Sent(Spot spot, Message message, List<Message> earlier) {
    private static final String DOMAIN = "mcptt-op.gov";
    private static final Pattern ECHO = Pattern.compile("\\{(request|registration)'s ([^}]+)}");

    /** What the server sent for the steps of this run. */
    static Stream<Sent> in(ScenarioRecord record) {
        Map<Integer, Spot> spots = Spot.in(record, Mischief::new)
                .collect(Collectors.toMap(spot -> spot.step().number(), spot -> spot));
        List<Message> all = new ArrayList<>();
        List<Sent> sent = new ArrayList<>();
        for (Event event : record.events()) {
            if (event.entry() instanceof Entry.Packet packet && packet.role() == Entry.Role.PROCEDURE) {
                Spot.decode(packet).ifPresent(message -> {
                    if (packet.hop().direction() == Direction.TO_UE && spots.containsKey(event.step())) {
                        sent.add(new Sent(spots.get(event.step()), message, List.copyOf(all)));
                    }
                    all.add(message);
                });
            }
        }
        return sent.stream();
    }

    /** Of all the shipped scenarios. */
    static Stream<Sent> shipped() {
        return HonestRuns.records().flatMap(Sent::in);
    }

    /** The messages whose summary, such as {@code 200 OK (INVITE)}, matches. */
    static Stream<Sent> shipped(String summary) {
        return shipped().filter(sent -> sent.is(summary));
    }

    static Stream<Sent> by(Mischief run, String steps) {
        return in(assertVerdict(Verdict.PASS, run.steps(steps)));
    }

    /** Asserts that there are such messages, and that each holds the rows, which are written as in a feature. */
    static void assertAllHold(Stream<Sent> messages, String rows) {
        assertEach(messages, sent -> sent.departuresFrom(rows));
    }

    static void assertEach(Stream<Sent> messages, Function<Sent, Stream<String>> departures) {
        List<Sent> all = messages.toList();
        assertFalse(all.isEmpty(), "the server sent no such message");
        Map<String, Sent> found = new TreeMap<>();
        all.forEach(sent -> departures.apply(sent).forEach(text -> found.putIfAbsent(text, sent)));
        assertTrue(
                found.isEmpty(),
                () -> found.entrySet().stream()
                        .limit(8)
                        .map(entry -> "\n" + entry.getKey() + ", in " + entry.getValue().spot)
                        .collect(Collectors.joining()));
    }

    /** A row is {@code element | value}, and then perhaps the services that it is for. The step's own rows win. */
    private Stream<String> departuresFrom(String rows) {
        return rows.lines()
                .map(line -> Stream.of(line.split("\\|")).map(String::strip).toList())
                .filter(cells ->
                        cells.size() < 3 || cells.get(2).contains(service().title()))
                .filter(cells -> spot.step().table().stream().noneMatch(own -> own.contains(cells.get(0))))
                .map(cells -> Row.parse(filled(cells.get(0)), filled(cells.get(1)), name -> Optional.empty()))
                .filter(row -> !row.matcher().matches(read(row.element().name())))
                .map(row -> row.element() + ": expected " + row.expected() + ", got "
                        + Expect.describe(read(row.element().name())));
    }

    /** The test suite's default identities, and values that the message must repeat. */
    private String filled(String cell) {
        String id = service().id();
        String user = service() == Service.MCPTT ? "-user" : "-user-";
        String data = service() == Service.MCDATA ? ".sds" : "";
        return ECHO.matcher(cell)
                .replaceAll(echo -> Matcher.quoteReplacement(
                        valueIn(echo.group(1).equals("request") ? request() : latest("REGISTER"), echo.group(2))))
                .replace("{PSI}", "sip:" + id + "-server-A@" + DOMAIN)
                .replace("{participating function}", "sip:participating-" + id + "-function-A@" + DOMAIN)
                .replace("{session}", "sip:" + id + "-session-A@cf." + DOMAIN)
                .replace("{session B}", "sip:sessionB@cf." + DOMAIN)
                .replace("{user A}", "sip:" + id + user + "A-id@" + DOMAIN)
                .replace("{user B}", "sip:" + id + user + "B-id@" + DOMAIN)
                .replace("{group A}", "sip:" + id + "-group-A@" + DOMAIN)
                .replace("{public user A}", "sip:userA@ims." + DOMAIN)
                .replace("{public user B}", "sip:userB@ims." + DOMAIN)
                .replace("{P-CSCF}", "sip:" + serverAddress() + ";lr")
                .replace("{ICSI}", "urn:urn-7:3gpp-service.ims.icsi." + id)
                .replace("{tag}", "+g.3gpp." + id)
                .replace("{.sds}", data)
                .replace("{info}", "application/vnd.3gpp." + id + "-info+xml")
                .replace("{service}", id);
    }

    private String valueIn(Message other, String element) {
        List<String> values = View.of(other, service()).read(Element.named(element));
        return values.isEmpty() ? "not present" : String.join(", ", values);
    }

    String serverAddress() {
        return spot.honest().events().stream()
                .map(Event::entry)
                .flatMap(entry -> entry instanceof Entry.User user ? Stream.of(user.request()) : Stream.empty())
                .flatMap(action -> Stream.ofNullable(action.parameters().get("server")))
                .findFirst()
                .orElseThrow();
    }

    /** What this message answers, acknowledges or reports on; for another request in a dialog, what began that. */
    SipMessage request() {
        SipMessage sip = sip();
        boolean sameTransaction = sip.isResponse() || sip.isRequest("ACK") || sip.isRequest("PRACK");
        Stream<SipMessage> related = earlier().stream()
                .flatMap(other -> other instanceof SipMessage request && request.isRequest()
                        ? Stream.of(request)
                        : Stream.empty())
                .filter(request -> request.callId().equals(sip.callId()));
        return (sameTransaction
                        ? related.filter(request -> request.isRequest(sip.isResponse() ? sip.method() : "INVITE"))
                                .reduce((older, newer) -> newer)
                        : related.findFirst())
                .orElseThrow();
    }

    /** The last message before this one, of either side, that has this summary. */
    Message latest(String summary) {
        return earlier.stream()
                .filter(other -> other.summary().equals(summary))
                .reduce((older, newer) -> newer)
                .orElseThrow();
    }

    List<String> read(String element) {
        return View.of(message, service()).read(Element.named(element));
    }

    List<String> readRequest(String element) {
        return View.of(request(), service()).read(Element.named(element));
    }

    boolean is(String summary) {
        return message.summary().matches(summary);
    }

    boolean has(String element) {
        return !read(element).isEmpty();
    }

    /** Whether the step's wording has these words. */
    boolean says(String words) {
        return spot.text().contains(words);
    }

    SipMessage sip() {
        return (SipMessage) message;
    }

    Service service() {
        return spot.service();
    }

    /** Nothing when the two are equal. */
    static Stream<String> differs(String what, Object expected, Object actual) {
        return expected.equals(actual)
                ? Stream.empty()
                : Stream.of(what + ": expected " + expected + ", got " + actual);
    }
}
