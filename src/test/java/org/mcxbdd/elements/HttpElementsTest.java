package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.elements.Reading.refusal;
import static org.mcxbdd.testing.SipTexts.crlf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.testing.SipTexts;

/** HTTP, and the SIP messages that subscribe to its documents. */
class HttpElementsTest {
    private static final String POST = """
            POST /idms/a%20b?scope=openid+ptt&state=a%26b&own=1 HTTP/1.1
            Host: idms.example
            Authorization: bearer t.1
            Content-Type: application/x-www-form-urlencoded
            Content-Length: 20

            code=1&code=2&Nonce=""";

    private static Reading http(String text) {
        return Reading.of(HttpMessage.parse(crlf(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method             | POST
            Host               | idms.example
            Content-Length     | 20
            http/path          | /idms/a b
            http/bearer-token  | t.1
            http/query         | scope, state, own
            http/query;scope   | openid, ptt
            http/query;state   | a&b
            http/query;"own"   | 1
            http/query;code    | not present
            http/form;code     | 1, 2
            http/form;nonce    | not present
            """)
    void eachNameReadsItsPart(String name, String values) {
        assertEquals(values, Expect.describe(http(POST).get(name)));
    }

    @Test
    void aScopeIsComparedWholeAndAMisspeltParameterIsRefused() {
        assertTrue(http(POST).holds("http/query;scope", "contains ptt"));
        assertFalse(http(POST).holds("http/query;scope", "contains open"));
        assertTrue(refusal(() -> Element.named("http/form;code_verifer")).contains("\"http/form;code_verifier\""));
    }

    @Test
    void nothingIsAbsentFromWhatIsNoFormOrNoRequest() {
        http(POST.replace("x-www-form-urlencoded", "json")).assertFlawed("http/form;code", "1");
        http("junk\n\n").assertFlawed("http/query;state", "a");
    }

    @Test
    void aResponseHasAStatusAndHeadersAndNoneOfARequestsNames() {
        Reading response =
                Reading.of(HttpMessage.response(302)).with("header/Location", "app:/x", "Pragma", "no-cache");
        assertEquals(List.of("302"), response.get("status"));
        assertEquals(List.of("app:/x"), response.get("header/Location"));
        assertEquals(List.of("no-cache"), response.get("Pragma"));
        for (String name : List.of("Location", "http/path", "Via")) {
            refusal(() -> response.get(name));
        }
        refusal(() -> Reading.of(SipTexts.request()).get("Host"));
    }

    @Test
    void anXcapDiffSubscribeCarriesMcpttInfoForEveryService() {
        SipMessage subscribe = SipMessage.parse(crlf("SUBSCRIBE sip:cms.example SIP/2.0\nEvent: xcap-diff\n\n"));
        Reading sent = Reading.of(subscribe, Service.MCDATA).with("info/access-token", "t");
        assertEquals(List.of(Service.MCPTT.infoType()), sent.get("body"));
        assertEquals(List.of("t"), sent.get("info/access-token"));
        refusal(() -> sent.with("info/communication-state", "terminated"));
    }

    @Test
    void anXcapDiffNamesItsDocuments() {
        Reading notify = Reading.of(SipTexts.carrying(
                "application/xcap-diff+xml",
                "<xcap-diff xmlns='urn:ietf:params:xml:ns:xcap-diff' xcap-root='http://h/'>"
                        + "<document sel='a' new-etag='1'/><document sel='b'/></xcap-diff>"));
        assertEquals(List.of("a", "b"), notify.get("xcap-diff/document/sel"));
        assertEquals(List.of(), notify.view().faults(Document.XCAP_DIFF));
    }
}
