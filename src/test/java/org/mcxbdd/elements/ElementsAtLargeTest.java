package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipFramer;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.testing.Damage;
import org.mcxbdd.testing.Respeller;
import org.mcxbdd.testing.SipTexts;

/** What holds for every name, in every spelling of a message, and for any bytes at all. */
class ElementsAtLargeTest {
    private static final SipMessage RICH = SipTexts.rich();
    private static final List<String> RESPELT = List.of("Content-Length", "Content-Type;boundary");
    private static final Duration FOR_EVER = Duration.ofMinutes(2);
    private static final List<String> MARKS = List.of(
            " ",
            ";",
            ",",
            "=",
            "\"",
            "(",
            ")",
            "<",
            ">",
            "@",
            ":",
            "/",
            "\\",
            "[",
            "?",
            "%",
            "&",
            "\0",
            "\377",
            "\r\n",
            "\n",
            "--b\r\n",
            "a",
            "4294967296",
            "sip:a@h",
            "ttl=1",
            "Digest ",
            "<!DOCTYPE a>",
            "m=",
            "</a>");

    private static List<Element> elementsOf(View view) {
        return Catalogue.all().stream()
                .filter(element -> element.appliesTo(view.message()) && element.appliesTo(view.service()))
                .toList();
    }

    @Property(tries = 40, seed = "4475")
    void aRespellingChangesNoValueAndAddsNoFault(@ForAll long seed) {
        SipMessage respelt = Respeller.respell(RICH, seed);
        assertNotEquals(RICH.bytes(), respelt.bytes());
        assertEquals(List.of(), respelt.faults());
        for (Service service : List.of(Service.MCPTT, Service.MCDATA)) {
            View before = View.of(RICH, service);
            View after = View.of(respelt, service);
            for (Element element : elementsOf(before)) {
                List<String> values = before.read(element);
                if (!RESPELT.contains(element.name()) && values.stream().noneMatch(Flaw::is)) {
                    assertTrue(
                            Expect.is(element, values).matches(after.read(element)), () -> element + " in\n" + respelt);
                }
            }
        }
    }

    @Property(tries = 400, seed = "2046")
    void noMutationMakesADecoderOrAnElementThrow(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(RICH.bytes().latin1());
        text.insert(random.nextInt(text.length()), MARKS.get(random.nextInt(MARKS.size())));
        assertDigested(Damage.to(Bytes.ofLatin1(text.toString()), seed), random.nextInt(10) == 0);
    }

    @Example
    void noLongRunOfOneMarkHangsOrOverflowsADecoder() {
        String text = RICH.bytes().latin1().replaceFirst("Content-Length: \\d+\r\n", "");
        for (String place :
                List.of("INVITE ", "Via: SIP", "<sip:ann@127", "Example/1.0 ", "m=audio ", "<status>", "Subject=")) {
            for (String mark : List.of(" ", ";", "\"", "(", "a.", "%41", "<a>", "\r\n ")) {
                String run = mark.repeat(Limits.MESSAGE_BYTES / 8 / mark.length());
                assertDigested(Bytes.ofLatin1(text.replace(place, place + run)), false);
            }
        }
    }

    /** JAIN-SIP has a parser of its own for many headers; some of them log, and it has no log4j here. */
    @Example
    void noHeaderValueMakesJainSipThrowOrPrint() {
        Random random = new Random(3261);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream standardError = System.err;
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            for (Element element : Catalogue.all()) {
                for (int i = 0; i < 60 && element.access() instanceof HeaderField; i++) {
                    StringBuilder value = new StringBuilder();
                    random.ints(1 + random.nextInt(5), 0, MARKS.size()).forEach(mark -> value.append(MARKS.get(mark)));
                    SipTexts.request(element + ": " + value).faults();
                }
            }
        } finally {
            System.setErr(standardError);
        }
        assertFalse(printed.toString(StandardCharsets.UTF_8).contains("gov.nist"), printed::toString);
    }

    private static void assertDigested(Bytes bytes, boolean everyName) {
        assertTimeoutPreemptively(FOR_EVER, () -> {
            SipMessage message = SipMessage.parse(bytes);
            assertEquals(bytes, message.bytes());
            message.faults();
            SipFramer framer = new SipFramer();
            assertTrue(framer.feed(bytes).size() + framer.flush().stream().count() > 0 || bytes.isEmpty());
            assertFalse(Rendering.of(Protocol.SIP, bytes).sections().isEmpty());
            View view = View.of(message, Service.MCPTT);
            view.sdp().ifPresent(Sdp::faults);
            List<Element> elements = new ArrayList<>(everyName ? elementsOf(view) : List.of());
            List.of("Contact", "Via/port", "referred/Subject", "sdp/audio/port", "pidf/p-id", "info/request-uri")
                    .forEach(name -> elements.add(Element.named(name)));
            for (Element element : elements) {
                if (element.appliesTo(message)) {
                    Expect.is(element, "sip:ann@127.0.0.1:5080").matches(view.read(element));
                }
            }
        });
    }

    @Example
    void everyXmlNameReadsBackWhatIsSetAndIsAbsentOnceRemoved() {
        for (Service service : Service.values()) {
            for (Element element : Catalogue.all()) {
                if (element.access() instanceof XmlAccess && element.appliesTo(service)) {
                    String value = element.meaning() == Meaning.FLAG ? "" : "1";
                    Draft draft = Draft.of(SipTexts.request(), service).set(element, value);
                    assertEquals(
                            List.of(value), View.of(draft.message(), service).read(element), element::name);
                    assertEquals(
                            List.of(),
                            View.of(draft.remove(element).message(), service).read(element),
                            element::name);
                }
            }
        }
    }
}
