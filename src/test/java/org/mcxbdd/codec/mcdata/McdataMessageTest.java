package org.mcxbdd.codec.mcdata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.mcdata.McdataField.CONTENT_TYPE;
import static org.mcxbdd.codec.mcdata.McdataField.CONVERSATION_ID;
import static org.mcxbdd.codec.mcdata.McdataField.DATA;
import static org.mcxbdd.codec.mcdata.McdataField.DATE_TIME;
import static org.mcxbdd.codec.mcdata.McdataField.DISPOSITION_REQUEST;
import static org.mcxbdd.codec.mcdata.McdataField.MANDATORY_DOWNLOAD;
import static org.mcxbdd.codec.mcdata.McdataField.MESSAGE_ID;
import static org.mcxbdd.codec.mcdata.McdataField.MESSAGE_TYPE;
import static org.mcxbdd.codec.mcdata.McdataField.NOTIFICATION_TYPE;
import static org.mcxbdd.codec.mcdata.McdataField.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.testing.Damage;

class McdataMessageTest {
    private static final String CONVERSATION = "11111111-1111-4111-8111-111111111111";
    private static final String MESSAGE = "22222222-2222-4222-8222-222222222222";
    private static final String TIME_AND_IDS = "006553f100" + (CONVERSATION + MESSAGE).replace("-", "");
    private static final String FILE = "02" + TIME_AND_IDS + "91 a1 78 000b 04 687474703a2f2f682f66";
    private static final String HELLO = "03 01 78 0006 01 48656c6c6f";

    private static McdataMessage decode(String hex) {
        return McdataMessage.decode(Bytes.ofHex(hex));
    }

    private static McdataMessage stamped(McdataType type) {
        return McdataMessage.of(type)
                .with(MESSAGE_ID, MESSAGE)
                .with(DATE_TIME, "1700000000")
                .with(CONVERSATION_ID, CONVERSATION);
    }

    private static String texts(McdataMessage message) {
        return message.fields().stream()
                .map(field -> field.field().id() + "=" + field.text())
                .collect(Collectors.joining("; "));
    }

    @Test
    void anSdsThatAsksForDeliveryIsWrittenAndRead() {
        McdataMessage message = stamped(McdataType.SDS_SIGNALLING_PAYLOAD).with(DISPOSITION_REQUEST, "delivery");
        assertEquals(Bytes.ofHex("01" + TIME_AND_IDS + "81"), message.bytes());
        assertEquals(
                "message-type=SDS SIGNALLING PAYLOAD; date-time=1700000000; conversation-id=" + CONVERSATION
                        + "; message-id=" + MESSAGE + "; disposition-request=DELIVERY",
                texts(message));
        assertEquals(List.of(), message.faults());
    }

    @Test
    void aTextPayloadSetsItsContentTypeLengthAndCount() {
        McdataMessage message =
                McdataMessage.of(McdataType.DATA_PAYLOAD).with(TEXT, "first").with(TEXT, "Hello");
        assertEquals(Bytes.ofHex(HELLO), message.bytes());
        assertEquals("message-type=DATA PAYLOAD; payload-count=1; content-type=TEXT; text=Hello", texts(message));
        assertEquals(Bytes.ofHex("03 00"), message.without(TEXT).bytes());
        assertEquals(List.of("48656c6c6f"), message.with(CONTENT_TYPE, "BINARY").values(DATA));
    }

    @Test
    void notificationsHaveTheirTypeBeforeTheDate() {
        assertEquals(
                Bytes.ofHex("05 02" + TIME_AND_IDS),
                stamped(McdataType.SDS_NOTIFICATION)
                        .with(NOTIFICATION_TYPE, "DELIVERED")
                        .bytes());
        assertEquals(
                Bytes.ofHex("06 01" + TIME_AND_IDS),
                stamped(McdataType.FD_NOTIFICATION)
                        .with(NOTIFICATION_TYPE, "ACCEPTED")
                        .bytes());
    }

    @Test
    void elementsTakeTheirDuePlaceInWhateverOrderTheyAreSet() {
        McdataMessage message = stamped(McdataType.FD_SIGNALLING_PAYLOAD)
                .with(TEXT, "http://h/f")
                .with(MANDATORY_DOWNLOAD, "MANDATORY DOWNLOAD")
                .with(DISPOSITION_REQUEST, "FILE DOWNLOAD COMPLETED UPDATE");
        assertEquals(Bytes.ofHex(FILE), message.bytes());
        assertEquals(List.of("FILEURL"), message.values(CONTENT_TYPE));
    }

    @Test
    void severalPayloadsAreReadInOrder() {
        McdataMessage message = decode("03 02 78 0003 01 c3a9 78 0003 02 00ff");
        assertEquals(List.of("\u00e9"), message.values(TEXT));
        assertEquals(List.of("00ff"), message.values(DATA));
        assertEquals(List.of(), message.faults());
    }

    @Test
    void anotherMessageTypeKeepsTheFieldsThatBothHave() {
        McdataMessage changed = decode(FILE).with(MESSAGE_TYPE, "SDS SIGNALLING PAYLOAD");
        assertEquals(Bytes.ofHex("01" + TIME_AND_IDS), changed.bytes());
    }

    @Test
    void protectedFormsAreRecognisedAndKeptWhole() {
        String rest = "006553f100 00000001 01 01" + "ab".repeat(16) + "10000001 78 0003 02 beef";
        McdataMessage whole = decode("41" + rest);
        McdataMessage payload = decode("03 01 7a" + rest);
        assertEquals(Optional.of(McdataType.SDS_SIGNALLING_PAYLOAD), whole.type());
        assertTrue(whole.isProtected() && payload.isProtected());
        assertEquals(Bytes.ofHex(rest), whole.fields().get(1).raw());
        assertEquals(Bytes.ofHex("7a" + rest), payload.fields().get(2).raw());
        assertEquals(
                List.of(),
                Stream.concat(whole.faults().stream(), payload.faults().stream())
                        .toList());
        assertFalse(decode(HELLO).isProtected());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                       | SYNTAX message-type: the message is empty
            3c3f786d6c               | SYNTAX message-type: XML stands where a binary MCData message belongs
            04                       | SYNTAX message-type: 0x04 is no MCData message type
            01 006553f100 1111       | FRAMING conversation-id: needs 16 octets but 2 are left
            03 01 78 0007 01 48      | FRAMING content-type: needs 10 octets but 5 are left
            03 01 78 0000            | SYNTAX content-type: the payload's length leaves no room for it
            03 02 78 0002 01 48      | SYNTAX payload-count: says 2 but the message holds 1
            03 01 78 0002 01 48 0d0a | SYNTAX undecoded: 0x0d at octet 8 starts no element of DATA PAYLOAD
            01 * 81 22 05            | SYNTAX application-id: is repeated or out of order
            01 * 81 82               | SYNTAX disposition-request: is repeated or out of order
            01 * 87                  | DOUBTFUL disposition-request: 7 is not a known value
            41 6e 74                 | FRAMING protected: too short for a protected message
            """)
    void aMalformedMessageNamesItsFault(String hex, String fault) {
        assertEquals(
                List.of(fault),
                decode(hex.replace("*", TIME_AND_IDS)).faults().stream()
                        .map(found -> found.kind() + " " + found)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DISPOSITION_REQUEST | soon | disposition-request must be one of DELIVERY, READ, DELIVERY AND READ, not "soon"
            DISPOSITION_REQUEST | 16   | the value is too large for disposition-request
            APPLICATION_ID      | 256  | application-id must be a number from 0 to 255, not "256"
            MESSAGE_ID          | 12   | message-id must be a UUID, not "12"
            TEXT                | Hi   | SDS SIGNALLING PAYLOAD has no text
            """)
    void aValueThatCannotBeWrittenIsRefusedWithTheReason(McdataField field, String text, String reason) {
        McdataMessage message = McdataMessage.of(McdataType.SDS_SIGNALLING_PAYLOAD);
        assertEquals(
                reason,
                assertThrows(IllegalArgumentException.class, () -> message.with(field, text))
                        .getMessage());
    }

    @Property(tries = 1500, seed = "24282")
    void damageNeverThrowsAndLosesNoOctet(@ForAll long seed) {
        Bytes damaged = Damage.to(Bytes.ofHex(seed % 2 == 0 ? FILE : HELLO), seed);
        assertEquals(
                damaged,
                McdataMessage.decode(damaged).fields().stream()
                        .map(McdataMessage.Field::raw)
                        .reduce(Bytes.EMPTY, Bytes::plus));
    }
}
