package org.mcxbdd.misbehaviour;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.testing.SipTexts;

/** Well-formed messages that no step expects. */
final class Strays {
    static final String RULE = "procedure/unexpected";

    private Strays() {}

    static SipMessage message() {
        return SipTexts.request(
                "Via: SIP/2.0/UDP 127.0.0.1;rport;branch=z9hG4bK-stray",
                "Max-Forwards: 70",
                "From: <sip:userA@ims.mcptt-op.gov>;tag=stray",
                "To: <sip:server@mcx.example>",
                "Call-ID: stray",
                "CSeq: 1 MESSAGE",
                "Content-Length: 0");
    }

    /** The same request once more, as a transaction of its own. */
    static SipMessage anew(SipMessage request) {
        return SipMessage.parse(Bytes.ofLatin1(request.bytes()
                .latin1()
                .replaceFirst("branch=z9hG4bK", "branch=z9hG4bK-anew")
                .replaceFirst("Call-ID: ", "Call-ID: anew-")));
    }

    /** Runs a scenario again, with a stray message in the wait of this step. */
    static ScenarioRecord during(Spot wait, Message stray) {
        return wait.again()
                .duringWait(wait.ordinalAmong(Spot::waits), relay -> relay.add(stray))
                .shipped(wait.id());
    }
}
