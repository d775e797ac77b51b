package org.mcxbdd.security.xml;

import static org.mcxbdd.security.Fixtures.USER;

import java.util.List;
import java.util.function.UnaryOperator;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.keys.Key;

/** Keys and documents for the tests of this package. */
final class Bodies {
    static final Key CSK = new Key(Bytes.ofHex("2abbccdd"), Bytes.ofHex("0f".repeat(16)), Bytes.EMPTY);
    static final BodyKeys KEYS = new BodyKeys(USER, CSK);
    static final String INFO_TYPE = "application/vnd.3gpp.mcptt-info+xml";
    static final String LISTS_TYPE = "application/resource-lists+xml";
    static final String REQUEST_URI = "mcpttinfo/mcptt-Params/mcptt-request-uri";
    static final Part SDP = Part.of("application/sdp", Bytes.ofUtf8("v=0\r\n"));
    static final Part INFO = info("<session-type>chat</session-type>"
            + "<mcptt-request-uri type=\"Normal\"><mcpttURI>sip:secret@x</mcpttURI></mcptt-request-uri>");

    private Bodies() {}

    static Part part(String type, String xml) {
        return Part.of(type, Bytes.ofUtf8(xml));
    }

    static Part info(String parameters) {
        return part(
                INFO_TYPE,
                "<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\"><mcptt-Params>" + parameters
                        + "</mcptt-Params></mcpttinfo>");
    }

    static Part lists(String content) {
        return part(
                LISTS_TYPE,
                "<resource-lists xmlns=\"urn:ietf:params:xml:ns:resource-lists\">" + content + "</resource-lists>");
    }

    /** The body as its receiver reads it. */
    static Body sent(Body body) {
        Part entity = body.encode();
        return Body.parse(entity.headers(), entity.content());
    }

    /** Signed as they are, without encrypting anything more. */
    static Body signed(Part... parts) {
        return sent(Body.mixed(SignaturePart.sign(List.of(parts), new HmacSignatures(CSK, USER))));
    }

    static Body edited(Body body, String type, UnaryOperator<String> edit) {
        Part part = body.part(type).orElseThrow();
        return body.with(part.withContent(Bytes.ofUtf8(edit.apply(part.content().utf8()))));
    }

    static List<String> problems(Body body) {
        return Fixtures.found(BodyProtection.open(body, KEYS).problems());
    }
}
