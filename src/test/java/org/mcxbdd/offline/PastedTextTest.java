package org.mcxbdd.offline;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.offline.Checked.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.benchmark.Round;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.testing.Damage;

class PastedTextTest {
    private static final String SUBSCRIBE = text("SUBSCRIBE");
    private static final String CHANGED = " file/line-ends";

    private static String lf(String text) {
        return text.replace("\r\n", "\n");
    }

    private static String withLength(String message, int more) {
        return Pattern.compile("Content-Length: (\\d+)")
                .matcher(message)
                .replaceFirst(match -> "Content-Length: " + (Integer.parseInt(match.group(1)) + more));
    }

    @Test
    void wireBytesPassWithAnyByteOrderMarkOrBlankLinesAroundThem() throws IOException {
        for (Bytes saved : List.of(
                Bytes.ofLatin1(SUBSCRIBE),
                Bytes.ofUtf8("\uFEFF" + SUBSCRIBE),
                Bytes.ofUtf8("\uFEFF\r\n \n" + SUBSCRIBE + "\r\n\n\n"),
                Bytes.of(("\uFEFF" + SUBSCRIBE).getBytes(UTF_16LE)),
                Bytes.of(SUBSCRIBE.getBytes(UTF_16BE)))) {
            assertEquals(List.of("PASS SUBSCRIBE"), Checked.of(saved).all());
        }
    }

    @Test
    void changedLineEndsGiveOneWarning() throws IOException {
        for (String saved : List.of(
                lf(SUBSCRIBE),
                lf(SUBSCRIBE).strip(),
                SUBSCRIBE.strip(),
                SUBSCRIBE.replace("\r\n", "\r"),
                SUBSCRIBE.replace("\r\n", "\r\r\n"),
                SUBSCRIBE.replaceFirst("\r\n", "\n"))) {
            Checked checked = Checked.of(saved);
            assertEquals(List.of("PASS SUBSCRIBE" + CHANGED), checked.all(), saved);
            assertEquals(0, checked.exitCode());
        }
    }

    @Test
    void theBodyIsStillJudgedAfterThatWarning() throws IOException {
        assertEquals(
                List.of("FAIL INVITE" + CHANGED + " 5.5.3.2.1-1/info/session-type"),
                Checked.of(lf(text("INVITE").replace("prearranged", "prearrangeX")))
                        .all());
    }

    @Test
    void xmlThatHadLfOnTheWireMayBeSavedEitherWay() throws IOException {
        assertEquals(List.of("PASS PUBLISH"), Checked.of(text("PUBLISH")).all());
        assertEquals(
                List.of("PASS PUBLISH" + CHANGED),
                Checked.of(lf(text("PUBLISH"))).all());
        assertEquals(
                List.of("PASS PUBLISH" + CHANGED),
                Checked.of(lf(text("PUBLISH")).replace("\n", "\r\n")).all());
    }

    @Test
    void aLineFeedInBinaryContentStaysWhatItIs() throws IOException {
        assertEquals(
                List.of("PASS MESSAGE" + CHANGED),
                Checked.of(lf(text("MESSAGE"))).all());
    }

    @Test
    void aLengthCountedForLfNeedsNoWarning() throws IOException {
        String body = SUBSCRIBE.substring(SUBSCRIBE.indexOf("\r\n\r\n") + 4);
        assertEquals(
                List.of("PASS SUBSCRIBE"),
                Checked.of(withLength(lf(SUBSCRIBE), lf(body).length() - body.length()))
                        .all());
    }

    @Test
    void aLengthThatLineEndsDoNotExplainIsAnError() throws IOException {
        assertEquals(
                List.of("FAIL SUBSCRIBE file/Content-Length"),
                Checked.of(withLength(SUBSCRIBE, -7)).all());
        assertEquals(
                List.of("FAIL SUBSCRIBE file/Content-Length"),
                Checked.of(lf(withLength(SUBSCRIBE, -50))).all());
        assertEquals(
                List.of("FAIL SUBSCRIBE RFC3261/framing"),
                Checked.of(withLength(SUBSCRIBE, 1)).all());
        assertEquals(
                List.of("FAIL SUBSCRIBE RFC3261/framing", "PASS BYE"),
                Checked.of(lf(withLength(SUBSCRIBE, 50) + text("BYE"))).all());
    }

    @Test
    void theFindingsOfAFilesFormCanBeWaived() throws IOException {
        assertEquals(
                0,
                Checked.of(withLength(SUBSCRIBE, -7), "--set", "waivers=[{rule: 'file/*', reason: edited by hand}]")
                        .exitCode());
    }

    @Test
    void theSpacesThatATerminalAddsToEveryLineAreTakenOff() throws IOException {
        assertEquals(
                List.of("PASS SUBSCRIBE", "PASS BYE"),
                Checked.of((SUBSCRIBE + text("BYE")).replace("\r\n", "   \r\n")).all());
        assertEquals(
                List.of("FAIL BYE RFC3261/start-line"),
                Checked.of(text("BYE").replaceFirst("\r\n", " \r\n")).all());
    }

    @Test
    void aMessageWithoutABodyMayLackItsBlankLine() throws IOException {
        assertEquals(List.of("PASS BYE"), Checked.of(lf(text("BYE")).strip()).all());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "    ", "> ", "12:00:0# D/sip: "})
    void aLogOfBothDirectionsIsReadAmongItsOtherLines(String prefix) throws IOException {
        StringBuilder log = new StringBuilder("client started\n");
        for (Round.Sent sent : Checked.ROUND) {
            if (sent.message() instanceof SipMessage sip && !sip.method().equals("MESSAGE")) {
                log.append("Next is SIP/2.0 200 OK or so\n\n");
                lf(sip.toString())
                        .lines()
                        .forEach(line -> log.append((prefix.replace("#", "" + log.length() % 10) + line).stripTrailing()
                                + "\n"));
                log.append("--end msg--\n");
            }
        }
        Checked checked = Checked.of(log.toString());
        assertEquals(
                List.of(
                        "PASS REGISTER",
                        "PASS SUBSCRIBE" + CHANGED,
                        "PASS 200 OK (NOTIFY)",
                        "PASS PUBLISH" + CHANGED,
                        "PASS INVITE" + CHANGED,
                        "PASS ACK",
                        "PASS BYE"),
                checked.judged());
        assertEquals(4, checked.json().at("/messages/0/line").asInt());
        assertEquals(
                "not read: 29 lines of other text",
                checked.file().at("/remarks/0").asText());
    }

    @Test
    void aSavedStreamNeedsNothingBetweenItsMessages() throws IOException {
        String unterminated = withLength(SUBSCRIBE.strip(), -2);
        assertEquals(
                List.of("PASS SUBSCRIBE", "PASS BYE"),
                Checked.of(unterminated + text("BYE")).all());
        assertEquals(
                List.of("PASS SUBSCRIBE" + CHANGED, "PASS BYE"),
                Checked.of(lf(unterminated + text("BYE"))).all());
    }

    @Test
    void aMalformedStartLineIsJudgedAndAMissingOneIsReported() throws IOException {
        assertEquals(
                List.of("FAIL BYE RFC3261/start-line"),
                Checked.of(text("BYE").replaceFirst(" ", "  ")).all());
        assertEquals(
                List.of(
                        "PASS ACK",
                        "NOT_JUDGED SIP headers: no request line or status line stands directly before them"),
                Checked.of(text("ACK") + text("BYE").replaceFirst(" SIP/2.0", ""))
                        .all());
    }

    @Test
    void pastedMsrpGetsItsLineEndsBack() throws IOException {
        String body = text("MESSAGE")
                .substring(text("MESSAGE").indexOf("--next\r\nContent-Type: " + McdataMessage.SIGNALLING_TYPE));
        String send =
                "MSRP tid1 SEND\r\nTo-Path: msrp://192.0.2.1:2855/s;tcp\r\nFrom-Path: msrp://192.0.2.7:9/u;tcp\r\nMessage-ID: m1m1\r\nByte-Range: 1-"
                        + body.length() + "/" + body.length()
                        + "\r\nContent-Type: multipart/mixed;boundary=next\r\n\r\n" + body + "\r\n-------tid1$\r\n";
        assertEquals(List.of("PASS MSRP SEND"), Checked.of(send).all());
        assertEquals(List.of("PASS MSRP SEND"), Checked.of(lf(send)).all());
    }

    @Test
    void aLongFileKeepsItsLineNumbers() throws IOException {
        Checked checked = Checked.of("a line of the log that is no part of any message\n".repeat(40_000) + SUBSCRIBE);
        assertEquals(40_001, checked.json().at("/messages/0/line").asInt());
        assertEquals(List.of("PASS SUBSCRIBE"), checked.all());
    }

    @Property(tries = 600, seed = "3261")
    void damagedTextNeverThrowsAndIsReadToItsEnd(@ForAll long seed) throws IOException {
        String good = text("MESSAGE") + "MSRP tid1 SEND\r\nTo-Path: a\r\n\r\nx\r\n-------tid1$\r\n" + text("NOTIFY");
        Bytes file = Damage.to(Bytes.ofLatin1(seed % 2 == 0 ? good : lf(good)), seed)
                .plus(Bytes.ofLatin1("\r\n\r\n" + text("BYE")));
        List<String> found = new ArrayList<>();
        new PastedText(
                        new TextWindow(new ByteArrayInputStream(file.toArray()), Bytes.EMPTY),
                        new PastedText.Listener() {
                            @Override
                            public void message(long line, PastedMessage pasted, boolean alone) {
                                found.add(pasted.message().bytes().latin1());
                            }

                            @Override
                            public void incomplete(long line, String summary, String why) {}

                            @Override
                            public void remark(String text) {}
                        })
                .read();
        assertEquals(text("BYE"), found.get(found.size() - 1));
    }
}
