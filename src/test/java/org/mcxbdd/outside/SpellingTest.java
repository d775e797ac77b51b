package org.mcxbdd.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Named.named;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.outside.Meeting.UNREGISTERED;
import static org.mcxbdd.outside.Outcomes.assertClean;
import static org.mcxbdd.outside.Outcomes.assertFails;
import static org.mcxbdd.outside.Outcomes.assertKept;
import static org.mcxbdd.outside.Outcomes.assertSays;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.testing.UeMessages.octets;

import java.util.Base64;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.RawSip;
import org.mcxbdd.testing.UeMessages;

/** Legal messages that other tools have misread. */
class SpellingTest {
    @SideBySide
    @Test
    void theLargestExpiryIsReadAndEchoedWhole() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            RawSip ok = meeting.subscribe(meeting.write.subscribeAlias());

            assertEquals("4294967295", ok.header("Expires"));
            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void theLargestSignedExpiryFails() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            meeting.ue.send(meeting.write.subscribeAlias().with("Expires", "2147483647"));

            assertSays(assertFails(meeting.record(), "3", "5.3.36.4-1/Expires"), "4294967295", "got 2147483647");
        }
    }

    @SideBySide
    @Test
    void theLargestExpiryOfAContactIsEchoedWhole() throws Exception {
        try (Meeting meeting = new Meeting(UDP).begin("5.3.36-mcptt").after("switch-on")) {
            RawSip register = meeting.write.register("mcptt").without("Expires");

            RawSip ok = meeting.ue.exchange(register.replace(";audio", ";audio;expires=4294967295"), 200);

            assertEquals("4294967295", ok.find("Contact:.*;expires=([^;\r]*)"));
            assertSays(assertVerdict(Verdict.INCONC, meeting.record()), "got 4294967295");
        }
    }

    static Stream<Named<UnaryOperator<RawSip>>> bodies() {
        String signalling = "mcdata-signalling\r\n";
        return Stream.of(
                named("a padded part length", sds -> sds.replace(signalling, signalling + "Content-Length:    39\r\n")),
                named("a base64 part", sds -> inBase64(sds, UeMessages.SIGNALLING)),
                named("a quoted boundary", sds -> bounded(sds, "part:7 x", "\"part:7 x\"")),
                named("a boundary with a plus", sds -> bounded(sds, "a+b", "a+b")),
                named("a boundary with a bracket", sds -> bounded(sds, "a(b", "\"a(b\"")),
                named("an empty line in a part", sds -> sds.replace("<list>", "\r\n\r\n<list>")),
                named("nothing after the last delimiter", sds -> sds.replace("--cut--\r\n", "--cut--")));
    }

    @SideBySide
    @ParameterizedTest
    @MethodSource("bodies")
    void aBinaryBodyPassesAndIsKeptByteForByte(UnaryOperator<RawSip> respell) throws Exception {
        try (Meeting meeting = awaitingShortData()) {
            RawSip message = respell.apply(meeting.write.shortData());

            meeting.ue.exchange(message, 202);

            assertKept(assertClean(meeting.record()), message);
        }
    }

    @SideBySide
    @Test
    void aBase64PartIsJudgedByWhatItHolds() throws Exception {
        try (Meeting meeting = awaitingShortData()) {
            String askingForRead = UeMessages.SIGNALLING.substring(0, 38) + octets("82");

            meeting.ue.send(inBase64(meeting.write.shortData(), askingForRead));

            assertFails(meeting.record(), "2", "5.5.3.8.1-1/signalling/disposition-request");
        }
    }

    private static Meeting awaitingShortData() throws Exception {
        return new Meeting(UDP, UNREGISTERED, "pc_MCData_SDS=true")
                .begin("5.3C.1-mcdata-sds-one-to-one")
                .after("switch-on", "send-sds");
    }

    private static RawSip inBase64(RawSip message, String signalling) {
        return message.replace(
                "\r\n" + UeMessages.SIGNALLING,
                "Content-Transfer-Encoding: base64\r\n\r\n"
                        + Base64.getEncoder().encodeToString(signalling.getBytes(ISO_8859_1)));
    }

    private static RawSip bounded(RawSip message, String boundary, String parameter) {
        return message.replace("--cut", "--" + boundary).replace("=cut", "=" + parameter);
    }

    @SideBySide
    @Test
    void twoMessagesInOneWriteAreTwoMessages() throws Exception {
        try (Meeting meeting = new Meeting(TCP).begin("5.3.36-mcptt").after("switch-on")) {
            meeting.ue.send(meeting.write.register("mcptt") + "" + meeting.write.authorise("mcptt"));
            meeting.after("subscribe-alias").subscribe(meeting.write.subscribeAlias());

            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void aKeepAliveAndThenOneByteAWriteAreOneMessage() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            RawSip subscribe = meeting.write.subscribeAlias();

            meeting.ue.send("\r\n\r\n");
            for (char octet : subscribe.toString().toCharArray()) {
                meeting.ue.send(octet);
            }
            meeting.ue.accept("NOTIFY");

            ScenarioRecord record = assertClean(meeting.record());
            assertKept(record, subscribe);
            assertEquals(Entry.Role.BACKGROUND, assertKept(record, "\r\n\r\n").role());
        }
    }

    @SideBySide
    @ParameterizedTest
    @ValueSource(ints = {5_000, 60_000})
    void aLargeDatagramIsReadWhole(int size) throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            RawSip small = meeting.write.subscribeAlias().plus("X-Padding: ");
            RawSip large =
                    small.with("X-Padding", "x".repeat(size - small.toString().length()));

            meeting.subscribe(large);

            assertEquals(
                    size,
                    assertKept(assertClean(meeting.record()), large).bytes().length());
        }
    }

    @SideBySide
    @Test
    void aDatagramNeedsNoContentLength() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            meeting.ue.send(withoutLength(meeting.write.subscribeAlias()));
            meeting.ue.send(withoutLength(meeting.ue.request("NOTIFY").response("200 OK")));

            assertClean(meeting.record());
        }
    }

    private static String withoutLength(RawSip message) {
        return String.join("\r\n", message.head()) + "\r\n\r\n" + message.body();
    }

    @SideBySide
    @ParameterizedTest
    @ValueSource(strings = {"mcptt", "mcvideo"})
    void twoIcsisInOneStringAreOneContactForBothServices(String service) throws Exception {
        try (Meeting meeting = new Meeting(UDP).begin("5.3.33-" + service).after("switch-on")) {
            RawSip register = meeting.write.register("mcptt", "mcvideo");

            RawSip ok = meeting.ue.exchange(register, 200);
            meeting.ue.exchange(meeting.write.authorise(service), 200);
            meeting.ue.accept("MESSAGE");

            assertEquals(1, ok.headers("Contact").size());
            assertEquals(register.find("(icsi-ref=\".+,.+\")"), ok.find("(icsi-ref=\".*\")"));
            assertClean(meeting.record());
        }
    }
}
