package org.mcxbdd.codec.rtcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.rtcp.ControlField.DURATION;
import static org.mcxbdd.codec.rtcp.ControlField.FLOOR_INDICATOR;
import static org.mcxbdd.codec.rtcp.ControlField.FLOOR_PRIORITY;
import static org.mcxbdd.codec.rtcp.ControlField.GRANTED_PARTY;
import static org.mcxbdd.codec.rtcp.ControlField.GROUP_IDENTITY;
import static org.mcxbdd.codec.rtcp.ControlField.MESSAGE_TYPE;
import static org.mcxbdd.codec.rtcp.ControlField.PERMISSION;
import static org.mcxbdd.codec.rtcp.ControlField.QUEUE_POSITION;
import static org.mcxbdd.codec.rtcp.ControlField.QUEUE_PRIORITY;
import static org.mcxbdd.codec.rtcp.ControlField.REASON_CODE;
import static org.mcxbdd.codec.rtcp.ControlField.REJECT_CAUSE;
import static org.mcxbdd.codec.rtcp.ControlField.REJECT_PHRASE;
import static org.mcxbdd.codec.rtcp.ControlField.SEQUENCE_NUMBER;
import static org.mcxbdd.codec.rtcp.ControlField.SESSION_IDENTITY;
import static org.mcxbdd.codec.rtcp.ControlField.SESSION_TYPE;
import static org.mcxbdd.codec.rtcp.ControlField.SOURCE;
import static org.mcxbdd.codec.rtcp.ControlField.SSRC;
import static org.mcxbdd.codec.rtcp.ControlField.USER_ID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.testing.Damage;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Wire;

class ControlMessageTest {
    private static final long SENDER = 0x11223344L;
    private static final String REQUEST = "80cc0004 11223344 4d435054 00020500 0d028000";
    private static final String CONNECT =
            "90cc0008 11223344 4d435043 01080373 69703a73 40780000 03077369 703a6740 78000000";
    private static final String REPORT = "80c90001 0a0b0c0d 81ca0002 0a0b0c0d 01016100";

    private static ControlMessage of(ControlType type) {
        return ControlMessage.of(type, SENDER);
    }

    private static void assertBytes(String hex, ControlMessage message) {
        assertEquals(Bytes.ofHex(hex), message.bytes());
        assertEquals(List.of(), message.faults());
    }

    @Test
    void floorMessagesAreEncoded() {
        assertBytes(
                REQUEST, of(ControlType.FLOOR_REQUEST).with(FLOOR_PRIORITY, "5").with(FLOOR_INDICATOR, "0x8000"));
        assertBytes(
                "91cc0004 11223344 4d435054 0102001e 0d028000",
                of(ControlType.FLOOR_GRANTED).withAck(true).with(DURATION, "30").with(FLOOR_INDICATOR, "0x8000"));
        assertBytes(
                "8acc0004 11223344 4d435054 0a020000 0c020100",
                of(ControlType.FLOOR_ACK).with(SOURCE, "0").with(MESSAGE_TYPE, "1"));
    }

    @Test
    void sessionAndTransmissionMessagesAreEncoded() {
        assertBytes(
                CONNECT,
                of(ControlType.CONNECT)
                        .with(SESSION_IDENTITY, "sip:s@x")
                        .with(SESSION_TYPE, "3")
                        .with(GROUP_IDENTITY, "sip:g@x")
                        .withAck(true));
        assertBytes(
                "82cc0003 11223344 4d435043 06020000",
                of(ControlType.ACKNOWLEDGE).with(REASON_CODE, "0"));
        assertBytes(
                "80cc0003 11223344 4d435630 00020500",
                of(ControlType.TRANSMISSION_REQUEST).with(FLOOR_PRIORITY, "5"));
    }

    @Test
    void aPacketReadsAsItsTypeAndValues() {
        ControlMessage connect = ControlMessage.decode(Bytes.ofHex(CONNECT));
        assertEquals(ControlType.named("connect"), connect.type());
        assertTrue(connect.ackRequired());
        assertEquals(SENDER, connect.ssrc());
        assertEquals(
                List.of("3", "sip:s@x", "sip:g@x"),
                connect.fields().stream().map(ControlMessage.Field::text).toList());
        assertEquals(
                "Floor Queue Position Info",
                of(ControlType.FLOOR_QUEUE_POSITION_INFO).summary());
    }

    @ParameterizedTest
    @EnumSource(ControlType.class)
    void everyTypeReadsBackEveryFieldOfItsProtocol(ControlType type) {
        List<ControlField> fields = Stream.of(ControlField.values())
                .filter(field -> type.has(field) && field != FLOOR_INDICATOR)
                .toList();
        ControlMessage message = of(type);
        for (ControlField field : fields) {
            message = message.with(field, Integer.toString(10 + field.ordinal()));
        }
        assertEquals(Optional.of(type), message.type());
        assertEquals(List.of(), message.faults());
        for (ControlField field : fields) {
            assertEquals(List.of(Integer.toString(10 + field.ordinal())), message.values(field), field.id());
        }
    }

    @Test
    void aPhraseCanGoWithoutItsCauseButNotTheReverse() {
        ControlMessage deny = of(ControlType.FLOOR_DENY).with(REJECT_CAUSE, "1").with(REJECT_PHRASE, "taken");
        assertBytes("83cc0003 11223344 4d435054 02020001", deny.without(REJECT_PHRASE));
        assertEquals(List.of(), deny.without(REJECT_CAUSE).fields());
    }

    @Test
    void aValueThatCannotBeWrittenIsRefusedWithTheReason() {
        ControlMessage granted = of(ControlType.FLOOR_GRANTED);
        assertEquals(
                "duration must be a number from 0 to 65535, not \"-1\"",
                assertThrows(IllegalArgumentException.class, () -> granted.with(DURATION, "-1"))
                        .getMessage());
        assertEquals(
                "Floor Granted has no reason-code",
                assertThrows(IllegalArgumentException.class, () -> granted.with(REASON_CODE, "0"))
                        .getMessage());
        assertEquals(
                "the value is too long for user-id",
                assertThrows(IllegalArgumentException.class, () -> granted.with(USER_ID, "u".repeat(256)))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80cc0004 11223344 4d435054 00020500      | FRAMING length: says 20 octets but the packet has 16
            80cc0002 11223344 4d435054 00020500      | FRAMING length: says 12 octets but the packet has 16
            80cc0003 11223344 4d435054 06097369      | FRAMING field 6: runs past the end of the packet
            80cc0003 11223344 4d435054 0d018000      | SYNTAX floor-indicator: its length is 1 where 2 is due
            80cc0003 11223344 4d435054 66020500      | DOUBTFUL field 102: is not a known field of MCPT
            87cc0002 11223344 4d435054               | SYNTAX subtype: 7 is no message of MCPT
            a0cc0003 11223344 4d435054 00020509      | FRAMING padding: the count of 9 octets cannot be right
            """)
    void aMalformedPacketNamesItsFault(String hex, String fault) {
        ControlMessage message = MediaDatagram.read(Bytes.ofHex(hex)).controls().get(0);
        assertEquals(
                List.of(fault),
                message.faults().stream()
                        .map(found -> found.kind() + " " + found)
                        .toList());
    }

    @Test
    void paddingOfThePacketIsNoField() {
        ControlMessage padded = ControlMessage.decode(Bytes.ofHex("a0cc0004 11223344 4d435054 00020700 00000004"));
        assertEquals(
                List.of("7"),
                padded.fields().stream().map(ControlMessage.Field::text).toList());
        assertEquals(List.of(), padded.faults());
    }

    @Test
    void aCompoundPacketIsSplit() {
        MediaDatagram datagram = MediaDatagram.read(Bytes.ofHex(REPORT + REQUEST + CONNECT));
        assertEquals(
                List.of(Bytes.ofHex(REQUEST), Bytes.ofHex(CONNECT)),
                datagram.controls().stream().map(ControlMessage::bytes).toList());
        assertEquals("RTCP receiver report, RTCP source description, Floor Request, Connect", datagram.summary());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80c90001 0a0b0c0d                            | RTCP receiver report
            80cc0002 11223344 506f4331                   | RTCP APP
            80e30001 000000a0 11223344 f0                | RTP
            00010000 2112a442 01020304 05060708 090a0b0c | STUN Binding request
            ''                                           | unknown datagram
            """)
    void otherTrafficIsNamedAndHoldsNoControl(String hex, String summary) {
        assertEquals(new MediaDatagram(List.of(), summary), MediaDatagram.read(Bytes.ofHex(hex)));
    }

    @Test
    void tsharkReadsTheValuesThatWeEncode(@TempDir Path directory) throws Exception {
        List<ControlMessage> messages = List.of(
                of(ControlType.FLOOR_GRANTED)
                        .withAck(true)
                        .with(DURATION, "128")
                        .with(SSRC, "2271560481")
                        .with(FLOOR_PRIORITY, "3")
                        .with(FLOOR_INDICATOR, "0x8400"),
                of(ControlType.FLOOR_TAKEN)
                        .with(GRANTED_PARTY, "sip:b@example.org")
                        .with(PERMISSION, "1")
                        .with(SEQUENCE_NUMBER, "9"),
                of(ControlType.FLOOR_DENY)
                        .with(REJECT_CAUSE, "1")
                        .with(REJECT_PHRASE, "taken")
                        .with(USER_ID, "sip:a@x"),
                of(ControlType.FLOOR_QUEUE_POSITION_INFO)
                        .with(QUEUE_POSITION, "2")
                        .with(QUEUE_PRIORITY, "4"),
                of(ControlType.FLOOR_ACK).with(SOURCE, "2").with(MESSAGE_TYPE, "4"));
        Path file = directory.resolve("floor.pcap");
        Files.write(
                file,
                Wire.pcap(
                                Wire.RAW_IP,
                                messages.stream()
                                        .map(message -> Wire.udp("192.0.2.1:40001", "192.0.2.2:40001", message.bytes()))
                                        .toList())
                        .toArray());
        List<String> arguments =
                new ArrayList<>(List.of("-n", "-r", file.toString(), "-d", "udp.port==40001,rtcp", "-T", "fields"));
        Stream.of(
                        "app.subtype",
                        "*duration",
                        "*rtcp",
                        "*priority",
                        "*floor_ind",
                        "mcptt.granted_partys_id",
                        "*perm_to_req_floor",
                        "*msg_seq_num",
                        "*rej_cause.floor_deny",
                        "mcptt.rej_phrase",
                        "*user_id",
                        "*queue_pos_inf",
                        "*queue_pri_lev",
                        "*source",
                        "*msg_type",
                        "length_check")
                .forEach(field -> arguments.addAll(List.of("-e", "rtcp." + field.replace("*", "app_data.mcptt."))));
        List<String> read = Programs.output("tshark", arguments.toArray(String[]::new))
                .lines()
                .map(line -> line.replaceAll("\t+", " ").replace("True", "1"))
                .toList();
        // tshark 4.0 shows the priority with its spare octet, as 3 * 256.
        assertEquals(
                List.of(
                        "17 128 2271560481 3 33792 1",
                        "2 sip:b@example.org 1 9 1",
                        "3 1 taken sip:a@x 1",
                        "9 2 4 1",
                        "10 2 4 1"),
                read.stream().map(line -> line.replace(" 768 ", " 3 ")).toList());
    }

    @Property(tries = 1500, seed = "24380")
    void damageNeverThrowsAndWhatHasNoFaultCanBeEncodedAgain(@ForAll long seed) {
        Bytes damaged = Damage.to(Bytes.ofHex(seed % 2 == 0 ? REQUEST + CONNECT : CONNECT + REPORT), seed);
        for (ControlMessage message : Stream.concat(
                        MediaDatagram.read(damaged).controls().stream(), Stream.of(ControlMessage.decode(damaged)))
                .toList()) {
            if (message.faults().isEmpty()) {
                assertEquals(message.fields(), message.withAck(true).fields());
            }
        }
    }
}
