package org.mcxbdd.codec.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.codec.capture.Found.SERVER;
import static org.mcxbdd.codec.capture.Found.UE;
import static org.mcxbdd.codec.capture.Found.request;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.testing.Wire;

class TcpTest {
    /** So that the numbers wrap within the first message. */
    private static final long FIRST = 0xffffff80L;

    private static final int ONE = request("a").length();
    private static final Bytes STREAM = request("a").plus(request("b")).plus(request("c"));

    private static Bytes part(int from, int to) {
        return Wire.tcp(UE, SERVER, FIRST + from, 0, 0, STREAM.slice(from, to));
    }

    private static Bytes ack(int upTo) {
        return Wire.tcp(SERVER, UE, 1, FIRST + upTo, Wire.ACK, Bytes.EMPTY);
    }

    private static Bytes flag(int flag, int at) {
        return Wire.tcp(UE, SERVER, FIRST + at, 0, flag, Bytes.EMPTY);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 37, 400, 2000})
    void anySegmentSizeGivesTheSameMessagesAfterAKeepAlive(int size) {
        List<Bytes> packets =
                new ArrayList<>(List.of(Wire.tcp(UE, SERVER, FIRST - 4, 0, 0, Bytes.ofLatin1("\r\n\r\n"))));
        for (int at = 0; at < STREAM.length(); at += size) {
            packets.add(part(at, Math.min(at + size, STREAM.length())));
        }
        assertEquals(
                List.of(request("a"), request("b"), request("c")),
                Found.in(Wire.pcap(Wire.RAW_IP, packets)).messages.stream()
                        .map(Message::bytes)
                        .toList());
    }

    @Test
    void retransmittedOverlappingAndReorderedSegmentsCountOnce() {
        assertEquals(
                List.of("5 MESSAGE a", "5 MESSAGE b", "7 MESSAGE c"),
                Found.lines(
                        flag(Wire.SYN, -1),
                        part(200, 2 * ONE),
                        part(0, 100),
                        part(0, 100),
                        part(50, 250),
                        part(0, ONE),
                        part(ONE, 3 * ONE)));
    }

    @Test
    void aCaptureThatStartsWithinAMessageFindsTheNext() {
        assertEquals(List.of("1 MESSAGE b", "1 MESSAGE c"), Found.lines(part(100, 3 * ONE)));
    }

    @Test
    void aSegmentThatTheCaptureLostIsNotBlamedOnTheSender() {
        String hole = " incomplete MESSAGE: the capture lacks 50 bytes of the TCP stream before this frame";
        assertEquals(
                List.of("3" + hole, "3 MESSAGE b", "4 MESSAGE c"),
                Found.lines(part(0, 100), ack(150), part(150, 2 * ONE), part(2 * ONE, 3 * ONE)));
        assertEquals(List.of("2" + hole, "2 MESSAGE b"), Found.lines(part(0, 100), part(150, 2 * ONE)));
    }

    @Test
    void aSnapshotLengthLosesOnlyTheMessageThatItCuts() {
        assertEquals(
                List.of("1 incomplete MESSAGE: cut short by the capture's snapshot length", "2 MESSAGE b"),
                Found.lines(part(0, ONE).slice(0, 140), part(ONE, 2 * ONE)));
    }

    @Test
    void aShortBodyIsTheSendersFaultOnlyWhenItClosesTheConnection() {
        assertEquals(
                List.of("2 MESSAGE a [Content-Length: the body stops 4 bytes short of it]"),
                Found.lines(part(0, ONE - 4), flag(Wire.FIN, ONE - 4)));
        assertEquals(
                List.of("1 incomplete MESSAGE: the capture ends before it does, or its Content-Length is too large"),
                Found.lines(part(0, ONE - 4)));
    }

    @Test
    void aNewConnectionMayUseTheSamePorts() {
        assertEquals(
                List.of("1 MESSAGE a", "3 MESSAGE b", "4 MESSAGE c"),
                Found.lines(
                        part(0, ONE),
                        flag(Wire.SYN, 9),
                        Wire.tcp(UE, SERVER, FIRST + 10, 0, 0, request("b")),
                        Wire.tcp(UE, SERVER, FIRST - 9000, 0, 0, request("c"))));
    }

    @Test
    void theOverlappingRecordsThatWiresharkExportsFromTlsAreNotJoined() {
        Bytes tags = Bytes.ofHex("000c0008" + Bytes.ofLatin1("sip.tcp\0").hex()
                + "00140004 c0000207 00150004 c0000201 00180004 00000002 00190004 0000a028 001a0004 000013c5 00000000");
        List<Bytes> pdus = List.of(
                tags.plus(STREAM.slice(0, 100)),
                tags.plus(STREAM.slice(0, ONE + 100)),
                tags.plus(STREAM.slice(ONE, 2 * ONE)));
        assertEquals(List.of("2 MESSAGE a", "3 MESSAGE b"), Found.in(Wire.pcap(ExportedPdu.LINK_TYPE, pdus)).lines);
    }

    @Test
    void msrpIsFoundByItsContent() {
        Bytes send = MsrpMessage.request(
                        "tid1",
                        "SEND",
                        Headers.NONE.plus("To-Path", "msrp://s").plus("From-Path", "msrp://u"),
                        Body.NONE)
                .bytes();
        assertEquals(List.of("1 MSRP SEND"), Found.lines(Wire.tcp(UE, SERVER, 1, 0, 0, send)));
    }

    @Test
    void tlsIsCountedAndSipInsideHttpIsLeftAlone() {
        assertEquals(
                List.of("not read: 1 packet encrypted with TLS", "not read: 1 packet of HTTP, which only a run judges"),
                Found.lines(
                        Wire.tcp(UE, SERVER, 1, 0, 0, Bytes.ofHex("17 0303 0002 abcd")),
                        Wire.tcp(
                                SERVER,
                                UE,
                                1,
                                0,
                                0,
                                Bytes.ofLatin1("HTTP/1.1 200 OK\r\n\r\n").plus(request("a")))));
    }

    @Test
    void unfinishedStreamsAreGivenUpBeforeTheyFillTheMemory() {
        Bytes endless = Bytes.ofLatin1("MESSAGE sip:a SIP/2.0\r\nContent-Length: 99999\r\n\r\n" + "x".repeat(60_000));
        List<String> found = Found.lines(IntStream.range(0, 230)
                .mapToObj(port -> Wire.tcp("192.0.2.7:" + port, SERVER, 1, 0, 0, endless))
                .toArray(Bytes[]::new));
        assertEquals(230, found.size());
        assertEquals("1 incomplete MESSAGE: too many other connections came before its end", found.get(0));
    }
}
