package org.mcxbdd.misbehaviour;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.evidence.trace.Trace;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Tshark;

/** Wireshark's MCPT dissector reads from real traces the default fields of TS 36.579-1 5.5.6. */
class FloorTraceTest {
    private static final String SUBTYPE = "rtcp.app.subtype";
    private static final String SENDER = "rtcp.ssrc.identifier";
    private static final String IDS = "rtcp.mcptt.fld_id";
    private static final String GRANTED_PARTY = "rtcp.mcptt.granted_partys_id";
    private static final String PHRASE = "rtcp.mcptt.rej_phrase";
    private static final String MCPTT = "rtcp.app_data.mcptt.";
    private static final List<String> FIELDS = List.of(
            "duration",
            "floor_ind",
            "rtcp",
            "rej_cause.floor_deny",
            "rej_cause.floor_revoke",
            "msg_seq_num",
            "perm_to_req_floor",
            "loc_type",
            "queue_pos_inf",
            "queue_pri_lev",
            "source",
            "msg_type");
    private static final String SERVER = "0x12345678";
    private static final String NORMAL = Integer.toString(0x8400);
    private static final int ACK_ASKED = 16;

    private static List<Tshark.Frame> groupCall;
    private static List<Tshark.Frame> denial;
    private static List<Tshark.Frame> acknowledgedRelease;

    @BeforeAll
    static void runAndDissect(@TempDir Path directory) throws Exception {
        Programs.require("tshark");
        ScenarioRecord askingForAnAck = HonestRuns.spot("5.3A.15-mcptt", "(a)")
                .runChanging(release -> ((ControlMessage) release).withAck(true));
        groupCall = dissect(HonestRuns.spot("6.1.1.1-mcptt", "1").honest(), directory);
        denial = dissect(HonestRuns.spot("5.3A.14-mcptt", "1").honest(), directory);
        acknowledgedRelease = dissect(assertVerdict(Verdict.PASS, askingForAnAck), directory);
    }

    private static List<Tshark.Frame> dissect(ScenarioRecord record, Path directory) throws Exception {
        Path file = directory.resolve(record.info().id() + ".pcapng");
        try (OutputStream out = Files.newOutputStream(file)) {
            Trace.write(record, out);
        }
        String[] fields = Stream.concat(
                        Stream.of("rtcp.app.name", SUBTYPE, SENDER, IDS, GRANTED_PARTY, PHRASE),
                        FIELDS.stream().map(field -> MCPTT + field))
                .toArray(String[]::new);
        return Tshark.read(file, fields).stream()
                .filter(frame -> frame.get("rtcp.app.name").equals("MCPT"))
                .filter(frame -> !frame.get("frame.comment").contains("|retransmission"))
                .toList();
    }

    /** The server's messages of this subtype, with or without the bit that asks for an acknowledgement. */
    private static List<Tshark.Frame> fromServer(List<Tshark.Frame> trace, int subtype) {
        return trace.stream()
                .filter(frame -> frame.get(SENDER).equals(SERVER))
                .filter(frame -> Integer.parseInt(frame.get(SUBTYPE)) % ACK_ASKED == subtype)
                .toList();
    }

    private static void assertFields(Tshark.Frame frame, Set<Integer> ids, Map<String, String> values) {
        assertEquals(
                ids,
                Stream.of(frame.get(IDS).split("\\|")).map(Integer::valueOf).collect(Collectors.toSet()));
        values.forEach((field, value) -> assertEquals(value, frame.get(MCPTT + field), field));
    }

    @Test
    void noFloorMessageDrawsAWarning() {
        assertThat(groupCall.size(), greaterThan(50));
        assertEquals(
                List.of(),
                Stream.of(groupCall, denial, acknowledgedRelease)
                        .flatMap(List::stream)
                        .filter(Tshark.Frame::isFaulty)
                        .toList());
    }

    @Test
    void floorGrantedHasTheDurationAndTheSsrcOfClientA() {
        Tshark.Frame granted = fromServer(groupCall, 1).get(0);

        assertFields(
                granted,
                Set.of(1, 13, 14),
                Map.of("duration", "128", "rtcp", Long.toString(0x87654321L), "floor_ind", NORMAL));
        assertEquals(Integer.toString(ACK_ASKED + 1), granted.get(SUBTYPE));
    }

    @Test
    void floorTakenNamesUserB() {
        Tshark.Frame taken = fromServer(groupCall, 2).get(0);

        assertFields(
                taken,
                Set.of(4, 5, 8, 13, 14, 19),
                Map.of(
                        "perm_to_req_floor",
                        "1",
                        "rtcp",
                        Long.toString(0x98754321L),
                        "loc_type",
                        "0",
                        "floor_ind",
                        NORMAL));
        assertEquals("sip:mcptt-userB-id@mcptt-op.gov", taken.get(GRANTED_PARTY));
    }

    @Test
    void floorDenyHasCause1UnlessTheStepGivesAnother() {
        Tshark.Frame usual = fromServer(denial, 3).get(0);
        Tshark.Frame changed = fromServer(groupCall, 3).get(0);

        assertFields(usual, Set.of(2, 13), Map.of("rej_cause.floor_deny", "1", "floor_ind", NORMAL));
        assertNotEquals("", usual.get(PHRASE));
        assertFields(changed, Set.of(2, 13), Map.of("rej_cause.floor_deny", "255"));
        assertEquals("other reason", changed.get(PHRASE));
    }

    @Test
    void floorRevokeHasCause4() {
        Tshark.Frame revoke = fromServer(groupCall, 6).get(0);

        assertFields(revoke, Set.of(2, 13), Map.of("rej_cause.floor_revoke", "4", "floor_ind", NORMAL));
        assertNotEquals("", revoke.get(PHRASE));
    }

    @Test
    void queuePositionInfoPutsTheUserFirst() {
        assertFields(
                fromServer(groupCall, 9).get(0),
                Set.of(3, 13),
                Map.of("queue_pos_inf", "1", "queue_pri_lev", "0", "floor_ind", NORMAL));
    }

    @Test
    void floorIdleAndFloorTakenCountUpByOne() {
        List<Integer> numbers = groupCall.stream()
                .map(frame -> frame.get(MCPTT + "msg_seq_num"))
                .filter(number -> !number.isEmpty())
                .map(Integer::valueOf)
                .toList();

        assertFields(fromServer(groupCall, 5).get(0), Set.of(8, 13), Map.of("floor_ind", NORMAL));
        assertEquals(fromServer(groupCall, 5).size() + fromServer(groupCall, 2).size(), numbers.size());
        assertEquals(
                IntStream.range(0, numbers.size())
                        .map(n -> numbers.get(0) + n)
                        .boxed()
                        .toList(),
                numbers);
    }

    @Test
    void theIndicatorFollowsTheCallThroughBothUpgrades() {
        List<Integer> indicators = new ArrayList<>();
        for (Tshark.Frame granted : fromServer(groupCall, 1)) {
            int indicator = Integer.parseInt(granted.get(MCPTT + "floor_ind"));
            if (indicators.isEmpty() || indicators.get(indicators.size() - 1) != indicator) {
                indicators.add(indicator);
            }
        }

        assertEquals(List.of(0x8400, 0x1400, 0x8400, 0x0C00, 0x8400), indicators);
    }

    @Test
    void eachSideAcknowledgesWithItsOwnSource() {
        Tshark.Frame ofTheUe = groupCall.stream()
                .filter(frame -> frame.get(SUBTYPE).equals("10"))
                .findFirst()
                .orElseThrow();

        assertFields(ofTheUe, Set.of(10, 12), Map.of("source", "0", "msg_type", "1"));
        assertFields(
                fromServer(acknowledgedRelease, 10).get(0), Set.of(10, 12), Map.of("source", "2", "msg_type", "4"));
    }

    @Test
    void theUeRequestsAndReleasesWithTheQueueingBitThatItsIcsClaims() {
        for (String subtype : List.of("0", "4")) {
            assertFields(
                    groupCall.stream()
                            .filter(frame -> frame.get(SUBTYPE).equals(subtype))
                            .findFirst()
                            .orElseThrow(),
                    Set.of(13),
                    Map.of("floor_ind", NORMAL));
        }
    }
}
