package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.elements.Reading.refusal;
import static org.mcxbdd.testing.SipTexts.SDP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.environment.Service;
import org.mcxbdd.testing.SipTexts;

/** SDP, MCData, MSRP and media control. */
class MediaElementsTest {
    private static Reading sdp(String text) {
        return Reading.of(SipTexts.carrying(Sdp.TYPE, text));
    }

    private static Reading payload(String hex) {
        Body body = Body.of(Part.of(McdataMessage.PAYLOAD_TYPE, Bytes.ofHex(hex)));
        return Reading.of(SipTexts.request().withBody(body), Service.MCDATA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sdp/media                    | audio, application
            sdp/o                        | ann 12345678901234567890 1 IN IP4 127.0.0.1
            sdp/ice-lite                 | present, with no value
            sdp/audio                    | audio 5004 RTP/AVP 99 101
            sdp/audio/port               | 5004
            sdp/audio/formats            | 99 101
            sdp/audio/b;AS               | 38
            sdp/audio/c                  | not present
            sdp/audio/address            | 127.0.0.1
            sdp/audio/direction          | sendrecv
            sdp/audio/fmtp;max-red       | 0
            sdp/control/protocol         | udp
            sdp/control/fmtp;mc_priority | 5
            sdp/control/fmtp;mc_queueing | not present
            sdp/video/direction          | not present
            """)
    void eachSdpNameReadsItsPart(String name, String values) {
        assertEquals(values, Expect.describe(sdp(SDP).get(name)));
    }

    @Test
    void theSessionsDirectionAndSetupApplyToMediaWithoutTheirOwn() {
        Reading reading = sdp(SDP.replace("a=ice-lite", "a=sendonly\na=setup:active")
                + "a=inactive\nm=message 9 TCP/MSRP *\na=accept-types:a/b c/d\na=x-own:1\n");
        assertEquals(List.of("sendonly"), reading.get("sdp/audio/direction"));
        assertEquals(List.of("inactive"), reading.get("sdp/control/direction"));
        assertEquals(List.of("active"), reading.get("sdp/message/setup"));
        assertEquals(List.of("a/b", "c/d"), reading.get("sdp/message/accept-types"));
        assertEquals(List.of("1"), reading.get("sdp/message/\"x-own\""));
    }

    @Test
    void aParameterInTheWrongLineOrAnUnreadableOneIsNeitherRightNorAbsent() {
        sdp(SDP.replace("fmtp:MCPTT", "fmtp:MCVideo")).assertFlawed("sdp/control/fmtp;mc_priority", "5");
        sdp(SDP.replace("mc_granted", "mc_granted=0")).assertFlawed("sdp/control/fmtp;mc_granted", "\"\"");
        sdp(SDP.replace("a=fmtp:MCPTT ", "a=fmtp:MCPTT;")).assertFlawed("sdp/control/fmtp;mc_priority", "5");
        sdp(SDP.replace("a=ice-lite", "ice-lite")).assertFlawed("sdp/ice-lite", "\"\"");
        sdp("<html/>").assertFlawed("sdp", "\"\"");
        assertFalse(sdp(SDP.replace("mc_granted", "mc_priority=6")).holds("sdp/control/fmtp;mc_priority", "5"));
    }

    @Test
    void sdpIsEditedInPlaceAndNewLinesGoWhereTheyBelong() {
        Reading sent = sdp(SDP).with(
                        "sdp/b;AS", "40",
                        "sdp/ice-lite", "not present",
                        "sdp/audio/port", "0",
                        "sdp/audio/address", "::1",
                        "sdp/control/fmtp;mc_granted", "not present",
                        "sdp/control/fmtp;mc_queueing", "present",
                        "sdp/video", "video 5008 RTP/AVP 100",
                        "sdp/video/fmtp;\"own\"", "1");
        String expected = SDP.replace("t=0 0\na=ice-lite", "b=AS:40\nt=0 0")
                        .replace("5004", "0")
                        .replace("i=speech", "i=speech\nc=IN IP6 ::1")
                        .replace("mc_granted", "mc_queueing")
                + "m=video 5008 RTP/AVP 100\na=fmtp:100 own=1\n";
        assertEquals(expected.lines().toList(), sent.view().sdp().orElseThrow().lines());
        assertEquals(
                List.of("audio", "video"),
                sent.with("sdp/control", "not present").get("sdp/media"));
        assertEquals(
                List.of("video", "audio"),
                sent.with("sdp/media", "video, audio").get("sdp/media"));
    }

    @Test
    void mcdataFieldsAreWrittenAndComparedByMeaning() {
        Reading sent = Reading.of(SipTexts.request(), Service.MCDATA)
                .with(
                        "signalling/disposition-request", "delivery",
                        "signalling/conversation-id", "ABCDEF00-0000-4000-8000-000000000001",
                        "payload/text", "Hello, you");
        assertEquals(List.of("SDS SIGNALLING PAYLOAD"), sent.get("signalling/message-type"));
        assertTrue(sent.holds("signalling/disposition-request", "1"));
        assertFalse(sent.holds("signalling/disposition-request", "READ"));
        assertTrue(sent.holds("signalling/conversation-id", "abcdef00000040008000000000000001"));
        assertTrue(sent.holds("signalling/in-reply-to", "not present"));
        assertTrue(sent.holds("payload/text", "Hello, you"));
        assertFalse(sent.holds("payload/text", "hello, you"));
        assertEquals(
                List.of(McdataMessage.SIGNALLING_TYPE),
                sent.with("payload", "not present").get("body"));
        assertTrue(
                refusal(() -> sent.with("signalling/notification-type", "READ")).contains("has no notification-type"));
    }

    @Test
    void nothingIsAbsentFromMcdataThatIsCutShortProtectedOrSomethingElse() {
        assertEquals(List.of("Hi"), payload("03 01 78 0003 01 4869").get("payload/text"));
        for (String hex : List.of("03 01 78 0009 01 4869", "43 0000", "3c 61 2f 3e")) {
            payload(hex).assertFlawed("payload/text", "Hi");
        }
    }

    @Test
    void msrpHasHeadersAStatusAndTheSameBodies() {
        Headers paths = Headers.NONE
                .plus("To-Path", "msrp://a:1/x;tcp msrp://b:2/y;tcp")
                .plus("From-Path", "msrp://c:3/z;tcp");
        MsrpMessage send = MsrpMessage.request("abcd", "SEND", paths.plus("Message-ID", "m123"), Body.NONE);
        Reading sent = Reading.of(send, Service.MCDATA).with("payload/text", "Hi", "Success-Report", "yes");
        assertEquals(List.of("msrp://a:1/x;tcp", "msrp://b:2/y;tcp"), sent.get("To-Path"));
        assertEquals(List.of("1-8/8"), sent.get("Byte-Range"));
        assertEquals(List.of("Hi"), sent.get("payload/text"));
        assertTrue(Reading.of(MsrpMessage.response(send, 200)).holds("status", "200"));
        refusal(() -> sent.get("Expires"));
    }

    @Test
    void controlFieldsAreWrittenAndComparedByMeaning() {
        Reading granted = Reading.of(ControlMessage.decode(Bytes.ofHex("81cc0003 00000001 4d435054 0d028400")));
        assertTrue(granted.holds("control/floor-indicator", "33792"));
        assertTrue(granted.holds("control/ack-required", "false"));
        assertTrue(granted.holds("control/duration", "not present"));
        Reading sent = granted.with(
                "control/ack-required", "true", "control/duration", "30", "control/floor-indicator", "not present");
        assertEquals(
                Bytes.ofHex("91cc0003 00000001 4d435054 0102001e"),
                sent.view().message().bytes());
        refusal(() -> granted.with("control/duration", "65536"));
    }

    @Test
    void nothingIsAbsentFromAControlMessageThatIsCutShort() {
        Reading.of(ControlMessage.decode(Bytes.ofHex("81cc0003 00000001 4d435054 0109")))
                .assertFlawed("control/duration", "30");
    }
}
