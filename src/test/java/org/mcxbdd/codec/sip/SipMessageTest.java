package org.mcxbdd.codec.sip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.testing.SipTexts.crlf;
import static org.mcxbdd.testing.SipTexts.request;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Fault.Kind;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.testing.SipTexts;

class SipMessageTest {
    private static List<Kind> kinds(SipMessage message) {
        return message.faults().stream().map(Fault::kind).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Expires: 4294967295",
                "Min-Expires: 4294967295",
                "RSeq: 4294967295",
                "Subscription-State: active;expires=4294967295",
                "Contact: <sip:a@h.example>;expires=4294967295",
                "Contact: *",
                "Contact: <sip:3g--a.b-c.h:1>",
                "Contact: <sip:h.example>;+sip.instance=\"<urn:gsma:imei:1-2-0>\";+g.3gpp.icsi-ref=\"a%3Ab,c\"",
                "Contact: <sip:%61nn%00@h.example;%6Cr;n%61me=%25>",
                "P-Asserted-Identity: <sip:a@h.example>, <tel:+15550100>",
                "P-Asserted-Service: urn:urn-7:a.b, urn:urn-7:c",
                "Security-Client: ipsec-3gpp;alg=hmac-md5-96;spi-c=4294967295, ipsec-3gpp;alg=hmac-sha-1-96",
                "Authorization: Digest username=\"a\",realm=\"h\",uri=\"sip:h\",nonce=\"\",response=\"\"",
                "b: <sip:a@h.example>",
                "tO  :\r\n  sip:a@h.example ;\r\n\ttag = 1",
                "To: \"a \\\"quoted\\\" <name>; with, marks \\\\\"<sip:a@h.example>",
                "To: \"bell \\\u0007 and ж\" <sip:a@h.example>",
                "From: two~ tokens!<sip:a;b=c%40d?e/f,g:pa$$@h.example.>;tag=1;own=\"ж\"",
                "Via: SIP / 2.0\r\n / SCTP  h.example : 5060 ; branch = 1 , SIP/2.0/OTHER [::1];received=::2",
                "CSeq: 0007\r\n  MESSAGE",
                "Max-Forwards: 0070",
                "Call-ID: (a)<b>:\\\"/[c]?{d}@e",
                "Subject:",
                "Supported:",
                "X-!.%*_+`'~: ;;,,\"",
                "V%69a: not a Via at all",
                "Refer-To: <sip:s@h.example;method=BYE>",
                "Refer-To: <cid:list@h.example>"
            })
    void anOddButLegalHeaderHasNoFault(String line) {
        assertEquals(List.of(), request(line).faults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Expires: 4294967296",
                "Expires: -1",
                "Expires: 1\r\nExpires: 1",
                "Max-Forwards: 256",
                "CSeq: MESSAGE",
                "CSeq: 1 MESSAGE again",
                "Call-ID: a b",
                "From: <sip:a@h.example>;tag=1;TAG=2",
                "From: <sip:a@h.example>, <sip:b@h.example>",
                "From: \"open <sip:a@h.example>",
                "To: <sip:a@bad_host..example>",
                "To: <sip:a@h.example:99999>",
                "To: <sip:a b@h.example>",
                "To: <sip:%6@h.example>",
                "Contact: <sip:a@h.example>;expires=soon",
                "Contact: <sip:a@h.example>;+g.3gpp.icsi-ref=urn:urn-7:a",
                "Route: sip:h.example",
                "Via: SIP/2.0/UDP",
                "Supported: timer,,path",
                "Content-Type: text",
                "P-Preferred-Service: junk urn:urn-7:a",
                "To: <sip:a@-h.example>",
                "To: <sip:a@h-.example>",
                "To: <sip:a@h.example-.>",
                "To: <sip:a@h.example..>",
                "To: <sip:a@.example>",
                "To: <sip:a@192.0.2.256>",
                " Subject: indented",
                "Bad Name: 1",
                "no colon"
            })
    void aMalformedHeaderIsAFaultAndIsNotRepaired(String line) {
        assertEquals(List.of(Kind.SYNTAX), kinds(request(line)));
    }

    @Test
    void aHeaderThatOnlyJainSipRejectsIsDoubtful() {
        assertEquals(List.of(Kind.DOUBTFUL), kinds(request("Date: yesterday")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "own.METHOD!%1 sip:a@h.example SIP/2.0",
                "OPTIONS sip:h.example sip/2.0",
                "OPTIONS urn:service:sos SIP/2.0",
                "SIP/2.0 200 ",
                "SIP/2.0 699 = any * text ж"
            })
    void anOddButLegalStartLineHasNoFault(String line) {
        assertEquals(
                List.of(), SipMessage.parse(Bytes.ofUtf8(line + "\r\n\r\n")).faults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OPTIONS  sip:h.example SIP/2.0",
                "OPTIONS sip:h.example SIP/2.0 ",
                "OPTIONS <sip:h.example> SIP/2.0",
                "OPTIONS sip:h.example SIP/3.0",
                "SIP/2.0 099 Low",
                "SIP/2.0 2000 Long",
                "GET / HTTP/1.1"
            })
    void aMalformedStartLineIsAFault(String line) {
        assertEquals(List.of(Kind.START_LINE), kinds(SipMessage.parse(crlf(line + "\n\n"))));
    }

    @Test
    void foldedAndCompactHeadersReadAsPlainOnes() {
        SipMessage message = request("s: two\r\n \twords", "A: *;require", "k: a", "Supported: b , c");
        assertEquals(Optional.of("two words"), message.headers().first("subject"));
        assertEquals(List.of("*;require"), message.headers().all("Accept-Contact"));
        assertEquals(
                List.of("a", "b", "c"),
                message.headers().items("Supported").stream()
                        .map(HeaderValue::main)
                        .toList());
    }

    @Test
    void thirtyTwoBitNumbersAreReadAndWrittenWhole() {
        SipMessage message = request("Expires: 4294967295", "CSeq: 4294967295 MESSAGE");
        assertEquals(
                Optional.of(4_294_967_295L),
                message.withHeaders(message.headers()).expires());
        assertEquals(4_294_967_295L, message.cseq().orElseThrow().number());
    }

    @Test
    void aContactsExpiryOutranksTheHeaderOnlyInARegister() {
        String headers = " sip:h.example SIP/2.0\nExpires: 1\nContact: <sip:h.example>;expires=2\n\n";
        assertEquals(
                Optional.of(2L), SipMessage.parse(crlf("REGISTER" + headers)).expires());
        assertEquals(
                Optional.of(1L), SipMessage.parse(crlf("SUBSCRIBE" + headers)).expires());
    }

    @Test
    void aDatagramWithoutContentLengthIsReadToItsEnd() {
        Bytes body = Bytes.ofLatin1("x".repeat(5000));
        SipMessage message =
                SipMessage.parse(request("Content-Type: text/plain").bytes().plus(body));
        assertEquals(List.of(), message.faults());
        assertEquals(body, message.content());
    }

    @Test
    void whatFollowsTheStatedLengthInADatagramIsDiscarded() {
        SipMessage message =
                SipMessage.parse(request("l: 0").bytes().plus(SipTexts.rich().bytes()));
        assertEquals(List.of(), message.faults());
        assertTrue(message.body().isEmpty());
    }

    @Test
    void aShortBodyBareLineFeedsAndAMissingBlankLineAreFaultsOfFraming() {
        assertEquals(List.of(Kind.FRAMING), kinds(request("Content-Length: 3")));
        assertEquals(List.of(Kind.FRAMING), kinds(SipMessage.parse(crlf("SIP/2.0 200 OK\nl: 0\n"))));
        SipMessage bare = SipMessage.parse(Bytes.ofUtf8("SIP/2.0 200 OK\nCSeq: 1 BYE\n\n"));
        assertEquals(List.of(Kind.FRAMING), kinds(bare));
        assertEquals("200 OK (BYE)", bare.summary());
    }

    @Test
    void headersThatAreNotUtf8AreAFault() {
        assertEquals(List.of(Kind.SYNTAX), kinds(SipMessage.parse(crlf("SIP/2.0 200 OK\nX-Own: café\n\n"))));
    }

    @Test
    void theHeaderLimitCountsBadLinesTooAndAFaultStaysShort() {
        assertEquals(
                List.of(),
                request(String.join("\r\n", Collections.nCopies(Limits.HEADERS, "Own: 1")))
                        .faults());
        assertEquals(List.of(Kind.LIMIT), kinds(request("Own: 1\r\n".repeat(Limits.HEADERS) + "Own: 1")));
        assertEquals(
                Limits.HEADERS + 1,
                request("junk\r\n".repeat(20_000) + "Own: 1").faults().size());
        assertTrue(request("Expires: " + "x".repeat(100_000))
                        .faults()
                        .get(0)
                        .detail()
                        .length()
                < 500);
    }

    @Test
    void aValueCannotStartAnotherHeader() {
        SipMessage message = request();
        SipMessage changed = message.withHeaders(message.headers().plus("Subject", "a\r\nExpires: 0"));
        assertFalse(changed.headers().has("Expires"));
    }

    @Test
    void theTopViaGivesTransportAddressAndBranch() {
        Via via = request("v: SIP/2.0/tcp [::1]:5080;branch=z9hG4bK1, SIP/2.0/UDP h")
                .topVia()
                .orElseThrow();
        assertEquals(
                List.of("TCP", "::1", "[::1]:5080", "z9hG4bK1"),
                List.of(via.transport(), via.host(), via.sentBy(), via.branch()));
    }
}
