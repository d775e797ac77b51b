package org.mcxbdd.codec.sip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.testing.SipTexts.crlf;
import static org.mcxbdd.testing.SipTexts.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.testing.Respeller;
import org.mcxbdd.testing.SipTexts;

class SipFramerTest {
    private static final List<Bytes> MESSAGES = List.of(
            request("X-l: 9", "Subject: l: 9\r\n l: 9", "c: text/plain", "L :\r\n 04")
                    .bytes()
                    .plus(crlf("\n\n")),
            crlf("SIP/2.0 200 OK\nContent-Length: 0\n\n"),
            request("Content-Type: text/plain", "Content-Length: 2").bytes().plus(Bytes.ofHex("00ff")));
    private static final Bytes STREAM = crlf("\n\n")
            .plus(MESSAGES.get(0))
            .plus(MESSAGES.get(1))
            .plus(crlf("\n\n"))
            .plus(MESSAGES.get(2));

    private static List<Bytes> fed(SipFramer framer, Bytes stream, int size) {
        List<Bytes> messages = new ArrayList<>();
        for (int at = 0; at < stream.length(); at += size) {
            framer.feed(stream.slice(at, Math.min(at + size, stream.length()))).forEach(message -> {
                assertEquals(List.of(), message.faults());
                messages.add(message.bytes());
            });
        }
        return messages;
    }

    @Test
    void everySizeOfWriteGivesTheSameMessagesAndKeepAlives() {
        for (int size = 1; size <= STREAM.length(); size++) {
            AtomicInteger keepAlives = new AtomicInteger();
            SipFramer framer = new SipFramer(keepAlives::incrementAndGet);
            assertEquals(MESSAGES, fed(framer, STREAM, size));
            assertEquals(2, keepAlives.get());
            assertEquals(Optional.empty(), framer.flush());
        }
    }

    @Test
    void everyPlaceOfOneCutGivesTheSameMessages() {
        for (int cut = 0; cut <= STREAM.length(); cut++) {
            SipFramer framer = new SipFramer();
            List<Bytes> messages = fed(framer, STREAM.slice(0, cut), STREAM.length());
            messages.addAll(fed(framer, STREAM.slice(cut, STREAM.length()), STREAM.length()));
            assertEquals(MESSAGES, messages);
        }
    }

    @Property(tries = 60, seed = "3261")
    void theLengthIsFoundInEverySpelling(@ForAll long seed) {
        Bytes message = Respeller.respell(SipTexts.rich(), seed).bytes();
        assertEquals(List.of(message, message), fed(new SipFramer(), message.plus(message), 37));
    }

    @Test
    void aMessageThatStopsShortComesOutWithItsBytesAndOneFault() {
        Bytes whole = MESSAGES.get(2);
        for (int length : List.of(whole.length() - 1, whole.length() - 4)) {
            SipFramer framer = new SipFramer();
            assertEquals(List.of(), framer.feed(whole.slice(0, length)));
            SipMessage cut = framer.flush().orElseThrow();
            assertEquals(whole.slice(0, length), cut.bytes());
            assertEquals(
                    List.of(Fault.Kind.FRAMING),
                    cut.faults().stream().map(Fault::kind).toList());
            assertEquals(List.of(whole), fed(framer, whole, whole.length()));
        }
    }

    @Test
    void aMalformedMessageDoesNotHideTheNext() {
        List<SipMessage> messages = new SipFramer().feed(crlf("not SIP\n\n").plus(MESSAGES.get(1)));
        assertEquals(
                List.of("unreadable message", "200 OK"),
                messages.stream().map(SipMessage::summary).toList());
    }

    @Test
    void aMessageOfExactlyTheLimitIsRead() {
        int length = Limits.MESSAGE_BYTES - request("l: 123456").bytes().length();
        Bytes largest = request("l: " + length).bytes().plus(Bytes.of(new byte[length]));
        SipFramer framer = new SipFramer();
        assertEquals(List.of(largest), fed(framer, largest, 1400));
        assertFalse(framer.isLost());
    }

    @Test
    void pastTheLimitComesOneFindingAtOnceAndThenNothing() {
        Bytes endless = Bytes.ofLatin1("OPTIONS sip:h SIP/2.0\r\nOwn: " + "a".repeat(2 * Limits.MESSAGE_BYTES));
        for (Bytes input :
                List.of(request("Content-Length: 99999999999999999999").bytes(), endless)) {
            SipFramer framer = new SipFramer();
            List<SipMessage> messages = framer.feed(input);
            assertEquals(
                    List.of(Fault.Kind.LIMIT),
                    messages.stream()
                            .map(message -> message.faults().get(0).kind())
                            .toList());
            assertTrue(framer.isLost());
            assertEquals(List.of(), framer.feed(STREAM));
        }
    }
}
