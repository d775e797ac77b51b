package org.mcxbdd.codec.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;

class HttpMessageTest {
    private static HttpMessage parse(String text) {
        return HttpMessage.parse(Bytes.ofUtf8(text.replace("|", "\r\n")));
    }

    @Test
    void bothFormsOfATargetGiveTheSamePathQueryAndUrl() {
        for (String target : List.of("/u/sip%3Aa+b@x?s=a+b%26&s=&t", "https://h:1/u/sip%3Aa+b@x?s=a+b%26&s=&t")) {
            HttpMessage request = parse("GET " + target + " HTTP/1.1|Host: h:1|Authorization: bearer  t0k||");

            assertEquals("/u/sip:a+b@x", request.path());
            assertEquals(List.of("a b&", ""), request.query().all("s"));
            assertEquals(Optional.of(""), request.query().first("t"));
            assertEquals("https://h:1/u/sip%3Aa+b@x?s=a+b%26&s=&t", request.url());
            assertEquals("GET /u/sip%3Aa+b@x", request.summary());
            assertEquals(Optional.of("t0k"), request.bearerToken());
        }
    }

    @Test
    void nettyReadsTheRequestsThatWeWrite() {
        HttpMessage request = HttpMessage.request("POST", "https://h:1/p")
                .withBody(Parameters.NONE
                        .plus("user", "M#1 é")
                        .plus("password", "a&b=+")
                        .form());
        EmbeddedChannel channel = new EmbeddedChannel(new HttpRequestDecoder(), new HttpObjectAggregator(999));
        channel.writeInbound(Unpooled.wrappedBuffer(request.bytes().toArray()));
        FullHttpRequest read = channel.readInbound();

        assertEquals("https://h:1/p h:1", read.uri() + " " + read.headers().get("Host"));
        assertEquals(
                Map.of("user", List.of("M#1 é"), "password", List.of("a&b=+")),
                new QueryStringDecoder(read.content().toString(StandardCharsets.UTF_8), false).parameters());
        assertEquals(
                Optional.of("M#1 é"), HttpMessage.parse(request.bytes()).form().first("user"));
        read.release();
    }

    @Test
    void aResponseStatesItsLengthAndAValueCannotAddAField() {
        assertEquals(
                "HTTP/1.1 302 Found\r\nContent-Length: 0\r\nLocation: a Set-Cookie: b\r\n\r\n",
                HttpMessage.response(302)
                        .withHeader("Location", "a\r\nSet-Cookie: b")
                        .bytes()
                        .utf8());
        assertEquals(
                "HTTP/1.1 100 Continue\r\n\r\n",
                HttpMessage.response(100).bytes().utf8());
    }

    @Test
    void aBodyOfAnotherTypeIsNoForm() {
        assertEquals(
                Parameters.NONE,
                parse("POST / HTTP/1.1|Content-Type: text/plain|Content-Length: 3||a=b")
                        .form());
    }

    @Test
    void whatHttpForbidsIsAFault() {
        assertEquals(List.of("there is white space before a colon"), faults("GET / HTTP/1.1|Host : h||"));
        assertEquals(List.of("a line ends in LF where CRLF is due"), faults("GET / HTTP/1.1\nHost: h||"));
        assertEquals(List.of("more bytes follow the end of the message"), faults("GET / HTTP/1.1||abc"));
        assertEquals(List.of("neither an HTTP/1.1 request nor a response"), faults(""));
    }

    private static List<String> faults(String text) {
        return parse(text).faults().stream().map(Fault::detail).toList();
    }

    @Test
    void aConnectionStaysOpenUnlessTheSenderSaysOtherwise() {
        assertFalse(parse("GET / HTTP/1.1||").closesConnection());
        assertTrue(parse("GET / HTTP/1.1|Connection: TE, Close||").closesConnection());
        assertTrue(parse("GET / HTTP/1.0||").closesConnection());
    }
}
