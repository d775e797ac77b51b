package org.mcxbdd.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.RadioMessage;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;

/** Builds a sample record. Events come first, then the step that they belong to. */
public final class Recording {
    private final ScenarioInfo info;
    private final List<Event> events = new ArrayList<>();
    private final List<StepRecord> top = new ArrayList<>();
    private List<StepRecord> steps = top;
    private Instant now = Records.START;
    private Instant stepStart = now;
    private Instant outerStart = now;
    private int number;
    private int outerNumber;
    private long waited;
    private boolean preamble;
    private List<List<String>> table = List.of();
    private String reason;

    public Recording(ScenarioInfo info) {
        this.info = info;
    }

    public Recording event(Entry entry) {
        now = now.plusNanos(3_250_000);
        events.add(new Event(events.size(), now, number, entry));
        return this;
    }

    public Recording user(String action, String text) {
        return event(new Entry.User(new UserRequest(action, "mcptt", Map.of(), text), null));
    }

    public Recording note(String text) {
        return event(new Entry.Note(text));
    }

    public Recording radio(RadioMessage message, Entry.Bearer bearer) {
        return event(new Entry.Radio(message, bearer));
    }

    public Recording connect() {
        return radio(RadioMessage.CONNECTION_REQUEST_MO, null)
                .radio(RadioMessage.CONNECTION_SETUP, null)
                .radio(RadioMessage.SERVICE_REQUEST, null)
                .radio(RadioMessage.RECONFIGURATION, new Entry.Bearer(5, 69))
                .radio(RadioMessage.RECONFIGURATION_COMPLETE, null);
    }

    public Recording sip(Direction direction, Bytes bytes) {
        return sip(direction, bytes, Entry.Role.PROCEDURE);
    }

    public Recording sip(Direction direction, Bytes bytes, Entry.Role role) {
        String line = bytes.latin1().lines().findFirst().orElseThrow();
        String summary = line.startsWith("SIP/2.0 ") ? line.substring(8) : line.substring(0, line.indexOf(' '));
        return event(new Entry.Packet(Entry.Protocol.SIP, hop(direction, Transport.UDP, 0), bytes, summary, role));
    }

    public Recording sip(Direction direction, Bytes bytes, String summary) {
        return packet(Entry.Protocol.SIP, hop(direction, Transport.UDP, 0), bytes, summary);
    }

    public Recording msrp(Direction direction, Bytes bytes) {
        return packet(Entry.Protocol.MSRP, hop(direction, Transport.TCP, 2), bytes, "MSRP SEND");
    }

    public Recording control(Direction direction, Bytes bytes) {
        return packet(Entry.Protocol.MEDIA_CONTROL, hop(direction, Transport.UDP, 4), bytes, "Floor Request");
    }

    private Recording packet(Entry.Protocol protocol, Hop hop, Bytes bytes, String summary) {
        return event(new Entry.Packet(protocol, hop, bytes, summary, Entry.Role.PROCEDURE));
    }

    private static Hop hop(Direction direction, Transport transport, int offset) {
        Hop.Endpoint ue = new Hop.Endpoint("127.0.0.1", 41000 + offset);
        Hop.Endpoint server = new Hop.Endpoint("127.0.0.1", 42000 + offset);
        return direction == Direction.FROM_UE
                ? new Hop(direction, transport, ue, server)
                : new Hop(direction, transport, server, ue);
    }

    public Recording waits(long milliseconds) {
        now = now.plusMillis(milliseconds);
        waited += milliseconds;
        return this;
    }

    /** Gives the next step a data table. */
    public Recording table(List<List<String>> rows) {
        table = rows;
        return this;
    }

    /** Gives the next step a reason. */
    public Recording because(String why) {
        reason = why;
        return this;
    }

    public Recording step(String keyword, String label, String text, Verdict verdict, Check... checks) {
        steps.add(step(number++, keyword, label, text, verdict, stepStart, List.of(checks), List.of()));
        return this;
    }

    public Recording skipped(String label, String text, String why) {
        return because(why).step("And", label, text, Verdict.NOT_APPLICABLE);
    }

    public Recording notReached(String keyword, String label, String text) {
        return step(keyword, label, text, null);
    }

    /** The steps up to {@link #leave} are nested in one. */
    public Recording enter(boolean inPreamble) {
        preamble = inPreamble;
        outerNumber = number++;
        outerStart = now;
        steps = new ArrayList<>();
        return this;
    }

    public Recording leave(String keyword, String text, Verdict verdict) {
        top.add(step(outerNumber, keyword, null, text, verdict, outerStart, List.of(), List.copyOf(steps)));
        steps = top;
        preamble = false;
        return this;
    }

    private StepRecord step(
            int at,
            String keyword,
            String label,
            String text,
            Verdict verdict,
            Instant start,
            List<Check> checks,
            List<StepRecord> nested) {
        StepRecord step = new StepRecord(
                at,
                keyword,
                label,
                text,
                table,
                info.location().replaceFirst("\\d+$", String.valueOf(10 + at)),
                preamble,
                verdict,
                reason,
                verdict == null ? null : start,
                Duration.between(start, now).toMillis(),
                checks,
                nested);
        table = List.of();
        reason = null;
        stepStart = now;
        return step;
    }

    public ScenarioRecord record(Verdict verdict, String why) {
        long duration = Duration.between(Records.START, now).toMillis();
        return new ScenarioRecord(
                info, verdict, why, Records.START, duration, waited, List.copyOf(top), List.copyOf(events));
    }
}
