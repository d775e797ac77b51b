package org.mcxbdd.misbehaviour;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;

/** A conforming client passes whatever a bad radio link does to its datagrams. */
class LossyLinkTest {
    /** Any seed would do. With these, no datagram is lost so often in a row that the test takes long. */
    private static final List<Integer> SEEDS = List.of(1, 2);

    /** The test cases and examples are made of the procedures, and would mostly add waits for retransmissions. */
    @TestFactory
    List<DynamicTest> everyProcedurePassesWithDatagramsLostDoubledAndReordered() {
        Cases cases = Cases.ofLongWaits();
        addHardestLosses(cases);
        List<LossyLink> links = new ArrayList<>();
        for (ScenarioRecord honest : HonestRuns.records().toList()) {
            String id = honest.info().id();
            if (Collections.disjoint(honest.info().tags(), Set.of("@test-case", "@example", "@preamble:full"))) {
                for (int seed : SEEDS) {
                    LossyLink link = new LossyLink(seed + id);
                    links.add(link);
                    cases.add(id + ", seed " + seed, () -> assertPasses(id, link));
                }
            }
        }
        return Stream.concat(cases.tests().stream(), Stream.of(dynamicTest("the link was bad", () -> assertBad(links))))
                .toList();
    }

    private static void assertPasses(String id, LossyLink link) {
        ScenarioRecord record = new Mischief().meddling(link).shipped(id);

        assertEquals(Verdict.PASS, record.verdict(), () -> ConsoleReport.describe(record) + "\n" + link.mishaps());
    }

    private static void assertBad(List<LossyLink> links) {
        for (String fate : List.of("lost", "doubled", "delayed")) {
            for (Direction direction : Direction.values()) {
                long count = links.stream()
                        .flatMap(link -> link.mishaps().stream())
                        .filter(mishap -> mishap.startsWith(fate + " " + direction))
                        .count();
                assertThat(fate + " " + direction, count, greaterThan(30L));
            }
        }
    }

    /** Each row is a scenario, the way, kind and ordinal of a datagram, and how many of its copies are lost. */
    private static void addHardestLosses(Cases cases) {
        for (String row : List.of(
                "6.1.1.1-mcptt, TO_UE, Floor Revoke, 1, 1",
                "6.1.1.1-mcptt, TO_UE, Floor Taken, 1, 1",
                "6.1.1.1-mcptt, TO_UE, Floor Granted, 2, 1",
                "5.3A.11-mcptt, FROM_UE, Floor Ack, 1, 3",
                "5.3A.16-mcptt, FROM_UE, ACK, 1, 3",
                "5.3A.6-mcptt-implicit-request, TO_UE, Floor Granted, 1, 3",
                "5.3.6-mcptt, FROM_UE, 180 Ringing (INVITE), 1, 1")) {
            String[] cells = row.split(", ");
            AtomicInteger toLose = new AtomicInteger(Integer.parseInt(cells[4]));
            Meddler losing = (passing, onward) -> {
                boolean named = passing.is(Direction.valueOf(cells[1]), cells[2])
                        && passing.ordinal() == Integer.parseInt(cells[3]);
                if (!named || toLose.getAndDecrement() <= 0) {
                    onward.accept(passing.message().bytes());
                }
            };
            cases.add(row, () -> {
                assertVerdict(Verdict.PASS, new Mischief().meddling(losing).shipped(cells[0]));
                assertTrue(toLose.get() <= 0, "the datagrams never came");
            });
        }
    }

    @Test
    void aLostGrantIsMadeGoodThoughALateAckOfTheLastOnePassedForItsOwn() {
        AtomicReference<Runnable> lateAck = new AtomicReference<>();
        Meddler crossing = (passing, onward) -> {
            Runnable delivery = () -> onward.accept(passing.message().bytes());
            if (passing.is(Direction.FROM_UE, "Floor Ack")) {
                lateAck.set(delivery);
            }
            boolean lost =
                    passing.is(Direction.TO_UE, "Floor Granted") && passing.ordinal() == 2 && passing.copy() == 1;
            (lost ? lateAck.get() : delivery).run();
        };

        assertVerdict(Verdict.PASS, new Mischief().meddling(crossing).steps("""
                Given a registered MCPTT client, idle on Cell 1
                And the client is in a group call
                Then procedure 5.3A.11 takes place
                And procedure 5.3A.15 takes place
                And procedure 5.3A.11 takes place
                """));
    }

    @Test
    void noDatagramGoesRoundTheRelay() {
        for (ScenarioRecord honest : HonestRuns.records().toList()) {
            Map<Entry.Protocol, Set<Integer>> portsOfTheUe = new HashMap<>();
            for (Event event : honest.events()) {
                if (event.entry() instanceof Entry.Packet packet && packet.hop().transport() == Transport.UDP) {
                    Hop hop = packet.hop();
                    portsOfTheUe
                            .computeIfAbsent(packet.protocol(), protocol -> new HashSet<>())
                            .add((hop.direction() == Direction.FROM_UE ? hop.source() : hop.destination()).port());
                }
            }

            portsOfTheUe.forEach((protocol, ports) ->
                    assertEquals(1, ports.size(), honest.info().id() + " " + protocol));
        }
    }
}
