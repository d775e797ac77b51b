package org.mcxbdd.misbehaviour;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** Each step that expects something of the UE or its user fails when it gets something else. */
class WrongMessageTest {
    private static Stream<Spot> expectations() {
        return HonestRuns.spots().filter(Spot::expectsSomething);
    }

    @Test
    void everyScenarioPassesWhenNothingIsWrong() {
        assertEquals(
                List.of(), HonestRuns.failures().map(ConsoleReport::describe).toList());
    }

    @TestFactory
    List<DynamicTest> everyStepOfEveryScenarioFailsOnSomethingWrong() {
        Cases cases = new Cases();
        HonestRuns.bodies().filter(Spot::expectsSomething).forEach(spot -> {
            if (spot.asksTheUser()) {
                cases.add(spot + ": the opposite answer", () -> failsOnTheOppositeAnswer(spot));
            } else if (spot.waits()) {
                cases.add(
                        spot + ": a message",
                        () -> spot.assertStopped(Strays.during(spot, Strays.message()), Verdict.FAIL, Strays.RULE));
            } else {
                Wrong.at(spot).forEach(wrong -> add(cases, spot, wrong, Verdict.FAIL));
            }
        });
        return cases.tests();
    }

    private static void failsOnTheOppositeAnswer(Spot spot) {
        ScenarioRecord record = spot.again()
                .answering(spot.ordinalAmong(Spot::asksTheUser), truth -> truth.map(yes -> !yes))
                .shipped(spot.id());

        spot.assertStopped(record, Verdict.FAIL, "user/[a-z-]+");
    }

    @Test
    void noConditionKeepsAStepOutOfEveryScenario() {
        Map<String, Boolean> ranSomewhere = expectations()
                .filter(spot -> spot.isAtHome() && spot.isInBody())
                .collect(Collectors.toMap(spot -> spot.step().location(), Spot::ran, Boolean::logicalOr));

        assertThat(ranSomewhere.size(), greaterThan(80));
        assertEquals(
                List.of(),
                ranSomewhere.keySet().stream()
                        .filter(place -> !ranSomewhere.get(place))
                        .toList());
    }

    @TestFactory
    List<DynamicTest> theSameFaultInAGivenStepIsInconclusive() {
        Cases cases = new Cases();
        expectations()
                .filter(spot -> !spot.isInBody() && spot.ran() && !spot.isSecure())
                .filter(HonestRuns.firstOfEach(spot -> spot.step().location()))
                .forEach(spot -> add(cases, spot, Wrong.at(spot).get(0), Verdict.INCONC));
        return cases.tests();
    }

    private static void add(Cases cases, Spot spot, Wrong wrong, Verdict verdict) {
        cases.add(
                spot + ": " + wrong.name(),
                () -> spot.assertStopped(spot.runChanging(wrong.change()), verdict, wrong.rule()));
    }
}
