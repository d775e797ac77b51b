package org.mcxbdd.codec.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.security.Fixtures;

class HttpFramerTest {
    private static final List<Bytes> MESSAGES = List.of(
            bytes("GET /a?x=1 HTTP/1.1~Host: h~~"),
            bytes("POST /b HTTP/1.1~content-length: 5~~\0~\u00ffz"),
            bytes("POST /c HTTP/1.1~Transfer-Encoding: Chunked~~3;x=y~a~~00A~0123456789~0~Trailer: t~~"),
            bytes("HTTP/1.1 204 No Content~Content-Length: 9~~"));
    private static final Bytes STREAM = MESSAGES.stream().reduce(bytes("~"), Bytes::plus);

    /** A tilde stands for CRLF. */
    private static Bytes bytes(String text) {
        return Bytes.ofLatin1(text.replace("~", "\r\n"));
    }

    private static List<HttpMessage> frame(Bytes stream, int piece) {
        HttpFramer framer = new HttpFramer();
        List<HttpMessage> messages = new ArrayList<>();
        for (int at = 0; at < stream.length(); at += piece) {
            messages.addAll(framer.feed(stream.slice(at, Math.min(at + piece, stream.length()))));
        }
        framer.flush().ifPresent(messages::add);
        return messages;
    }

    @Test
    void messagesKeepTheirExactBytesAtEveryFragmentSize() {
        for (int piece = 1; piece <= STREAM.length(); piece++) {
            List<HttpMessage> messages = frame(STREAM, piece);

            assertEquals(MESSAGES, messages.stream().map(HttpMessage::bytes).toList());
            assertEquals(
                    List.of(Bytes.EMPTY, bytes("\0~\u00ffz"), bytes("a~0123456789"), Bytes.EMPTY),
                    messages.stream().map(HttpMessage::content).toList());
            assertTrue(messages.stream().allMatch(message -> message.faults().isEmpty()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POST / HTTP/1.1~Content-Length: 1~Content-Length: 2~~ab | FRAMING",
                "POST / HTTP/1.1~Content-Length: -1~~ | FRAMING",
                "POST / HTTP/1.1~Content-Length:~~ | FRAMING",
                "POST / HTTP/1.1~Content-Length: 3~Transfer-Encoding: chunked~~0~~ | FRAMING",
                "POST / HTTP/1.1~Transfer-Encoding: gzip~~ | FRAMING",
                "POST / HTTP/1.1~Transfer-Encoding: chunked~~zz~ | FRAMING",
                "POST / HTTP/1.1~Transfer-Encoding: chunked~~1~ab~0~~ | FRAMING",
                "POST / HTTP/1.1~Content-Length: 4194305~~ | LIMIT",
                "PRI * HTTP/2.0~~SM~~ | START_LINE"
            })
    void aMessageWhoseEndIsUnknownHasAFaultAndEndsTheStream(String text, Fault.Kind kind) {
        HttpFramer framer = new HttpFramer();
        List<HttpMessage> messages = framer.feed(bytes(text).plus(MESSAGES.get(0)));

        assertEquals(1, messages.size());
        assertEquals(kind, messages.get(0).faults().get(0).kind());
        assertTrue(framer.isLost());
    }

    @Test
    void endlessHeadersAndEndlessChunksAreCutOff() {
        for (String text : List.of(
                "GET / HTTP/1.1~X: " + "x".repeat(300_000),
                "POST / HTTP/1.1~Transfer-Encoding: chunked~~ffffffff~" + "x".repeat(HttpFramer.MESSAGE_BYTES))) {
            List<HttpMessage> messages = new HttpFramer().feed(bytes(text));

            assertEquals(Fault.Kind.LIMIT, messages.get(0).faults().get(0).kind());
        }
    }

    @Test
    void theEndOfTheStreamCompletesAResponseWithoutLengthButCutsAnyOtherMessage() {
        HttpMessage whole = frame(bytes("HTTP/1.1 200 OK~~abc"), 4).get(0);

        assertEquals(List.of(), whole.faults());
        assertEquals("abc", whole.content().utf8());
        assertFalse(frame(bytes("HTTP/1.1 200 OK~Content-Length: 4~~abc"), 4)
                .get(0)
                .faults()
                .isEmpty());
        assertFalse(frame(bytes("GET / HTTP/1.1~Host"), 4).get(0).faults().isEmpty());
    }

    @Test
    void aRequestThatExpectsContinueIsReportedBeforeItsBody() {
        AtomicInteger calls = new AtomicInteger();
        HttpFramer framer = new HttpFramer(calls::incrementAndGet);

        assertEquals(List.of(), framer.feed(bytes("POST / HTTP/1.1~Expect: 100-Continue~Content-Length: 1~~")));
        assertEquals(1, calls.get());
        assertEquals(1, framer.feed(bytes("x")).size());
    }

    @Provide
    Arbitrary<Bytes> changedStreams() {
        return Fixtures.mutations(STREAM);
    }

    @Property(tries = 500, seed = "9112")
    void aChangedStreamGivesTheSameMessagesHoweverItIsSplit(@ForAll("changedStreams") Bytes stream) {
        assertEquals(described(frame(stream, stream.length())), described(frame(stream, 3)));
        assertEquals(stream, HttpMessage.parse(stream).bytes());
    }

    private static List<String> described(List<HttpMessage> messages) {
        return messages.stream()
                .map(message -> message.summary()
                        + message.bytes()
                        + message.faults()
                        + message.query().pairs())
                .toList();
    }
}
