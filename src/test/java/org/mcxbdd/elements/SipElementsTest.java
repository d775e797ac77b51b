package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.testing.SipTexts.crlf;
import static org.mcxbdd.testing.SipTexts.request;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.testing.SipTexts;

class SipElementsTest {
    private static final Reading RICH = Reading.of(SipTexts.rich());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method                   | INVITE
            Request-URI/base         | sip:server@mcx.example
            Request-URI;transport    | tcp
            From                     | sip:ann@mcx.example
            From;tag                 | a1
            To;tag                   | not present
            CSeq/number              | 1
            CSeq/method              | INVITE
            Via/transport            | TCP, UDP
            Via/host                 | 127.0.0.1, [::1]
            Via/port                 | 5080
            Contact;audio            | present, with no value
            Contact;+g.3gpp.icsi-ref | urn%3Aurn-7%3Aa, urn%3Aurn-7%3Ab
            Session-Expires          | 1800
            referred/Request-URI     | sip:bea@mcx.example
            referred/Subject         | two words
            referred/body            | not present
            """)
    void eachNameReadsItsPart(String name, String values) {
        assertEquals(values, Expect.describe(RICH.get(name)));
    }

    @Test
    void aParameterOfTheUriIsNotOneOfTheHeader() {
        assertEquals(
                List.of("BYE"), Reading.of(request("r: <sip:s@h;method=BYE>")).get("Refer-To/uri;method"));
        assertEquals(List.of(), Reading.of(request("r: sip:s@h;method=BYE")).get("Refer-To/uri;method"));
        Reading.of(request("r: <sip:s@@h;method=BYE>")).assertFlawed("Refer-To/uri;method", "BYE");
    }

    @Test
    void aFeatureTagThatIsDeniedIsNotPresent() {
        assertTrue(Reading.of(request("m: <sip:h>;audio=\"TRUE\"")).holds("Contact;audio", "present"));
        Reading.of(request("m: <sip:h>;audio=\"FALSE\"")).assertFlawed("Contact;audio", "\"\"");
    }

    @Test
    void credentialsWarningsAndOwnNamesHaveParts() {
        Reading reading = Reading.of(request(
                "Authorization: Digest username=\"a,b\", nc=00000001",
                "Warning: 399 h \"110 user declined\"",
                "X-Own: a;b=1, c",
                "m: <sip:h;own=2>;+x.own"));
        assertEquals(List.of("a,b"), reading.get("Authorization;username"));
        assertEquals(List.of("399"), reading.get("Warning/code"));
        assertEquals(List.of("110 user declined"), reading.get("Warning/text"));
        assertEquals(List.of("a;b=1, c"), reading.get("header/x-own"));
        assertEquals(List.of("1"), reading.get("header/X-Own;\"b\""));
        assertEquals(List.of(""), reading.get("Contact;\"+x.own\""));
        assertEquals(List.of("2"), reading.get("Contact/uri;\"own\""));
    }

    @Test
    void anEmptyHeaderIsPresent() {
        assertTrue(Reading.of(request("Supported:")).holds("Supported", "present"));
    }

    @Test
    void nothingIsAbsentFromHeadersThatWereNotRead() {
        Reading.of(request("Own: 1\r\n".repeat(Limits.HEADERS) + "Answer-Mode: Auto"))
                .assertFlawed("Answer-Mode", "Auto");
        Reading unreadable = Reading.of(SipMessage.parse(crlf("junk\nAnswer-Mode: Auto\n\n")));
        unreadable.assertFlawed("Answer-Mode", "Auto");
        unreadable.assertFlawed("info/session-type", "chat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            From                      | sip:x@h;lr      | From: <sip:x@h;lr>;tag=a1
            From                      | <sip:x@h>;tag=2 | From: <sip:x@h>;tag=2
            To;tag                    | 7               | To: sip:server@mcx.example;tag=7
            To/uri;method             | BYE             | To: <sip:server@mcx.example;method=BYE>
            Session-Expires           | 90              | Session-Expires: 90;refresher=uac
            Session-Expires;refresher | not present     | Session-Expires: 1800
            CSeq/number               | 9               | CSeq: 9 INVITE
            Expires                   | soon            | Expires: soon
            Answer-Mode               | Auto;require    | Answer-Mode: Auto;require
            Reject-Contact;video      | present         | Reject-Contact: *;video
            Accept-Contact;+g.3gpp.icsi-ref | urn:a, urn%3Ab | Accept-Contact: *;require;explicit;+g.3gpp.icsi-ref="urn%3Aa,urn%3Ab"
            Request-URI               | sip:x@h         | INVITE sip:x@h SIP/2.0
            header/X-Own              | a, b            | X-Own: a, b
            """)
    void aRowWritesItsLineAndLeavesTheBody(String name, String cell, String line) {
        SipMessage changed = (SipMessage) RICH.with(name, cell).view().message();
        assertTrue(changed.toString().lines().anyMatch(line::equals), changed::toString);
        assertEquals(SipTexts.rich().content(), changed.content());
    }

    @Test
    void aStatusAndCredentialsCanBeSet() {
        Reading response = Reading.of(
                        SipMessage.parse(crlf("SIP/2.0 200 OK\nWWW-Authenticate: Digest realm=\"h\"\n\n")))
                .with("status", "401", "WWW-Authenticate;nonce", "n", "WWW-Authenticate;algorithm", "MD5");
        assertEquals(
                crlf("SIP/2.0 401 OK\nWWW-Authenticate: Digest realm=\"h\", nonce=\"n\", algorithm=MD5\n\n"),
                response.view().message().bytes());
    }

    @Test
    void theContentTypeWrapsOrUnwrapsTheBody() {
        Reading alone = RICH.with("Content-Type", "application/pidf+xml");
        assertEquals(List.of("application/pidf+xml"), alone.get("body"));
        assertEquals(List.of("7"), alone.get("pidf/p-id"));
        Reading wrapped = alone.with("Content-Type", "multipart/mixed");
        assertEquals(List.of("multipart/mixed"), wrapped.get("Content-Type"));
        assertEquals(List.of("7"), wrapped.get("pidf/p-id"));
        Reading announced = Reading.of(request()).with("Content-Type", "multipart/mixed", "pidf/p-id", "7");
        assertEquals(List.of("multipart/mixed"), announced.get("Content-Type"));
    }

    @Test
    void withoutABodyThereIsNoContentType() {
        Reading empty = RICH.with("body", "not present");
        assertEquals(List.of(), empty.get("Content-Type"));
        assertEquals(List.of("0"), empty.get("Content-Length"));
    }

    @Test
    void aListEntryCarriesHeadersAndABodyOfItsOwn() {
        Reading refer = RICH.with(
                "referred/info/session-type", "chat", "referred/sdp/s", "a & b", "referred/Answer-Mode", "not present");
        assertEquals(List.of("chat"), refer.get("referred/info/session-type"));
        assertEquals(List.of("a & b"), refer.get("referred/sdp/s"));
        assertEquals(List.of("application/sdp", "application/vnd.3gpp.mcptt-info+xml"), refer.get("referred/body"));
        assertEquals(List.of(), refer.get("referred/Answer-Mode"));
        assertEquals(List.of("private"), refer.get("info/session-type"));
        assertEquals(List.of("two words"), refer.view().referred().orElseThrow().read(Element.named("Subject")));
    }

    @Test
    void nothingIsAbsentFromAnEntryThatIsNoUri() {
        RICH.with("resource-lists/entry/uri", "sip:b@h?Answer-Mode=Auto Manual")
                .assertFlawed("referred/Answer-Mode", "Auto");
    }
}
