package org.mcxbdd.offline;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.offline.Checked.JUDGED;
import static org.mcxbdd.offline.Checked.ROUND;
import static org.mcxbdd.offline.Checked.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.benchmark.Round;
import org.mcxbdd.benchmark.Round.Sent;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.testing.Wire;

class SidesTest {
    private static final String UE = "192.0.2.7:5080";
    private static final String TO_UE = ": it was sent to the UE";
    private static final String ELSEWHERE = ": it is neither from nor to a UE";

    private static Sent sent(String from, String to, String text) {
        return new Sent(from, to, SipMessage.parse(Bytes.ofLatin1(text)));
    }

    /** Without the one header that gives a UE away. */
    private static String plain(String summary) {
        return text(summary).replaceFirst("P-Access-Network-Info.*\r\n", "");
    }

    private static String forwarded(String summary) {
        return text(summary).replaceFirst("Via:", "Via: SIP/2.0/UDP 192.0.2.1;branch=z9hG4bKproxy\r\nVia:");
    }

    @Test
    void onlyTheUesMessagesAreJudged() throws IOException {
        Checked checked = Checked.of(ROUND);
        assertEquals(JUDGED, checked.judged());
        assertEquals(
                10, checked.all().stream().filter(line -> line.endsWith(TO_UE)).count());
        assertEquals("[]", checked.file().get("remarks").toString());
    }

    @Test
    void aCaptureMayStartAtAnyMessage() throws IOException {
        for (int start = 1; start < ROUND.size() - 1; start++) {
            List<Sent> rest = ROUND.subList(start, ROUND.size());
            int fromUe = (int) rest.stream()
                    .filter(sent -> sent.from().startsWith("192.0.2.7"))
                    .count();
            assertEquals(
                    JUDGED.subList(JUDGED.size() - fromUe, JUDGED.size()),
                    Checked.of(rest).judged(),
                    "from " + start);
        }
    }

    @Test
    void uesThatShareAnAddressWithEachOtherAndTheServerAreToldApart() throws IOException {
        List<Sent> one = Round.of("192.0.2.1", 5080, 1);
        List<Sent> other = Round.of("192.0.2.1", 5090, 2);
        List<Sent> both = IntStream.range(0, one.size())
                .boxed()
                .flatMap(at -> Stream.of(one.get(at), other.get(at)))
                .toList();
        assertEquals(
                JUDGED.stream().flatMap(line -> Stream.of(line, line)).toList(),
                Checked.of(both).judged());
    }

    @Test
    void aDialogIsFollowedThroughTheCapture() throws IOException {
        List<Sent> round = new ArrayList<>(ROUND);
        round.set(18, sent(UE, Round.SERVER, text("BYE").replace("tag=sr1", "tag=other")));
        assertThat(Checked.of(round).judged().get(9), startsWith("FAIL BYE"));
        Checked alone = Checked.of(List.of(round.get(18)));
        assertEquals(List.of("PASS BYE"), alone.all());
        assertThat(alone.json().at("/messages/0/not_checked").toString(), containsString("To;tag"));
    }

    @Test
    void aRetransmissionIsJudgedOnce() throws IOException {
        Sent subscribe = sent(UE, Round.SERVER, text("SUBSCRIBE"));
        assertEquals(
                List.of("PASS SUBSCRIBE", "NOT_JUDGED SUBSCRIBE: it is a retransmission of frame 1"),
                Checked.of(List.of(subscribe, subscribe)).all());
    }

    @Test
    void whatProxiesPassOnIsNotBlamedOnAUe() throws IOException {
        String core = "192.0.2.2:5060";
        assertEquals(
                List.of(
                        "PASS REGISTER",
                        "NOT_JUDGED REGISTER" + ELSEWHERE,
                        "NOT_JUDGED BYE" + ELSEWHERE,
                        "NOT_JUDGED 200 OK (BYE)" + ELSEWHERE),
                Checked.of(List.of(
                                ROUND.get(0),
                                sent(Round.SERVER, core, forwarded("REGISTER")),
                                sent(Round.SERVER, core, forwarded("BYE")),
                                sent(core, Round.SERVER, forwarded("200 OK (BYE)"))))
                        .all());
    }

    @Test
    void aUeIsJudgedForHeadersThatOnlyTheNetworkMaySend() throws IOException {
        String asserted = plain("INVITE").replace("P-Preferred-Service", "P-Asserted-Service");
        assertThat(
                Checked.of(List.of(ROUND.get(0), sent(UE, Round.SERVER, asserted)))
                        .all()
                        .get(1),
                startsWith("FAIL INVITE"));
    }

    @Test
    void theServerIsKnownOnANewConnectionToTheUesContact() throws IOException {
        Sent register = sent("192.0.2.7:41000", Round.SERVER, text("REGISTER"));
        Sent bye = sent("192.0.2.1:52000", UE, plain("BYE").replace("UDP " + UE, "UDP 192.0.2.1:5062"));
        assertEquals(
                "NOT_JUDGED BYE" + TO_UE,
                Checked.of(List.of(register, bye)).all().get(1));
    }

    @Test
    void aPresumptionIsStatedAndTheUserCanSettleIt() throws IOException {
        List<Sent> bye = List.of(sent(UE, Round.SERVER, plain("BYE")), ROUND.get(19));
        assertEquals(
                "where nothing showed who sent a message, it was taken as the UE's; --ue settles that",
                Checked.of(bye).file().at("/remarks/0").asText());
        assertEquals(
                List.of("NOT_JUDGED BYE" + TO_UE, "NOT_JUDGED 200 OK (BYE): it names no mission-critical service"),
                Checked.of(bye, "--ue", "192.0.2.1").all());
        assertEquals(
                List.of("NOT_JUDGED BYE" + ELSEWHERE, "NOT_JUDGED 200 OK (BYE)" + ELSEWHERE),
                Checked.of(bye, "--ue", "[2001:db8::7]:5080").all());
    }

    @Test
    void oneOfSeveralUesCanBeChosen() throws IOException {
        List<Sent> two = Stream.concat(Round.of("192.0.2.8", 5080, 2).stream(), ROUND.stream())
                .toList();
        assertEquals(JUDGED, Checked.of(two, "--ue", "192.0.2.7").judged());
        assertEquals(JUDGED, Checked.of(two, "--ue", UE).judged());
    }

    @Test
    void aLoneMessageIsTheUesUnlessOnlyTheNetworkSendsIt() throws IOException {
        assertEquals(
                List.of("PASS 200 OK (NOTIFY)"),
                Checked.of(text("200 OK (NOTIFY)")).all());
        assertEquals(
                List.of("PASS 200 OK (BYE)"), Checked.of(text("200 OK (BYE)")).all());
        assertEquals(1, Checked.of(forwarded("BYE")).judged().size());
        for (String summary : List.of("NOTIFY", "200 OK (SUBSCRIBE)", "200 OK (INVITE)")) {
            assertEquals(
                    List.of("NOT_JUDGED " + summary + TO_UE),
                    Checked.of(text(summary)).all());
        }
    }

    @Test
    void theSdpShowsWhoSentAControlMessageOfTheWrongType() throws IOException {
        List<Sent> round = new ArrayList<>(ROUND);
        round.set(14, new Sent("192.0.2.7:49999", ROUND.get(14).to(), ControlMessage.of(ControlType.FLOOR_GRANTED, 1)));
        assertThat(Checked.of(round).all().get(14), not(containsString(TO_UE)));
    }

    @Test
    void msrpChunksOfTheUeAreJudgedAsOneMessage() throws IOException {
        String send =
                "MSRP tid%d SEND\r\nTo-Path: msrp://192.0.2.1:2855/s;tcp\r\nFrom-Path: msrp://192.0.2.7:9/u;tcp\r\nMessage-ID: m1m1\r\n"
                        + "Byte-Range: %s\r\nContent-Type: text/plain\r\n\r\nab\r\n-------tid%1$d%s\r\n";
        Bytes first = Bytes.ofLatin1(String.format(Locale.ROOT, send, 1, "1-2/4", "+"));
        Bytes stream = first.plus(Bytes.ofLatin1(String.format(Locale.ROOT, send, 2, "3-4/4", "$")));
        Bytes ok = MsrpMessage.response(MsrpMessage.parse(first), 200).bytes();
        List<String> all = Checked.of(Wire.pcap(
                        Wire.tcp("192.0.2.7:41000", "192.0.2.1:2855", 1, 0, 0, stream),
                        Wire.tcp("192.0.2.1:2855", "192.0.2.7:41000", 1, 0, 0, ok)))
                .all();
        assertEquals("NOT_JUDGED MSRP SEND: it is a chunk, to be judged with its last one", all.get(0));
        assertThat(all.get(1), startsWith("FAIL MSRP SEND"));
        assertEquals("NOT_JUDGED MSRP 200 OK" + TO_UE, all.get(2));
    }
}
