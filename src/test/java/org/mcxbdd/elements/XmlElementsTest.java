package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.testing.SipTexts.carrying;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.testing.SipTexts;

class XmlElementsTest {
    private static final String ALIAS = "functional-alias-status-determination";

    private static Reading info(Service service, String params) {
        String text = "<Sinfo xmlns='urn:3gpp:ns:SInfo:1.0'><S-Params>%s</S-Params></Sinfo>".replace("S", service.id());
        return Reading.of(carrying(service.infoType(), text.formatted(params)), service);
    }

    private static Reading pidf(String status, String rest) {
        return Reading.of(carrying(
                "application/pidf+xml",
                "<presence xmlns='urn:ietf:params:xml:ns:pidf' entity='sip:a@h' "
                        + "xmlns:p='urn:3gpp:ns:mcpttPresInfo:1.0' xmlns:v='urn:3gpp:ns:mcvideoPresInfo:1.0' xmlns:o='urn:own'>"
                        + rest + "<tuple id='t'><status>" + status + "</status></tuple></presence>"));
    }

    private static List<String> faults(Reading reading, Document document) {
        return reading.view().faults(document).stream().map(Fault::toString).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MCPTT   | request-type  | ALIAS | <anyExt><request-type>ALIAS</request-type></anyExt>
            MCVIDEO | request-type  | ALIAS | <anyExt><req-type type='Normal'><mcvideoString>ALIAS</mcvideoString></req-type></anyExt>
            MCVIDEO | request-type  | fa-group-binding-req | <anyExt><request-type>fa-group-binding-req</request-type></anyExt>
            MCDATA  | request-type  | ALIAS | <request-type>ALIAS</request-type>
            MCPTT   | emergency-ind | true  | <emergency-ind type='Normal'><mcpttBoolean>true</mcpttBoolean></emergency-ind>
            MCDATA  | emergency-ind | true  | <anyExt><emergency-ind>true</emergency-ind></anyExt>
            MCVIDEO | client-id     | urn:a | <mcvideo-client-id type='Normal'><mcvideoString>urn:a</mcvideoString></mcvideo-client-id>
            MCDATA  | communication-state | terminated | <anyExt><mcdata-communication-state>terminated</mcdata-communication-state></anyExt>
            """)
    void eachServiceHasItsOwnPlaceAndWrapper(Service service, String label, String value, String params) {
        Reading received = info(service, params.replace("ALIAS", ALIAS));
        Reading sent = Reading.of(SipTexts.request(), service).with("info/" + label, value.replace("ALIAS", ALIAS));
        assertEquals(List.of(value.replace("ALIAS", ALIAS)), received.get("info/" + label));
        assertEquals(received.view().document(Document.INFO), sent.view().document(Document.INFO));
    }

    @Test
    void whiteSpaceAMissingTypeAndADigitForTrueChangeNothing() {
        Reading reading = info(Service.MCPTT, "\r\n<alert-ind>\n <mcpttBoolean> 1\t</mcpttBoolean>\r\n</alert-ind>\n");
        assertTrue(reading.holds("info/alert-ind", "true"));
        assertEquals(List.of(), faults(reading, Document.INFO));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MCPTT   | request-type | ALIAS | <request-type>ALIAS</request-type>
            MCDATA  | request-type | ALIAS | <anyExt><request-type>ALIAS</request-type></anyExt>
            MCVIDEO | request-type | ALIAS | <anyExt><request-type>ALIAS</request-type></anyExt>
            MCPTT   | request-type | ALIAS | <anyExt><req-type><mcpttString>ALIAS</mcpttString></req-type></anyExt>
            MCPTT   | request-type | ALIAS | <anyExt><own><request-type>ALIAS</request-type></own></anyExt>
            MCPTT   | request-uri  | sip:a | <mcptt-request-uri>sip:a</mcptt-request-uri>
            MCPTT   | request-uri  | sip:a | <mcptt-request-uri><mcpttString>sip:a</mcpttString></mcptt-request-uri>
            MCPTT   | request-uri  | sip:a | <mcptt-request-uri type='Encrypted'><mcpttURI>sip:a</mcpttURI></mcptt-request-uri>
            MCPTT   | request-uri  | sip:a | <mcptt-request-uri><mcpttURI xmlns=''>sip:a</mcpttURI></mcptt-request-uri>
            MCDATA  | request-uri  | sip:a | <mcptt-request-uri><mcpttURI>sip:a</mcpttURI></mcptt-request-uri>
            MCPTT   | session-type | chat  | <session-type><mcpttString>chat</mcpttString></session-type>
            MCPTT   | session-type | chat  | <session-type xmlns=''>chat</session-type>
            MCPTT   | session-type | chat  | <Session-Type>chat</Session-Type>
            MCPTT   | session-type | chat  | <session-type>chat</session-type><anyExt><session-type>chat</session-type></anyExt>
            MCPTT   | broadcast-ind | true | <broadcast-ind>TRUE</broadcast-ind>
            """)
    void whatIsMisplacedOrWronglyWrappedIsNeitherRightNorAbsent(
            Service service, String label, String value, String params) {
        Reading reading = info(service, params.replace("ALIAS", ALIAS));
        reading.assertFlawed("info/" + label, value.replace("ALIAS", ALIAS));
        assertEquals(
                List.of("info/" + label),
                reading.view().faults(Document.INFO).stream().map(Fault::place).toList());
        assertEquals(List.of(Element.named("info/" + label)), reading.view().present(Document.INFO));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<mcpttinfo", "<mcpttinfo/>", "<mcptt-info xmlns='urn:3gpp:ns:mcpttInfo:1.0'/>"})
    void nothingIsAbsentFromADocumentThatCannotBeRead(String text) {
        Reading reading = Reading.of(carrying(Service.MCPTT.infoType(), text));
        reading.assertFlawed("info", "\"\"");
        reading.assertFlawed("info/alert-ind", "true");
        assertEquals(Optional.empty(), reading.view().document(Document.INFO));
        assertEquals(Optional.empty(), reading.view().first(Element.named("info/alert-ind")));
        assertEquals(1, faults(reading, Document.INFO).size());
    }

    @Test
    void nothingIsAbsentFromABodyThatCannotBeSplit() {
        Reading reading = Reading.of(SipTexts.rich()).with("Content-Type;boundary", "other");
        reading.assertFlawed("body", "application/sdp");
        reading.assertFlawed("pidf/p-id", "7");
        reading.assertFlawed("sdp/ice-lite", "\"\"");
    }

    @Test
    void encryptedContentIsNoFaultButCannotBeRead() {
        String data = "<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/>";
        Reading info = info(Service.MCPTT, "<mcptt-client-id type='Encrypted'>" + data + "</mcptt-client-id>");
        info.assertFlawed("info/client-id", "urn:a");
        assertEquals(List.of(), info.get("info/request-uri"));
        assertEquals(List.of(), faults(info, Document.INFO));
        Reading.of(carrying(
                        "application/resource-lists+xml",
                        "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'>" + data + "</resource-lists>"))
                .assertFlawed("resource-lists/entry/uri", "sip:b@h");
    }

    @Test
    void orderRepeatsAndUndeclaredElementsAreFaultsOfStructure() {
        Reading reading =
                info(Service.MCPTT, "<mc-org>a</mc-org><session-type>chat</session-type><mc-org>b</mc-org><own/>");
        assertEquals(
                List.of(
                        "info/session-type: session-type must come before mc-org",
                        "info/mc-org: mc-org appears more than once",
                        "info: mcptt-Params has no element own in urn:3gpp:ns:mcpttInfo:1.0"),
                faults(reading, Document.INFO));
        assertFalse(reading.holds("info/mc-org", "a"));
    }

    @Test
    void anExtensionIsNoFaultEvenIfItBearsOneOfOurNames() {
        Reading reading = info(Service.MCPTT, "<required xmlns='urn:own'/><anyExt><newer>1</newer></anyExt>");
        assertEquals(List.of(), reading.get("info/required"));
        assertEquals(List.of(), faults(reading, Document.INFO));
        assertEquals(List.of("required", "newer"), reading.view().extensions(Document.INFO));
    }

    @Test
    void affiliationsAreAListAndThePidMayComeFirst() {
        Reading reading =
                pidf("<p:affiliation group='sip:a@h'/><p:affiliation group='sip:b@h'/>", "<p:p-id>1</p:p-id>");
        assertTrue(reading.holds("pidf/affiliation/group", "sip:b@h, sip:a@h"));
        assertTrue(reading.holds("pidf/affiliation/group", "contains sip:a@h"));
        assertFalse(reading.holds("pidf/affiliation/group", "sip:a@h"));
        assertEquals(List.of(), faults(reading, Document.PIDF));
    }

    @Test
    void anAffiliationInAnotherNamespaceOrPlaceIsFlawed() {
        pidf("<v:affiliation group='sip:a@h'/>", "").assertFlawed("pidf/affiliation/group", "sip:a@h");
        pidf("<affiliation group='sip:a@h'/>", "").assertFlawed("pidf/affiliation/group", "sip:a@h");
        pidf("<p:affiliation p:group='sip:a@h'/>", "").assertFlawed("pidf/affiliation/group", "sip:a@h");
        pidf("", "<p:affiliation group='sip:a@h'/>").assertFlawed("pidf/affiliation/group", "sip:a@h");
    }

    @Test
    void entriesOfNestedListsAreReadAndRemoved() {
        Reading reading = Reading.of(
                carrying(
                        "application/resource-lists+xml",
                        "<resource-lists xmlns='urn:ietf:params:xml:"
                                + "ns:resource-lists'><list><entry uri='sip:a@h'/><list><entry uri='sip:b@h'/></list></list></resource-lists>"));
        assertEquals(List.of("sip:a@h", "sip:b@h"), reading.get("resource-lists/entry/uri"));
        assertEquals(
                List.of(), reading.with("resource-lists/entry", "not present").get("resource-lists/entry/uri"));
        assertEquals(
                List.of("sip:c@h"),
                reading.with("resource-lists/entry/uri", "sip:c@h").get("resource-lists/entry/uri"));
    }

    @Test
    void aDocumentIsBuiltInSchemaOrderWhateverTheOrderOfTheRows() {
        Reading sent = Reading.of(SipTexts.request())
                .with(
                        "pidf/p-id", "7",
                        "pidf/affiliation/group", "sip:a@h, sip:b@h",
                        "pidf/affiliation/status", "affiliated",
                        "pidf/tuple/id", "t",
                        "pidf/entity", "sip:u@h");
        assertEquals("""
                <presence xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" xmlns="urn:ietf:params:xml:ns:pidf" entity="sip:u@h">
                  <tuple id="t">
                    <status>
                      <mcpttPI10:affiliation group="sip:a@h" status="affiliated"/>
                      <mcpttPI10:affiliation group="sip:b@h" status="affiliated"/>
                    </status>
                  </tuple>
                  <mcpttPI10:p-id>7</mcpttPI10:p-id>
                </presence>""", sent.view().document(Document.PIDF).orElseThrow().indented());
        assertEquals(List.of(""), sent.with("pidf/affiliation/group", "sip:c@h").get("pidf/affiliation"));
    }

    @Test
    void anEditKeepsThePartsIdAndAnEmptyAnyExtGoes() {
        Reading sent = Reading.of(SipTexts.rich())
                .with("resource-lists/entry/uri", "sip:c@h", "info/request-type", "not present");
        SipMessage message = (SipMessage) sent.view().message();
        assertEquals(
                Optional.of("list@mcx.example"),
                message.body()
                        .part("application/resource-lists+xml")
                        .orElseThrow()
                        .id());
        assertFalse(message.toString().contains("anyExt"));
    }

    @Test
    void aLocationConfigurationGetsTheContainersThatItsSchemaDemands() {
        Reading sent = Reading.of(SipTexts.request(), Service.MCDATA)
                .with("location/Configuration/NonEmergencyLocationInformation/minimumIntervalLength", "10");
        assertEquals(List.of(""), sent.get("location/Configuration/TriggeringCriteria/GeographicalAreaChange"));
        assertEquals(List.of("application/vnd.3gpp.mcdata-location-info+xml"), sent.get("body"));
        assertEquals(List.of(), faults(sent, Document.LOCATION));
    }
}
