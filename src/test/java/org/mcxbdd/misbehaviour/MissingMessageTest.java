package org.mcxbdd.misbehaviour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.mcxbdd.elements.Draft;
import org.mcxbdd.elements.Element;
import org.mcxbdd.environment.Service;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** A step whose message never comes fails, and no other message passes for it. */
class MissingMessageTest {
    private static final String RULE = "procedure/missing";

    /** The shortest can be too short for the honest steps of a busy machine; then the next is tried. */
    private static final List<String> TIMERS = List.of("300ms", "1s", "4s", "20s");

    /** One service of each step. */
    private static Stream<Spot> expectations() {
        return HonestRuns.bodies()
                .filter(spot -> spot.expectsSomething() && !spot.isInExample() && !spot.waits())
                .filter(HonestRuns.firstOfEach(spot -> spot.step().location()));
    }

    @TestFactory
    List<DynamicTest> everyStepFailsWhenItsMessageIsLost() {
        Cases cases = new Cases();
        expectations()
                .filter(spot -> !spot.asksTheUser() && !spot.isOptional())
                // The client logs in only once it is registered, so an earlier step misses its HTTP request.
                .filter(spot -> !(spot.isSecure() && spot.text().endsWith("REGISTER")))
                .forEach(spot -> cases.add(
                        spot.toString(), () -> spot.assertStopped(losing(spot, "timers.message"), Verdict.FAIL, RULE)));
        return cases.tests();
    }

    @TestFactory
    List<DynamicTest> aQuestionThatTheDriverCannotAnswerIsInconclusive() {
        Cases cases = new Cases();
        expectations()
                .filter(Spot::asksTheUser)
                .filter(HonestRuns.firstOfEach(Spot::text))
                .forEach(spot -> cases.add(spot.toString(), () -> {
                    Mischief silent =
                            spot.again().answering(spot.ordinalAmong(Spot::asksTheUser), truth -> Optional.empty());
                    spot.assertStopped(silent.shipped(spot.id()), Verdict.INCONC);
                }));
        return cases.tests();
    }

    @TestFactory
    List<DynamicTest> aTryingMayBeLeftOut() {
        Cases cases = new Cases();
        expectations()
                .filter(spot -> spot.isOptional() && spot.text().contains("100 Trying"))
                .forEach(spot -> cases.add(spot.toString(), () -> {
                    ScenarioRecord record = spot.again()
                            .meddling(spot.only((passing, onward) -> {}))
                            .shipped(spot.id());
                    assertEquals(
                            Verdict.NOT_APPLICABLE,
                            spot.stepIn(assertVerdict(Verdict.PASS, record)).verdict());
                }));
        return cases.tests();
    }

    @TestFactory
    List<DynamicTest> aMessageThatIsMissingFromThePreambleIsInconclusive() {
        Cases cases = new Cases();
        HonestRuns.spots()
                .filter(spot -> spot.id().equals("5.3.37-mcptt"))
                .filter(spot -> spot.expectsSomething() && !spot.isInBody() && spot.ran())
                .forEach(spot -> cases.add(
                        spot.toString(),
                        () -> spot.assertStopped(losing(spot, "timers.preamble"), Verdict.INCONC, RULE)));
        return cases.tests();
    }

    @Test
    void aRefreshDoesNotPassForTheEndOfASubscription() {
        Spot unsubscribe = expectations()
                .filter(spot -> spot.id().equals("5.8-mcptt") && spot.text().startsWith("the UE sends a SIP SUBSCRIBE"))
                .findFirst()
                .orElseThrow();

        ScenarioRecord record = waitingInVain(
                unsubscribe,
                "timers.message",
                (passing, onward) -> onward.accept(Draft.of(passing.message(), Service.MCPTT)
                        .set(Element.named("Expires"), "3600")
                        .message()
                        .bytes()));

        unsubscribe.assertStopped(record, Verdict.FAIL, RULE);
    }

    private static ScenarioRecord losing(Spot spot, String timer) {
        return waitingInVain(spot, timer, (passing, onward) -> {});
    }

    /** The first run that gets as far as the step, and in which the client did send the step's message. */
    private static ScenarioRecord waitingInVain(Spot spot, String timer, Meddler instead) {
        ScenarioRecord record = null;
        // Key generation outlasts the short ones.
        for (String time : TIMERS.subList(spot.isSecure() ? 2 : 0, TIMERS.size())) {
            AtomicBoolean sent = new AtomicBoolean();
            record = spot.again()
                    .with(timer + "=" + time)
                    .meddling(spot.only((passing, onward) -> {
                        sent.set(true);
                        instead.handle(passing, onward);
                    }))
                    .shipped(spot.id());
            if (sent.get() && spot.stepIn(record).verdict() != null) {
                return record;
            }
        }
        throw new AssertionError("No run got as far as the step:\n" + ConsoleReport.describe(record));
    }
}
