package org.mcxbdd.codec.msrp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.testing.Damage;

class MsrpTest {
    private static final String PATHS =
            "To-Path: msrp://192.0.2.1:2855/s;tcp\r\nFrom-Path: msrp://192.0.2.7:9/u;tcp\r\n";
    private static final String BIND =
            "MSRP bind SEND\r\n" + PATHS + "Message-ID: m0\r\nByte-Range: 1-0/0\r\n-------bind$\r\n";
    private static final String BINARY = "\0\u00ff\r\n-------other$\r\n-------tid1x\r\n\r\n";
    private static final String SEND = chunk("tid1", "1-35/35", BINARY, '$');
    private static final String OK =
            "MSRP tid1 200 OK\r\nTo-Path: msrp://192.0.2.7:9/u;tcp\r\nFrom-Path: msrp://192.0.2.1:2855/s;tcp\r\n-------tid1$\r\n";

    private static String chunk(String id, String range, String data, char flag) {
        return "MSRP " + id + " SEND\r\n" + PATHS + "Message-ID: m1\r\nByte-Range: " + range
                + "\r\nContent-Type: text/plain\r\n\r\n" + data + "\r\n-------" + id + flag + "\r\n";
    }

    private static MsrpMessage parse(String text) {
        return MsrpMessage.parse(Bytes.ofLatin1(text));
    }

    private static List<String> faults(MsrpMessage message) {
        return message.faults().stream()
                .map(fault -> fault.kind() + " " + fault)
                .toList();
    }

    @Test
    void aSendKeepsItsContentWhateverThatLooksLike() {
        MsrpMessage send = parse(SEND);
        assertEquals(
                List.of("tid1", "SEND", "MSRP SEND", '$'),
                List.of(send.transactionId(), send.method(), send.summary(), send.flag()));
        assertEquals(
                Bytes.ofLatin1(BINARY),
                send.body().part("text/plain").orElseThrow().content());
        assertEquals(List.of(), send.faults());
    }

    @Test
    void requestsAndResponsesAreEncoded() {
        Headers headers = parse(SEND).headers().without("Byte-Range").without("Content-Type");
        Body body = Body.of(Part.of("text/plain", Bytes.ofLatin1(BINARY)));
        assertEquals(
                SEND, MsrpMessage.request("tid1", "SEND", headers, body).bytes().latin1());
        assertEquals(
                BIND,
                MsrpMessage.request("bind", "SEND", headers.with("Message-ID", "m0"), Body.NONE)
                        .toString());
        assertEquals(OK, MsrpMessage.response(parse(SEND), 200).toString());
        assertEquals(200, parse(OK).status());
    }

    @Test
    void everySplitOfAStreamGivesTheSameMessages() {
        Bytes stream = Bytes.ofLatin1(BIND + SEND + OK);
        for (int size = 1; size <= stream.length(); size++) {
            MsrpFramer framer = new MsrpFramer();
            List<String> found = new ArrayList<>();
            for (int at = 0; at < stream.length(); at += size) {
                framer.feed(stream.slice(at, Math.min(at + size, stream.length())))
                        .forEach(message -> found.add(message.bytes().latin1() + message.faults()));
            }
            assertEquals(List.of(BIND + "[]", SEND + "[]", OK + "[]"), found);
            assertEquals(Optional.empty(), framer.flush());
        }
    }

    @Test
    void aMalformedMessageNamesItsFault() {
        assertEquals(List.of("FRAMING headers: a line does not end in CRLF"), faults(parse(BIND.replace("\r", ""))));
        assertEquals(
                List.of("FRAMING end-line: -------bind$ is missing"),
                faults(parse(BIND.replace("-------bind$\r\n", ""))));
        assertEquals(
                List.of("SYNTAX headers: the first two must be To-Path and From-Path"),
                faults(parse(BIND.replace("To-Path", "X"))));
        assertEquals(
                List.of("SYNTAX Byte-Range: is not start-end/total, counted from 1: 0-0/0"),
                faults(parse(BIND.replace("1-0/0", "0-0/0"))));
        assertEquals(
                List.of("DOUBTFUL Byte-Range: says 1-4/4 but the chunk has 3 bytes"),
                faults(parse(chunk("tid1", "1-4/4", "abc", '$'))));
        assertEquals(
                Fault.Kind.START_LINE,
                parse(BIND.replace("bind", "b")).faults().get(0).kind());
    }

    @Test
    void aStreamThatStopsInAMessageGivesWhatThereIs() {
        MsrpFramer framer = new MsrpFramer();
        assertEquals(List.of(), framer.feed(Bytes.ofLatin1(SEND.substring(0, SEND.length() - 3))));
        assertEquals(
                List.of("FRAMING end-line: the stream stops before it"),
                faults(framer.flush().orElseThrow()));
    }

    @Test
    void aStreamIsLostAfterJunkOrAnEndlessMessage() {
        for (String stream :
                List.of("GET / HTTP/1.1\r\n", chunk("tid1", "1-*/*", "x".repeat(Limits.MESSAGE_BYTES), '$'))) {
            MsrpFramer framer = new MsrpFramer();
            List<MsrpMessage> found = framer.feed(Bytes.ofLatin1(stream + BIND));
            assertEquals(
                    List.of(stream.startsWith("GET") ? Fault.Kind.START_LINE : Fault.Kind.LIMIT),
                    found.stream()
                            .map(message -> message.faults().get(0).kind())
                            .toList());
            assertTrue(framer.isLost());
        }
    }

    @Test
    void chunksAreJoinedAroundOtherMessages() {
        MsrpChunks chunks = new MsrpChunks();
        assertEquals(Optional.empty(), chunks.add(parse(chunk("tid1", "1-3/*", "abc", '+'))));
        assertEquals(BIND, chunks.add(parse(BIND)).orElseThrow().toString());
        MsrpMessage whole = chunks.add(parse(chunk("tid2", "4-5/5", "de", '$'))).orElseThrow();
        assertEquals(chunk("tid1", "1-5/5", "abcde", '$'), whole.toString());
        assertEquals(List.of(), whole.faults());
        assertTrue(chunks.isIdle());
    }

    @Test
    void anAbortedMessageIsDroppedAndAHoleIsAFault() {
        MsrpChunks chunks = new MsrpChunks();
        chunks.add(parse(chunk("tid1", "1-3/*", "abc", '+')));
        assertEquals(Optional.empty(), chunks.add(parse(chunk("tid2", "4-*/*", "d", '#'))));
        assertEquals(
                List.of("FRAMING Byte-Range: a chunk starts at 5 where 1 is due"),
                faults(chunks.add(parse(chunk("tid3", "5-5/5", "e", '$'))).orElseThrow()));
    }

    @Test
    void unfinishedMessagesAreBoundedInSizeAndNumber() {
        MsrpChunks chunks = new MsrpChunks();
        String half = "x".repeat(Limits.MESSAGE_BYTES / 2 + 1);
        chunks.add(parse(chunk("tid1", "1-*/*", half, '+')));
        assertEquals(
                List.of("LIMIT message: larger than 262144 bytes"),
                faults(chunks.add(parse(chunk("tid2", (half.length() + 1) + "-*/*", half, '+')))
                        .orElseThrow()));
        List<List<String>> refused = IntStream.rangeClosed(0, MsrpChunks.OPEN_MESSAGES)
                .mapToObj(
                        id -> chunks.add(parse(chunk("tid1", "1-1/*", "x", '+').replace("m1", "m" + id))))
                .flatMap(Optional::stream)
                .map(MsrpTest::faults)
                .toList();
        assertEquals(List.of(List.of("LIMIT message: more than 16 messages are unfinished")), refused);
    }

    @Property(tries = 1000, seed = "4975")
    void damageNeverThrowsAndLosesNoByteUntilTheStreamIsLost(@ForAll long seed) {
        Bytes damaged = Damage.to(Bytes.ofLatin1(BIND + SEND + OK), seed);
        MsrpFramer framer = new MsrpFramer();
        MsrpChunks chunks = new MsrpChunks();
        List<MsrpMessage> found = new ArrayList<>(framer.feed(damaged));
        boolean lost = framer.isLost();
        framer.flush().ifPresent(found::add);
        found.forEach(
                message -> chunks.add(message).map(MsrpMessage::body).map(body -> MsrpMessage.response(message, 200)));
        Bytes joined = found.stream().map(MsrpMessage::bytes).reduce(Bytes.EMPTY, Bytes::plus);
        assertEquals(lost ? damaged.slice(0, joined.length()) : damaged, joined);
        assertEquals(damaged, MsrpMessage.parse(damaged).bytes());
    }
}
