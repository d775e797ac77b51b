package org.mcxbdd.security.xml;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.security.Fixtures.USER;
import static org.mcxbdd.security.xml.Bodies.CSK;
import static org.mcxbdd.security.xml.Bodies.INFO;
import static org.mcxbdd.security.xml.Bodies.INFO_TYPE;
import static org.mcxbdd.security.xml.Bodies.KEYS;
import static org.mcxbdd.security.xml.Bodies.LISTS_TYPE;
import static org.mcxbdd.security.xml.Bodies.REQUEST_URI;
import static org.mcxbdd.security.xml.Bodies.SDP;
import static org.mcxbdd.security.xml.Bodies.info;
import static org.mcxbdd.security.xml.Bodies.lists;
import static org.mcxbdd.security.xml.Bodies.part;
import static org.mcxbdd.security.xml.Bodies.problems;
import static org.mcxbdd.security.xml.Bodies.sent;
import static org.mcxbdd.security.xml.Bodies.signed;

import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.keys.Key;

class EncryptionTest {
    private static final XmlCipher CIPHER = new XmlCipher(CSK, USER);
    private static final String WRAPPER = "<mcpttURI>sip:secret@x</mcpttURI>";
    private static final String ENCRYPTED =
            CIPHER.encryptContent(Bytes.ofUtf8(WRAPPER)).toString();

    private static Xml root(Part part) {
        return XmlDocument.parse(part).root().orElseThrow();
    }

    private static Part requestUri(String content) {
        return info("<mcptt-request-uri type=\"Encrypted\">" + content + "</mcptt-request-uri>");
    }

    static Stream<Part> documents() {
        return Stream.of(
                INFO,
                part(
                        "application/vnd.3gpp.mcvideo-info+xml",
                        "<mcvideoinfo><mcvideo-Params><emergency-ind type='Normal'><b>secret</b></emergency-ind>"
                                + "</mcvideo-Params></mcvideoinfo>"),
                part(
                        "application/vnd.3gpp.mcdata-info+xml",
                        "<d:mcdatainfo xmlns:d='urn:d'><d:mcdata-Params><d:mcdata-access-token type='Normal'>"
                                + "<d:s>secret &amp; é</d:s></d:mcdata-access-token></d:mcdata-Params></d:mcdatainfo>"),
                part(
                        "application/pidf+xml",
                        "<presence entity='sip:secret@x'><tuple id='urn:uuid:secret'><status>"
                                + "<a:affiliation xmlns:a='urn:a' group='sip:secret@g' status='affiliated'/>"
                                + "<functionalAlias functionalAliasID='sip:secret@f'/></status></tuple></presence>"),
                part(
                        "application/vnd.3gpp.mcptt-location-info+xml",
                        "<location-info><Report><CurrentLocation><CurrentCoordinate><latitude type='Normal'>"
                                + "<t>secret</t></latitude></CurrentCoordinate></CurrentLocation></Report>"
                                + "</location-info>"),
                part("application/xcap-diff+xml", "<xcap-diff xcap-root='r'><document sel='secret'/></xcap-diff>"),
                lists("<list><entry uri='sip:secret@x'/></list>"));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void whatIsSensitiveIsHiddenComesBackAndIsAProblemInClear(Part document) {
        Body wire = sent(BodyProtection.protect(Body.mixed(List.of(SDP, document)), KEYS));
        List<Part> clear =
                BodyProtection.open(wire, KEYS).trusted().orElseThrow().parts();

        assertThat(wire.encode().content().utf8(), not(containsString("secret")));
        assertEquals(SDP, clear.get(0));
        assertEquals(
                List.of(root(document)),
                clear.stream().skip(1).map(EncryptionTest::root).toList());
        assertTrue(problems(signed(document)).get(0).startsWith("in-clear"));
    }

    @Test
    void plainAesGcmReadsTheCipherValueAsIvTextAndTag() throws Exception {
        String wire = BodyProtection.protect(Body.of(INFO), KEYS)
                .parts()
                .get(0)
                .content()
                .utf8();
        byte[] value = Base64.getDecoder().decode(StringUtils.substringBetween(wire, "<CipherValue>", "<"));
        Cipher aes = Cipher.getInstance("AES/GCM/NoPadding");
        aes.init(
                Cipher.DECRYPT_MODE,
                new SecretKeySpec(CSK.confidentialityKey(USER).toArray(), "AES"),
                new GCMParameterSpec(128, value, 0, 12));

        assertEquals(
                "<mcpttURI xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\">sip:secret@x</mcpttURI>",
                Bytes.of(aes.doFinal(value, 12, value.length - 12)).utf8());
        assertThat(wire, containsString("<session-type>chat</session-type><mcptt-request-uri type=\"Encrypted\">"));
        assertThat(wire, containsString("<KeyName>KrvM3Q==</KeyName>"));
    }

    @Test
    void decryptedContentTakesTheNamespacesOfItsPlaceAndNeedsOnlyItsCipherData() {
        String bare = ENCRYPTED.replaceAll(" Type=\"[^\"]*\"|<EncryptionMethod.*</KeyInfo>", "");
        Body clear =
                BodyProtection.open(signed(requestUri(bare)), KEYS).trusted().orElseThrow();

        assertEquals(
                root(info("<mcptt-request-uri type='Normal'>" + WRAPPER + "</mcptt-request-uri>")),
                root(clear.parts().get(0)));
    }

    @Test
    void eachWayOfEncryptingWronglyHasItsProblem() {
        Key other = new Key(Bytes.ofHex("2a000000"), CSK.value(), Bytes.EMPTY);

        assertProblem(
                "wrong-key-id",
                new XmlCipher(other, USER).encryptContent(Bytes.ofUtf8(WRAPPER)).toString());
        assertProblem(
                "cannot-decrypt",
                new XmlCipher(CSK, "sip:b@x").encryptContent(Bytes.EMPTY).toString());
        assertProblem("cannot-decrypt", ENCRYPTED.replaceAll("<CipherValue>[^<]*", "<CipherValue>AAAA"));
        assertProblem("malformed", ENCRYPTED.replace("aes128-gcm", "aes128-cbc"));
        assertProblem("malformed", ENCRYPTED.replace("#Content", "#Element"));
        assertProblem("malformed", ENCRYPTED.replace(" Type=", " Id='e' Type="));
        assertProblem("malformed", ENCRYPTED + WRAPPER);
        assertProblem("malformed", CIPHER.encryptContent(Bytes.ofUtf8("<open>")).toString());
        assertProblem("in-clear", WRAPPER);
    }

    private static void assertProblem(String kind, String content) {
        assertEquals(List.of(kind + " " + REQUEST_URI), problems(signed(requestUri(content))));
    }

    @Test
    void encryptingWhatShouldBeClearIsAProblem() {
        assertEquals(
                List.of("needlessly-encrypted mcpttinfo/mcptt-Params/session-type"),
                problems(signed(info("<session-type>" + ENCRYPTED + "</session-type>"))));
    }

    @Test
    void aListMayHideItsEntriesInEachListOrOneByOneButMustHideThemAll() {
        String entry = "<entry uri='sip:secret@x'/>";
        String hiddenList = "<list>" + CIPHER.encryptContent(Bytes.ofUtf8(entry)) + "</list>";
        String uri = CIPHER.encryptUri("sip:secret@x");

        for (String list : List.of(hiddenList, "<list><entry uri='" + uri + "'/></list>")) {
            Body clear =
                    BodyProtection.open(signed(lists(list)), KEYS).trusted().orElseThrow();
            assertEquals(
                    root(lists("<list>" + entry + "</list>")),
                    root(clear.parts().get(0)));
        }
        assertTrue(uri.matches(
                "sip:[^;]{40};iv=[^;]{16};key-id=KrvM3Q==;alg=128-aes-gcm@mc1-encryption\\.3gppnetwork\\.org"));
        assertEquals(
                List.of("in-clear resource-lists/list/entry@uri"),
                problems(signed(lists(hiddenList + "<list>" + entry + "</list>"))));
    }

    @Test
    void eachWayOfEncryptingAUriWronglyHasItsProblem() {
        String uri = CIPHER.encryptUri("sip:a@x");

        assertEquals(List.of("wrong-key-id presence@entity"), entity(uri.replace("KrvM3Q", "KrvM3A")));
        assertEquals(List.of("cannot-decrypt presence@entity"), entity(uri.replace("iv=", "iv=AAAA")));
        assertEquals(List.of("malformed presence@entity"), entity(uri + ";lr"));
        assertEquals(List.of("malformed presence@entity"), entity(CIPHER.encryptUri("sip:a@x\0")));
    }

    private static List<String> entity(String value) {
        return problems(signed(part("application/pidf+xml", "<presence entity='" + value + "'/>")));
    }

    @Test
    void theBodyInAListEntryIsProtectedAsABodyOfItsOwn() {
        Part entity = Body.mixed(List.of(SDP, INFO)).encode();
        String entry = "<list><entry uri='sip:b@x?Answer-Mode=Auto&amp;Content-Type="
                + Uri.escape(Bytes.ofUtf8(entity.headers().first("Content-Type").orElseThrow())) + "&amp;body="
                + Uri.escape(entity.content()) + "'/></list>";
        Body clear = BodyProtection.open(sent(BodyProtection.protect(Body.of(lists(entry)), KEYS)), KEYS)
                .trusted()
                .orElseThrow();
        Uri uri = root(clear.part(LISTS_TYPE).orElseThrow())
                .descendants()
                .flatMap(element -> element.attribute("uri").flatMap(Uri::parse).stream())
                .findFirst()
                .orElseThrow();

        assertEquals(List.of("Auto"), uri.headers().all("Answer-Mode"));
        assertEquals(
                root(INFO), root(Body.parse(uri.headers(), uri.body()).parts().get(1)));
        assertEquals(
                List.of("missing-signature referred/" + INFO_TYPE, "in-clear referred/" + REQUEST_URI),
                problems(signed(lists(CIPHER.encryptContent(Bytes.ofUtf8(entry)).toString()))));
    }

    @Provide
    Arbitrary<Bytes> changedDocuments() {
        return Fixtures.mutations(requestUri(ENCRYPTED).content());
    }

    @Property(tries = 200, seed = "24379")
    void aChangedDocumentUnderAGoodSignatureNeverGivesAnotherValue(@ForAll("changedDocuments") Bytes document) {
        Opened<Body> opened = BodyProtection.open(signed(Part.of(INFO_TYPE, document)), KEYS);
        String text = opened.value().orElseThrow().parts().get(0).content().utf8();

        assertEquals(text.contains("sip:"), text.contains(">sip:secret@x<"));
    }
}
