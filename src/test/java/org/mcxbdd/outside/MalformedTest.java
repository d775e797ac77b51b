package org.mcxbdd.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Named.named;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.outside.Meeting.UNREGISTERED;
import static org.mcxbdd.outside.Outcomes.assertKept;
import static org.mcxbdd.outside.Outcomes.assertSays;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.testing.UeMessages.octets;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.RawSip;

/** A message that is broken is a finding that names the fault, and its bytes are kept. */
class MalformedTest {
    private static Arguments fault(String name, Function<RawSip, Object> edit, String told) {
        return Arguments.of(named(name, edit), told);
    }

    static Stream<Arguments> requests() {
        return Stream.of(
                fault("not SIP", sip -> octets("16030100a5 ff00fe"), "can be read"),
                fault("another version", sip -> sip.toString().replaceFirst("2\\.0", "7.0"), "7.0"),
                fault("no Call-ID", sip -> sip.without("Call-ID"), "Call-ID"),
                fault("no Via", sip -> sip.without("Via"), "Via"),
                fault("a From without its bracket", sip -> sip.with("From", "<sip:unit7@;tag=1"), "From"),
                fault("two From headers", sip -> sip.plus("From: <sip:other@example.org>;tag=2"), "From"),
                fault("the CSeq of another method", sip -> sip.with("CSeq", "1 INVITE"), "CSeq"),
                fault("a line that is no header", sip -> sip.plus("no colon here"), "no colon here"),
                fault("an expiry past 32 bits", sip -> sip.with("Expires", "4294967296"), "4294967296"),
                fault("a Content-Length that is too long", MalformedTest::overstated, "Content-Length"),
                fault("a multipart that is never closed", sip -> sip.replace("--cut--", ""), "clos"),
                fault("XML that is not well-formed", sip -> sip.replace("</anyExt>", ""), "anyExt"));
    }

    @SideBySide
    @ParameterizedTest
    @MethodSource("requests")
    void aMalformedDatagramFailsTheStepThatWaits(Function<RawSip, Object> edit, String told) throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            Object sent = edit.apply(meeting.write.subscribeAlias());

            meeting.ue.send(sent);

            assertReported(meeting.record(), "3", sent, told);
        }
    }

    static Stream<Arguments> responses() {
        return Stream.of(
                fault("no To tag", ok -> ok.replace(";tag=ue", ""), "To;tag"),
                fault("another branch", ok -> ok.replace("z9hG4bK", "z9hG4bKx"), "procedure/transaction"),
                fault("no Via", ok -> ok.without("Via"), "Via"),
                fault("a status of two digits", ok -> ok.withStartLine("SIP/2.0 20 OK"), "20"));
    }

    @SideBySide
    @ParameterizedTest
    @MethodSource("responses")
    void aMalformedResponseFailsTheStepThatWaits(Function<RawSip, Object> edit, String told) throws Exception {
        try (Meeting meeting = new Meeting(UDP, UNREGISTERED).begin("5.3.33-mcptt")) {
            Object sent = edit.apply(meeting.ue.request("MESSAGE").response("200 OK"));

            meeting.ue.send(sent);

            assertReported(meeting.record(), "3", sent, told);
        }
    }

    @SideBySide
    @Test
    void aBodyThatNeverCompletesOnTcpIsAFindingWhenTheTimeIsUp() throws Exception {
        try (Meeting meeting = new Meeting(TCP, UNREGISTERED, "timers.message=200ms").holding("subscribe-alias")) {
            meeting.begin("5.3.36-mcptt").after("switch-on", "subscribe-alias");
            String sent = overstated(meeting.write.subscribeAlias());

            meeting.ue.send(sent);
            meeting.finishAction();

            assertReported(meeting.record(), "3", sent, "the body stops 10 bytes short");
        }
    }

    @SideBySide
    @Test
    void aConnectionThatEndsInAMessageIsAFindingAtOnce() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            String half = meeting.write.subscribeAlias().toString().substring(0, 300);

            meeting.ue.send(half);
            meeting.ue.hangUp();

            assertReported(meeting.record(), "3", half, "stops before the end of the headers");
        }
    }

    @SideBySide
    @Test
    void halfAMessageAfterTheLastStepIsNotOverlooked() throws Exception {
        try (Meeting meeting = new Meeting(TCP, UNREGISTERED).begin("5.3.33-mcptt")) {
            String half = meeting.write.affiliate().toString().substring(0, 300);

            meeting.ue.send(meeting.ue.request("MESSAGE").response("200 OK") + half);

            assertReported(meeting.record(), "4", half, "procedure/unexpected");
        }
    }

    private static String overstated(RawSip message) {
        return message.toString()
                .replace(
                        "Length: " + message.body().length(),
                        "Length: " + (message.body().length() + 10));
    }

    private static void assertReported(ScenarioRecord record, String step, Object sent, String told) {
        assertVerdict(Verdict.FAIL, record);
        assertEquals(step, record.stoppedAt().orElseThrow().label());
        assertFalse(Rig.brokenRules(record).contains("procedure/missing"), "It was taken for silence");
        assertSays(record, told);
        assertKept(record, sent);
    }
}
