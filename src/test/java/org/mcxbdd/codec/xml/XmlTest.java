package org.mcxbdd.codec.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.mime.Part;

class XmlTest {
    private static Xml root(String text) {
        return XmlDocument.parse(Bytes.ofUtf8(text)).root().orElseThrow();
    }

    private static Fault.Kind refusal(XmlDocument document) {
        assertEquals(Optional.empty(), document.root());
        return document.faults().get(0).kind();
    }

    @Test
    void namespacesCountButPrefixesAndLayoutDoNot() {
        Xml plain = root("<a xmlns='urn:x'><b c='1'>v&amp;w</b></a>");
        assertEquals(
                plain,
                root("<p:a xmlns:p='urn:x'>\r\n <!-- c --> <p:b c=\"1\">\n v<![CDATA[&]]>&#119;\n</p:b>\n</p:a>"));
        assertNotEquals(plain, root("<p:a xmlns:p='urn:x'><b c='1'>v&amp;w</b></p:a>"));
        assertEquals("v&w", plain.child("urn:x", "b").orElseThrow().text());
    }

    @ParameterizedTest
    @CsvSource({
        "'',     UTF-8,      '',         ''",
        "efbbbf, UTF-8,      '',         ''",
        "fffe,   UTF-16LE,   '',         ''",
        "feff,   UTF-16BE,   UTF-16,     ''",
        "'',     UTF-16BE,   UTF-16BE,   ''",
        "'',     ISO-8859-1, ISO-8859-1, ''",
        "'',     ISO-8859-1, '',         ;charset=iso-8859-1",
        "'',     ISO-8859-1, UTF-8,      ;charset=\"ISO-8859-1\"",
        "efbbbf, UTF-8,      '',         ;charset=iso-8859-1"
    })
    void theMarkThenTheCharsetThenTheDeclarationGiveTheEncoding(
            String mark, String actual, String declared, String charset) {
        String text = (declared.isEmpty() ? "" : "<?xml version='1.0' encoding='" + declared + "'?>") + "<a>café</a>";
        Bytes bytes = Bytes.ofHex(mark).plus(Bytes.of(text.getBytes(Charset.forName(actual))));
        assertEquals(
                Optional.of("café"),
                XmlDocument.parse(Part.of("application/xml" + charset, bytes))
                        .root()
                        .map(Xml::text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "text",
                "<a>",
                "<a></b>",
                "<a/><a/>",
                "<a/>x",
                "<p:a/>",
                "<a b='1' b='2'/>",
                "<a>&own;</a>",
                "<a>\0</a>",
                "<a>café</a>",
                " <?xml version='1.0'?><a/>",
                "<?xml version='1.0' encoding='none'?><a/>"
            })
    void whatIsNotWellFormedHasAFaultAndNoRoot(String latin1) {
        assertEquals(Fault.Kind.SYNTAX, refusal(XmlDocument.parse(Bytes.ofLatin1(latin1))));
    }

    @Test
    void anUnknownCharsetIsAFault() {
        assertEquals(
                Fault.Kind.SYNTAX, refusal(XmlDocument.parse(Part.of("text/xml;charset=none", Bytes.ofUtf8("<a/>")))));
    }

    @Test
    void aDoctypeIsRefusedSoNoEntityIsEverRead(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("entity.txt"), "from the file");
        for (String doctype : List.of(
                "[<!ENTITY e SYSTEM '" + file.toUri() + "'>]",
                "SYSTEM '" + file.toUri() + "'",
                "[<!ENTITY e 'inner'>]")) {
            XmlDocument document = XmlDocument.parse(Bytes.ofUtf8("<!DOCTYPE a " + doctype + "><a>&e;</a>"));
            assertEquals(Fault.Kind.LIMIT, refusal(document));
            assertEquals(
                    "XML with a DOCTYPE is not read", document.faults().get(0).detail());
        }
    }

    @Test
    void theDepthIsLimited() {
        String deepest = "<a>".repeat(Limits.XML_DEPTH) + "</a>".repeat(Limits.XML_DEPTH);
        assertEquals(Limits.XML_DEPTH - 1, root(deepest).descendants().count());
        assertEquals(Fault.Kind.LIMIT, refusal(XmlDocument.parse(Bytes.ofUtf8("<a>" + deepest + "</a>"))));
    }

    @Test
    void whatIsWrittenReadsBackAndTextStaysText() {
        String awkward = "</a> & \"q\" ]]> \r\n\t ж";
        Xml built = Xml.of("urn:x", "a")
                .withAttribute("plain", awkward)
                .withAttribute(new QName("urn:z", "qualified"), "1")
                .plus(Xml.of(new QName("urn:y", "b", "y")).withText(awkward).plus(Xml.of("", "c")));
        assertEquals(Optional.of(built), XmlDocument.parse(built.encode()).root());
        assertEquals(built, root(built.indented()));
    }

    @Test
    void theIndentedFormKeepsPrefixesAndDeclarations() {
        assertEquals(
                "<a xmlns=\"urn:x\" xmlns:p=\"urn:y\">\n  <p:b c=\"1\"/>\n  <d>v</d>\n</a>",
                root("<a xmlns='urn:x' xmlns:p='urn:y'><p:b c='1'/><d> v </d></a>")
                        .indented());
    }

    @Test
    void threadsDoNotDisturbEachOther() {
        assertTrue(IntStream.range(0, 2000)
                .parallel()
                .allMatch(n -> root("<a" + n + "/>").name().equals("a" + n)));
    }
}
