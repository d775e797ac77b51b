package org.mcxbdd.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Named.named;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.outside.Meeting.UNREGISTERED;
import static org.mcxbdd.outside.Outcomes.assertKept;
import static org.mcxbdd.outside.Outcomes.assertSays;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.testing.RawUe.PATIENCE_SECONDS;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.RawSip;
import org.mcxbdd.testing.UeMessages;
import org.mcxbdd.transport.Network;

/** A message at each limit passes, and one past it gets a finding that names the limit. */
class LimitsTest {
    @TempDir
    private Path directory;

    /** Makes a message as large as the number says, in one respect. */
    private interface Growth {
        RawSip to(RawSip message, int size);
    }

    private static Arguments limit(String name, Growth growth, int most, String told) {
        return Arguments.of(named(name, growth), most, told);
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                limit("bytes", LimitsTest::bytes, Limits.MESSAGE_BYTES, "larger than %d bytes"),
                limit("headers", LimitsTest::headers, Limits.HEADERS, "more than %d header fields"),
                limit("MIME parts", LimitsTest::parts, Limits.MIME_PARTS, "more than %d MIME parts"),
                limit("MIME nesting", LimitsTest::nesting, Limits.MIME_NESTING, "nested more than %d deep"),
                limit("XML depth", LimitsTest::depth, Limits.XML_DEPTH, "nested more than %d deep"));
    }

    private static RawSip bytes(RawSip message, int size) {
        return message.with(
                "X-Pad", "x".repeat(size - message.plus("X-Pad: ").toString().length()));
    }

    /** The head holds the start line, and lacks Content-Length. */
    private static RawSip headers(RawSip message, int count) {
        return message.plus(
                Collections.nCopies(count - message.head().size(), "X-Pad: x").toArray(String[]::new));
    }

    private static RawSip parts(RawSip message, int count) {
        String padding = "--cut\r\n" + RawSip.part("text/plain", "x") + "\r\n";
        return message.replace("--cut--", padding.repeat(count - 1) + "--cut--");
    }

    private static RawSip nesting(RawSip message, int levels) {
        RawSip nested = message;
        for (int level = 2; level <= levels; level++) {
            String inner = RawSip.part(nested.header("Content-Type"), nested.body());
            nested = nested.withBody(
                    "multipart/mixed;boundary=b" + level, RawSip.multipart("b" + level, List.of(inner)));
        }
        return nested;
    }

    /** In a part of its own, since the tables allow no extension in the info document. */
    private static RawSip depth(RawSip message, int levels) {
        String part = RawSip.part("application/example+xml", "<x>".repeat(levels) + "</x>".repeat(levels));
        return message.replace("--cut--", "--cut\r\n" + part + "\r\n--cut--");
    }

    @SideBySide
    @ParameterizedTest
    @MethodSource("limits")
    void aMessageAtALimitIsReadWhole(Growth growth, int most) throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            RawSip message = growth.to(meeting.write.subscribeAlias(), most);

            meeting.subscribe(message);

            assertKept(assertVerdict(Verdict.PASS, meeting.record()), message);
        }
    }

    @SideBySide
    @ParameterizedTest
    @MethodSource("limits")
    void onePastALimitFailsAtOnce(Growth growth, int most, String told) throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            sendUntilRefused(meeting, growth.to(meeting.write.subscribeAlias(), most + 1));

            ScenarioRecord record = assertVerdict(Verdict.FAIL, meeting.record());
            assertSays(record, "step 3", String.format(Locale.ROOT, told, most));
        }
    }

    @SideBySide
    @Test
    void anSdpWithTooManyLinesFails() throws Exception {
        try (Meeting meeting = new Meeting(TCP, UNREGISTERED).begin("5.3A.1-mcptt-no-implicit-request")) {
            RawSip invite = meeting.write.groupCall(meeting.ue.port(), meeting.ue.port());

            meeting.after("switch-on", "start-call")
                    .ue
                    .send(invite.replace(
                            "mc_granted\r\n", "mc_granted\r\n" + "a=sendrecv\r\n".repeat(Limits.SDP_LINES)));

            assertSays(assertVerdict(Verdict.FAIL, meeting.record()), "more than " + Limits.SDP_LINES + " lines");
        }
    }

    /** Each would pass if its entity were expanded. */
    @SideBySide
    @ParameterizedTest
    @ValueSource(strings = {"'" + UeMessages.USER_A + "'", "SYSTEM 'FILE'"})
    void noEntityIsExpanded(String definition) throws Exception {
        Path file = Files.writeString(directory.resolve("user.txt"), UeMessages.USER_A);
        String doctype = "<!DOCTYPE mcpttinfo [<!ENTITY user "
                + definition.replace("FILE", file.toUri().toString()) + ">]>";
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            meeting.ue.send(meeting.write
                    .subscribeAlias()
                    .replace(UeMessages.USER_A, "&user;")
                    .replace("<mcpttinfo ", doctype + "<mcpttinfo "));

            assertSays(assertVerdict(Verdict.FAIL, meeting.record()), "step 3", "DOCTYPE", "limits/size");
        }
    }

    @SideBySide
    @Test
    void anExternalDtdIsNeverFetched() throws Exception {
        try (ServerSocket web = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            String doctype = "<!DOCTYPE mcpttinfo SYSTEM 'http://127.0.0.1:" + web.getLocalPort() + "/info.dtd'>";

            meeting.ue.send(meeting.write.subscribeAlias().replace("<mcpttinfo ", doctype + "<mcpttinfo "));

            assertSays(assertVerdict(Verdict.FAIL, meeting.record()), "step 3", "DOCTYPE", "limits/size");
            web.setSoTimeout(1);
            assertThrows(SocketTimeoutException.class, web::accept);
        }
    }

    @SideBySide
    @ParameterizedTest(name = "{0} more than the limit: {1}")
    @CsvSource({"0, PASS", "1, FAIL"})
    void connectionsAreLimited(int excess, Verdict verdict) throws Exception {
        List<Socket> idle = new ArrayList<>();
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            while (idle.size() < Network.MAX_CONNECTIONS + excess) {
                Socket connection = new Socket(meeting.ue.address(), meeting.ue.serverPort());
                idle.add(connection);
                connection.setSoTimeout(PATIENCE_SECONDS * 1000);
                if (idle.size() <= Network.MAX_CONNECTIONS) {
                    connection.getOutputStream().write("\r\n\r\n".getBytes(UTF_8));
                    assertEquals('\r', connection.getInputStream().read());
                }
            }

            if (excess == 0) {
                meeting.subscribe(meeting.write.subscribeAlias());
            }

            ScenarioRecord record = assertVerdict(verdict, meeting.record());
            assertEquals(Collections.nCopies(excess, "procedure/limit"), Rig.brokenRules(record));
        } finally {
            for (Socket connection : idle) {
                connection.close();
            }
        }
    }

    @SideBySide
    @Test
    void messagesAreLimitedEvenWhenTheyAreKeepAlives() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            sendUntilRefused(meeting, "\r\n\r\n".repeat(10_001));

            assertSays(pastLimit(meeting.record()), "messages", "at most 10000");
        }
    }

    @SideBySide
    @Test
    void theBytesOfAScenarioAreLimited() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            RawSip large = meeting.write.toServer("OPTIONS", "mcptt").withBody("text/plain", "x".repeat(200_000));

            sendUntilRefused(meeting, large.toString().repeat(84));

            assertSays(pastLimit(meeting.record()), "bytes", "at most 16777216");
        }
    }

    @SideBySide
    @Test
    void messagesThatNoStepTakesAreLimited() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            for (int copy = 0; copy < 6; copy++) {
                sendUntilRefused(meeting, bytes(meeting.write.affiliate(), 200_000));
            }

            assertSays(pastLimit(meeting.record()), "no step has taken", "at most 1048576");
        }
    }

    private static void sendUntilRefused(Meeting meeting, Object bytes) throws IOException {
        try {
            meeting.ue.send(bytes);
        } catch (SocketException closed) {
            // Past a limit, the server need not take the rest.
        }
    }

    /** A flood ends the scenario at whichever step is running by then. */
    private static ScenarioRecord pastLimit(ScenarioRecord record) {
        assertEquals(List.of("procedure/limit"), Rig.brokenRules(Rig.assertVerdict(Verdict.FAIL, record)));
        return record;
    }
}
