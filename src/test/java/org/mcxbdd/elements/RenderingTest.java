package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.testing.SipTexts.crlf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mikey.Payload;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.elements.Rendering.Section;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.testing.SipTexts;

class RenderingTest {
    private static List<Section> sections(Protocol protocol, Bytes bytes) {
        return Rendering.of(protocol, bytes).sections();
    }

    private static String squeezed(Section section) {
        return section.text().replaceAll(" {2,}", " | ");
    }

    @Test
    void aSipMessageIsItsHeadThenEachPartDecoded() {
        List<Section> sections = sections(Protocol.SIP, SipTexts.rich().bytes());
        assertEquals(6, sections.size());
        assertEquals("INVITE", sections.get(0).title());
        assertTrue(sections.get(0)
                .text()
                .endsWith("Content-Length: " + SipTexts.rich().content().length()));
        assertEquals(new Section("application/sdp", SipTexts.SDP.strip()), sections.get(1));
        assertTrue(sections.get(2).text().contains("\n    <session-type>private</session-type>\n"));
        assertEquals(
                "application/resource-lists+xml <list@mcx.example>",
                sections.get(4).title());
        assertEquals(
                "03 | message-type: DATA PAYLOAD\n01 | payload-count: 1\n78 00 03 01 | content-type: TEXT\n48 69 | text: Hi",
                squeezed(sections.get(5)));
    }

    @Test
    void whatCannotBeDecodedIsShownAsItCameWithItsFault() {
        String broken = sections(
                        Protocol.SIP,
                        SipTexts.carrying("application/pidf+xml", "<a><b></a>").bytes())
                .get(1)
                .text();
        assertTrue(broken.startsWith("<a><b></a>\n! application/pidf+xml: not well-formed XML"), broken);
        assertEquals(
                new Section("body as sent", "text\n! body: no line holds the delimiter --b"),
                sections(Protocol.SIP, crlf("SIP/2.0 200 OK\nc: multipart/mixed;boundary=b\n\ntext"))
                        .get(1));
        assertEquals(
                "0000 | 00 ff 41 | ..A",
                squeezed(sections(Protocol.SIP, Bytes.ofHex("00ff41")).get(0)));
    }

    @Test
    void mediaControlIsShownFieldByFieldAndThenWhole() {
        List<Section> sections = sections(Protocol.MEDIA_CONTROL, Bytes.ofHex("91cc0003 00000001 4d435054 0102001e"));
        assertEquals(
                List.of("Floor Granted", "bytes"),
                sections.stream().map(Section::title).toList());
        assertEquals(
                "91 | ack-required: true\n00 00 00 01 | sender's SSRC: 1\n4d 43 50 54 | name: MCPT\n00 1e | duration: 30",
                squeezed(sections.get(0)));
    }

    @Test
    void mikeyIsShownPayloadByPayload() {
        List<Payload> payloads = List.of(
                new Payload.Rand(Bytes.ofHex("0102")),
                Payload.Identity.uri(Payload.Identity.RESPONDER, "sip:b"),
                new Payload.Sakke(1, 2, Bytes.ofHex("ff")));
        MikeyMessage mikey = MikeyMessage.signed(Bytes.ofHex("20000001"), payloads, covered -> Bytes.of(new byte[129]));
        Section part = sections(
                        Protocol.SIP,
                        SipTexts.carrying(MikeyMessage.MEDIA_TYPE, mikey.base64())
                                .bytes())
                .get(1);
        assertEquals(
                List.of(
                        "20 00 00 01 | HDR: CSB ID; version 1, data type 26, V 0, PRF 1, 0 crypto sessions, map type 1",
                        "01 02 | RAND: 2 octets",
                        "73 69 70 3a 62 | IDR: responder, type 1, sip:b",
                        "ff | SAKKE: parameter set 1, ID scheme 2",
                        "00 ".repeat(16) + "| SIGN: type 2"),
                squeezed(part).lines().limit(5).toList());
        assertEquals(
                "not*base64\n! MIKEY: not valid base64",
                sections(
                                Protocol.SIP,
                                SipTexts.carrying(MikeyMessage.MEDIA_TYPE, "not*base64")
                                        .bytes())
                        .get(1)
                        .text());
    }

    @Test
    void anEncryptedControlPacketIsShownInHex() {
        List<Section> sections = sections(Protocol.MEDIA_CONTROL, Bytes.ofHex("80cc0002 00000001 f1f2f3f4 80000001"));
        assertEquals(
                List.of("0000 | 80 cc 00 02 00 00 00 01 f1 f2 f3 f4 80 00 00 01 | ................"),
                sections.stream().map(RenderingTest::squeezed).toList());
    }

    @Test
    void aLargeFileIsCutAndSaysSo() {
        Body file = Body.of(Part.of("text/plain", Bytes.ofUtf8("x".repeat(Limits.MESSAGE_BYTES + 5))));
        Bytes upload = HttpMessage.request("POST", "https://h.example/files")
                .withBody(file)
                .bytes();
        assertTrue(sections(Protocol.HTTP, upload).get(1).text().endsWith("x\n(and 5 more bytes)"));
    }

    @Test
    void msrpAndHttpHaveAHeadAndPartsToo() {
        Bytes send = crlf("MSRP abcd SEND\nTo-Path: msrp://a:1/x;tcp\nContent-Type: text/plain\n\nHi\n-------abcd$\n");
        assertEquals(
                new Section("text/plain", "Hi"), sections(Protocol.MSRP, send).get(1));
        assertEquals(
                new Section("application/xml", "<a>\n  <b/>\n</a>"),
                sections(
                                Protocol.HTTP,
                                crlf(
                                        "HTTP/1.1 200 OK\nContent-Type: application/xml\nTransfer-Encoding: chunked\n\n3\n<a>\n8\n<b/></a>\n0\n\n"))
                        .get(1));
    }
}
