package org.mcxbdd.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.outside.Meeting.UNREGISTERED;
import static org.mcxbdd.outside.Outcomes.assertClean;
import static org.mcxbdd.outside.Outcomes.assertFails;
import static org.mcxbdd.outside.Outcomes.assertKept;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.testing.RawUe.PATIENCE_SECONDS;
import static org.mcxbdd.testing.UeMessages.octets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.RawSip;

/** A group call, with the packets that go beside it. */
class CallTest {
    private static final String RECEIVER_REPORT = octets("80c90001 0a0b0c0d");
    private static final String SOURCE_DESCRIPTION = octets("81ca0003 0a0b0c0d 01047565 37780000");
    private static final String FLOOR_REQUEST = octets("80cc0003 0a0b0c0d 4d435054 0d028000");
    private static final String FLOOR_ACK = octets("8acc0004 0a0b0c0d 4d435054 0a020000 0c020100");
    private static final String RTP = octets("80610001 00000140 0a0b0c0d f47c");
    private static final String BINDING_REQUEST = octets("00010000 2112a442") + "transaction1";
    private static final int FLOOR_GRANTED_ASKING_FOR_ACK = 0x91;

    @AutoClose
    private final DatagramSocket audio = socket();

    @AutoClose
    private final DatagramSocket control = socket();

    private int serverAudio;
    private int serverControl;

    @SideBySide
    @Test
    void floorControlFromAnotherPortIsRecordedWithItsTrueSource() throws Exception {
        try (Meeting meeting = inCall("5.3A.11-mcptt");
                DatagramSocket other = socket()) {
            send(other, FLOOR_REQUEST, serverControl);
            await(control, FLOOR_GRANTED_ASKING_FOR_ACK);
            send(other, FLOOR_ACK, serverControl);

            ScenarioRecord record = assertVerdict(Verdict.PASS, meeting.record());
            assertEquals(
                    other.getLocalPort(),
                    assertKept(record, FLOOR_REQUEST).hop().source().port());
        }
    }

    @SideBySide
    @Test
    void aCompoundPacketIsSplitAndKeptWhole() throws Exception {
        try (Meeting meeting = inCall("5.3A.11-mcptt")) {
            String compound = RECEIVER_REPORT + SOURCE_DESCRIPTION + FLOOR_REQUEST;

            getTheFloor(compound);

            assertEquals(
                    Entry.Role.PROCEDURE,
                    assertKept(assertClean(meeting.record()), compound).role());
        }
    }

    @SideBySide
    @Test
    void speechReportsAndIceChecksDecideNothing() throws Exception {
        try (Meeting meeting = inCall("5.3A.11-mcptt")) {
            send(audio, RTP, serverAudio);
            send(control, RECEIVER_REPORT, serverControl);
            for (int port : List.of(serverAudio, serverAudio + 1, serverControl)) {
                send(audio, BINDING_REQUEST, port);
                assertEquals(
                        octets("0101") + "transaction1",
                        await(audio, 0x01).replaceFirst("(?s)(..).{6}(.{12}).*", "$1$2"));
            }

            getTheFloor(FLOOR_REQUEST);

            ScenarioRecord record = assertClean(meeting.record());
            for (String packet : List.of(RTP, RECEIVER_REPORT, BINDING_REQUEST)) {
                assertEquals(Entry.Role.BACKGROUND, assertKept(record, packet).role());
            }
        }
    }

    @SideBySide
    @Test
    void aMalformedFloorRequestFailsAndTheCallIsEnded() throws Exception {
        try (Meeting meeting = inCall("5.3A.11-mcptt")) {
            String fieldTooLong = FLOOR_REQUEST.replace(octets("0d02"), octets("0d40"));

            send(control, fieldTooLong, serverControl);

            RawSip bye = meeting.ue.accept("BYE");
            ScenarioRecord record = assertVerdict(Verdict.FAIL, meeting.record());
            assertEquals("1", record.stoppedAt().orElseThrow().label());
            assertKept(record, fieldTooLong);
            assertKept(record, bye.response("200 OK"));
        }
    }

    @SideBySide
    @Test
    void aWrongInviteIsRefusedSoThatNoCallIsLeftRinging() throws Exception {
        try (Meeting meeting = new Meeting(UDP, UNREGISTERED).begin("5.3A.1-mcptt-no-implicit-request")) {
            RawSip invite = meeting.write.groupCall(audio.getLocalPort(), control.getLocalPort());

            meeting.after("switch-on", "start-call").ue.exchange(invite.with("Answer-Mode", "Manual"), 480);

            assertFails(meeting.record(), "2", "5.5.2.5.1-1/Answer-Mode");
        }
    }

    private Meeting inCall(String scenario) throws Exception {
        Meeting meeting = new Meeting(UDP, UNREGISTERED).begin(scenario).after("switch-on", "start-call");
        RawSip ok = meeting.ue.exchange(meeting.write.groupCall(audio.getLocalPort(), control.getLocalPort()), 200);
        serverAudio = Integer.parseInt(ok.find("m=audio (\\d+)"));
        serverControl = Integer.parseInt(ok.find("m=application (\\d+)"));
        meeting.ue.send(meeting.write.inDialog("ACK", 1, ok));
        return meeting.after("request-floor");
    }

    private void getTheFloor(String request) throws IOException {
        send(control, request, serverControl);
        await(control, FLOOR_GRANTED_ASKING_FOR_ACK);
        send(control, FLOOR_ACK, serverControl);
    }

    private static DatagramSocket socket() {
        try {
            DatagramSocket socket = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0));
            socket.setSoTimeout(PATIENCE_SECONDS * 1000);
            return socket;
        } catch (SocketException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void send(DatagramSocket from, String bytes, int port) throws IOException {
        from.send(new DatagramPacket(bytes.getBytes(ISO_8859_1), bytes.length(), from.getLocalAddress(), port));
    }

    private static String await(DatagramSocket socket, int firstOctet) throws IOException {
        while (true) {
            DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
            socket.receive(packet);
            if ((packet.getData()[0] & 0xff) == firstOctet) {
                return new String(packet.getData(), 0, packet.getLength(), ISO_8859_1);
            }
        }
    }
}
