package org.mcxbdd.security.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.security.Fixtures.USER;
import static org.mcxbdd.security.xml.Bodies.CSK;
import static org.mcxbdd.security.xml.Bodies.INFO;
import static org.mcxbdd.security.xml.Bodies.INFO_TYPE;
import static org.mcxbdd.security.xml.Bodies.KEYS;
import static org.mcxbdd.security.xml.Bodies.SDP;
import static org.mcxbdd.security.xml.Bodies.edited;
import static org.mcxbdd.security.xml.Bodies.problems;
import static org.mcxbdd.security.xml.Bodies.sent;
import static org.mcxbdd.security.xml.SignaturePart.TYPE;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import javax.xml.crypto.OctetStreamData;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.Problem;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SignaturesTest {
    private static final String SETTINGS_TYPE = "application/poc-settings+xml";
    private static final String EXCLUSIVE = "http://www.w3.org/2001/10/xml-exc-c14n#";
    private static final SecretKeySpec SECRET =
            new SecretKeySpec(CSK.integrityKey(USER).toArray(), "HmacSHA256");
    private static final Part SETTINGS = new Part(
            Part.of(SETTINGS_TYPE, Bytes.EMPTY).headers().plus("Content-ID", "<content1@mcx.3gpp.org>"),
            Bytes.ofUtf8("<poc-settings  a='1'/>"));
    private static final Body WIRE = sent(BodyProtection.protect(Body.mixed(List.of(SDP, INFO, SETTINGS)), KEYS));
    private static final String KMS_MESSAGE = SignedDocument.sign(
                    Xml.of("urn:k", "Signed")
                            .plus(Xml.of("urn:k", "Request")
                                    .withAttribute("Id", "r")
                                    .withText("mine")),
                    CSK,
                    USER)
            .utf8();

    private static Document dom(Bytes xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.toArray()));
    }

    @Test
    void theJdkVerifiesASignatureForEachXmlPart() throws Exception {
        NodeList signatures =
                dom(WIRE.parts().get(3).content()).getElementsByTagNameNS(XMLSignature.XMLNS, "Signature");
        List<String> covered = new ArrayList<>();
        for (int i = 0; i < signatures.getLength(); i++) {
            DOMValidateContext context = new DOMValidateContext(SECRET, signatures.item(i));
            context.setURIDereferencer((reference, unused) -> {
                Part part = WIRE.parts().stream()
                        .filter(each ->
                                reference.getURI().equals("cid:" + each.id().orElse("")))
                        .findFirst()
                        .orElseThrow();
                covered.add(reference.getURI() + " " + part.type());
                return new OctetStreamData(
                        new ByteArrayInputStream(part.content().toArray()));
            });
            assertTrue(XMLSignatureFactory.getInstance()
                    .unmarshalXMLSignature(context)
                    .validate(context));
        }

        assertEquals(
                List.of("cid:content2@mcx.3gpp.org " + INFO_TYPE, "cid:content1@mcx.3gpp.org " + SETTINGS_TYPE),
                covered);
    }

    @Test
    void theJdkVerifiesASignedDocument() throws Exception {
        Element root = dom(Bytes.ofUtf8(KMS_MESSAGE)).getDocumentElement();
        DOMValidateContext context = new DOMValidateContext(SECRET, root.getLastChild());
        context.setIdAttributeNS((Element) root.getFirstChild(), null, "Id");

        assertTrue(
                XMLSignatureFactory.getInstance().unmarshalXMLSignature(context).validate(context));
        assertEquals(Optional.empty(), verify(KMS_MESSAGE));
    }

    /** A signature written by hand in canonical form, so that its value is a plain HMAC. */
    private static Body signedByHand(String uri, String transform, String digested) {
        String info = ("<SignedInfo xmlns='" + XMLSignature.XMLNS + "'><CanonicalizationMethod Algorithm='" + EXCLUSIVE
                        + "'></CanonicalizationMethod><SignatureMethod Algorithm='http://www.w3.org/2001/04/"
                        + "xmldsig-more#hmac-sha256'></SignatureMethod><Reference URI='" + uri + "'><Transforms>"
                        + transform + "</Transforms><DigestMethod Algorithm='http://www.w3.org/2001/04/xmlenc#sha256'>"
                        + "</DigestMethod><DigestValue>" + Octets.base64(Crypto.sha256(Bytes.ofUtf8(digested)))
                        + "</DigestValue></Reference></SignedInfo>")
                .replace('\'', '"');
        String value = Octets.base64(Crypto.hmacSha256(CSK.integrityKey(USER), Bytes.ofUtf8(info)));
        return Body.mixed(List.of(
                SETTINGS,
                Bodies.part(
                        TYPE,
                        "<s:signatures xmlns:s='urn:3gpp:ns:mcpttSignedDoc:1.0'>\n <Signature xmlns='"
                                + XMLSignature.XMLNS + "'>" + info + "<SignatureValue>" + value + "</SignatureValue>"
                                + "<KeyInfo><KeyName>KrvM3Q==</KeyName></KeyInfo></Signature></s:signatures>")));
    }

    @Test
    void aClientMayCanonicaliseAPartButNotFilterItOrPointOutsideTheBody() {
        String canonicalise = "<Transform Algorithm='" + EXCLUSIVE + "'></Transform>";
        String filter = "<Transform Algorithm='http://www.w3.org/TR/1999/REC-xpath-19991116'><XPath>false()</XPath>"
                + "</Transform>";
        String canonical = "<poc-settings a=\"1\"></poc-settings>";
        String unsigned = "missing-signature " + SETTINGS_TYPE;

        assertEquals(List.of(), problems(signedByHand("cid:content1%40mcx.3gpp.org", canonicalise, canonical)));
        assertEquals(
                List.of("bad-signature " + TYPE, unsigned),
                problems(signedByHand("cid:content1@mcx.3gpp.org", filter, "")));
        assertEquals(
                List.of("stray-signature " + TYPE, unsigned),
                problems(signedByHand("elsewhere.xml", canonicalise, canonical)));
    }

    @Test
    void aChangedPartHasABadSignatureAndIsStillDecrypted() {
        Body changed = edited(WIRE, INFO_TYPE, xml -> xml.replace("chat", "private"));

        assertEquals(List.of("bad-signature " + INFO_TYPE), problems(changed));
        assertTrue(BodyProtection.open(changed, KEYS)
                .value()
                .orElseThrow()
                .encode()
                .content()
                .utf8()
                .contains("sip:secret@x"));
    }

    @Test
    void eachWayOfSigningWronglyHasItsProblem() {
        String settingsUnsigned = "missing-signature " + SETTINGS_TYPE;

        assertEquals(List.of("missing-signature " + INFO_TYPE, settingsUnsigned), problems(WIRE.without(TYPE)));
        assertEquals(List.of("stray-signature " + TYPE), problems(WIRE.without(SETTINGS_TYPE)));
        assertEquals(
                List.of("wrong-key-id " + INFO_TYPE),
                problems(edited(WIRE, TYPE, xml -> xml.replaceFirst("KrvM3Q", "KrvM3A"))));
        assertEquals(
                List.of("bad-signature " + INFO_TYPE),
                problems(edited(WIRE, TYPE, xml -> xml.replaceFirst("<SignatureValue>....", "<SignatureValue>AAAA"))));
        assertEquals(
                "malformed " + TYPE,
                problems(edited(WIRE, TYPE, xml -> xml.replace("?><", "?><!DOCTYPE signatures><")))
                        .get(0));
    }

    @Test
    void aTruncatedHmacIsRefused() {
        Body truncated = edited(
                WIRE,
                TYPE,
                xml -> xml.replaceFirst(
                                "sha256\"/>", "sha256\"><HMACOutputLength>0</HMACOutputLength></SignatureMethod>")
                        .replaceFirst("<SignatureValue>[^<]*", "<SignatureValue>"));

        assertEquals(List.of("bad-signature " + INFO_TYPE), problems(truncated));
    }

    @Test
    void aSecondPartCannotUseTheContentIdOfASignedOne() {
        List<Part> parts = new ArrayList<>(WIRE.parts());
        parts.add(SETTINGS.withContent(Bytes.ofUtf8("<poc-settings a='2'/>")));

        assertEquals(List.of("missing-signature " + SETTINGS_TYPE), problems(Body.mixed(parts)));
    }

    @Test
    void aBodyWithoutXmlNeedsAndGetsNoSignature() {
        assertEquals(Body.of(SDP), BodyProtection.protect(Body.of(SDP), KEYS));
        assertEquals(
                Optional.of(Body.NONE), BodyProtection.open(Body.NONE, KEYS).trusted());
    }

    @Test
    void aSignedMessageElsewhereInTheDocumentDoesNotCoverAForgedOne() {
        String genuine = "<Request" + StringUtils.substringBetween(KMS_MESSAGE, "<Request", "<Signature");
        String forged = genuine.replace("mine", "theirs");
        String hidden = "<Object>" + genuine.replace("<Request", "<Request xmlns=\"urn:k\"") + "</Object></Signature>";

        for (String document : List.of(
                KMS_MESSAGE.replace(genuine, forged),
                KMS_MESSAGE.replace(genuine, forged + genuine),
                KMS_MESSAGE.replace(genuine, forged).replace("</Signature>", hidden),
                KMS_MESSAGE.replace(genuine, forged.replace("\"r\"", "\"s\"")).replace("</Signature>", hidden),
                KMS_MESSAGE.replace(genuine, "<Request>" + genuine + "</Request>"))) {
            assertTrue(verify(document).isPresent(), document);
        }
    }

    private static Optional<Problem> verify(String document) {
        return SignedDocument.verify(Bytes.ofUtf8(document), CSK, USER);
    }

    @Provide
    Arbitrary<Bytes> changedSignatureParts() {
        return Fixtures.mutations(WIRE.part(TYPE).orElseThrow().content());
    }

    @Property(tries = 200, seed = "3275")
    void noChangeToTheSignaturePartMakesAChangedDocumentPass(@ForAll("changedSignatureParts") Bytes signatures) {
        Body changed = edited(WIRE, SETTINGS_TYPE, xml -> xml.replace('1', '2')).with(Part.of(TYPE, signatures));

        assertFalse(problems(changed).isEmpty());
    }
}
