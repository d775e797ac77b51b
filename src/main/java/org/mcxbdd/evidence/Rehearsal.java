package org.mcxbdd.evidence;

import java.time.Instant;
import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.RadioMessage;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;

/** The contents of the throwaway pack that warms up the report writers. Nothing of it reaches a real pack. */
final class Rehearsal {
    private static final String TEXT = "rehearsal";

    private Rehearsal() {}

    static RunRecord run(RunRecord real) {
        List<ScenarioInfo> none = List.of();
        return new RunRecord(
                TEXT,
                real.start(),
                real.start(),
                Verdict.ERROR,
                real.setup(),
                List.of(),
                List.of(),
                none,
                none,
                List.of());
    }

    static ScenarioRecord scenario() {
        Instant now = Instant.now();
        Hop.Endpoint end = new Hop.Endpoint("127.0.0.1", 5060);
        Entry packet = new Entry.Packet(
                Entry.Protocol.SIP,
                new Hop(Direction.FROM_UE, Transport.UDP, end, end),
                Bytes.ofUtf8("OPTIONS sip:127.0.0.1 SIP/2.0\r\n\r\n"),
                TEXT,
                Entry.Role.PROCEDURE);
        Entry radio = new Entry.Radio(RadioMessage.CONNECTION_RELEASE, null);
        Check check = new Check(TEXT, Check.Severity.ERROR, TEXT, TEXT, TEXT, TEXT, Check.Outcome.BROKEN, null);
        StepRecord step = new StepRecord(
                0, "Then", "1", TEXT, List.of(), TEXT, false, Verdict.FAIL, null, now, 0, List.of(check), List.of());
        return new ScenarioRecord(
                new ScenarioInfo(TEXT, null, null, TEXT, TEXT, TEXT, TEXT, List.of()),
                Verdict.FAIL,
                TEXT,
                now,
                0,
                0,
                List.of(step),
                List.of(new Event(0, now, 0, packet), new Event(1, now, 0, radio)));
    }
}
