package org.mcxbdd.codec.mime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.testing.SipTexts.crlf;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

class BodyTest {
    private static final Bytes EVERY_OCTET =
            Bytes.ofLatin1(new String(IntStream.range(0, 256).toArray(), 0, 256));

    private static Body parse(String boundary, Bytes content) {
        return Body.parse(Headers.NONE.plus("Content-Type", "Multipart/Mixed; boundary=" + boundary), content);
    }

    private static List<String> contents(Body body) {
        assertEquals(List.of(), body.faults());
        return body.parts().stream().map(part -> part.content().latin1()).toList();
    }

    @Test
    void aBinaryPartKeepsEveryOctet() {
        Bytes content = crlf("--b\nContent-Type: application/octet-stream\nContent-Length:    256\n\n")
                .plus(EVERY_OCTET)
                .plus(crlf("\n--b--\n"));
        assertEquals(List.of(EVERY_OCTET.latin1()), contents(parse("b", content)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"one:2 three", "a+b", "a(b", "ends--", "=?'/,."})
    void anyBoundaryIsTakenLiterally(String boundary) {
        String text = "--B\n\nfirst\n--B\n\nsecond\n--B--".replace("B", boundary);
        assertEquals(List.of("first", "second"), contents(parse('"' + boundary + '"', crlf(text))));
    }

    @Test
    void onlyAWholeLineIsADelimiter() {
        Body body = parse("b", crlf("preamble\n--b \t\n\none\n\n--bb\n x--b\n\n--b\n\n\n--b--  \nepilogue\n--b\n"));
        assertEquals(List.of("one\r\n\r\n--bb\r\n x--b\r\n", ""), contents(body));
        assertEquals("text/plain", body.parts().get(0).type());
    }

    @ParameterizedTest
    @CsvSource({"BASE64, 'AP8N\nCiQ='", "quoted-printable, '=00=ff= \n=0D=0A=24'"})
    void aTransferEncodingIsUndone(String encoding, String encoded) {
        Body body = parse("b", crlf("--b\nContent-Transfer-Encoding: " + encoding + "\n\n" + encoded + "\n--b--"));
        assertEquals(List.of("\0\377\r\n$"), contents(body));
    }

    @Test
    void nestedPartsAreFlattenedAndKeepTheirIds() {
        Body body = parse(
                "b",
                crlf("--b\nContent-Type: multipart/related;boundary=c\n\n"
                        + "--c\ncontent-id: <x@h>\n\nin\n--c--\n--b\n\nout\n--b--"));
        assertEquals(List.of("in", "out"), contents(body));
        assertEquals(Optional.of("x@h"), body.parts().get(0).id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ""  | --b~~x~--b--                                    | the multipart Content-Type has no boundary
            b   | --c~~x~--c--                                    | no line holds the delimiter --b
            b   | --b~~x~                                         | the closing delimiter --b-- is missing
            b   | --b--                                           | the multipart closes before its first part
            b   | --b~<a>~</a>~--b--                              | in a part, this line is not a header field: <a>
            b   | --b~Content-Transfer-Encoding: base64~~A~--b--  | the text/plain part is not valid base64
            """)
    void aBrokenMultipartSaysWhatIsWrong(String boundary, String text, String fault) {
        assertEquals(
                List.of(fault),
                parse(boundary, crlf(text.replace('~', '\n'))).faults().stream()
                        .map(Fault::detail)
                        .toList());
    }

    @Test
    void bareLineFeedsAreAFaultButThePartIsRead() {
        Body body = parse("b", Bytes.ofUtf8("--b\n\nx\n--b--"));
        assertEquals(Bytes.ofUtf8("x"), body.parts().get(0).content());
        assertEquals(
                List.of(Fault.Kind.FRAMING),
                body.faults().stream().map(Fault::kind).toList());
    }

    @Test
    void aBodyNeedsAContentType() {
        assertEquals(
                "there is a body but no Content-Type",
                Body.parse(Headers.NONE, crlf("x")).faults().get(0).detail());
    }

    @Test
    void theNumberOfPartsIsLimited() {
        assertEquals(
                Limits.MIME_PARTS,
                contents(parse("b", crlf("--b\n\nx\n".repeat(Limits.MIME_PARTS) + "--b--")))
                        .size());
        Body beyond = parse("b", crlf("--b\n\nx\n".repeat(10_000) + "--b--"));
        assertEquals(Limits.MIME_PARTS, beyond.parts().size());
        assertEquals(
                List.of(Fault.Kind.LIMIT),
                beyond.faults().stream().map(Fault::kind).toList());
    }

    @Test
    void theNestingIsLimited() {
        Part entity = Part.of("text/plain", crlf("core"));
        for (int depth = 1; depth <= Limits.MIME_NESTING; depth++) {
            entity = Body.mixed(List.of(entity)).encode();
        }
        assertEquals(List.of("core"), contents(Body.parse(entity.headers(), entity.content())));
        Part beyond = Body.mixed(List.of(entity)).encode();
        assertEquals(
                Fault.Kind.LIMIT,
                Body.parse(beyond.headers(), beyond.content()).faults().get(0).kind());
    }

    @Test
    void whatIsWrittenReadsBackEvenIfItHoldsOurBoundary() {
        Body body = Body.mixed(List.of(
                Part.of("application/octet-stream", EVERY_OCTET),
                Part.of("text/plain", crlf("\n--MCX-MIME-Boundary--\n"))));
        Part entity = body.encode();
        assertEquals(body, Body.parse(entity.headers(), entity.content()));
    }
}
