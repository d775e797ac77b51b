package org.mcxbdd.misbehaviour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.elements.Draft;
import org.mcxbdd.elements.Element;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;

/** A message that no step expects fails the scenario, wherever it comes. */
class StrayMessageTest {
    @TestFactory
    List<DynamicTest> aMessageDuringAClosingWaitFailsThatStep() {
        Cases cases = new Cases();
        HonestRuns.bodies()
                .filter(spot -> spot.text().matches("the (cell releases the connection after|server waits) \\d.*"))
                .forEach(wait -> cases.add(wait.toString(), () -> failsDuring(wait, Strays.message())));
        return cases.tests();
    }

    /** None of these may pass for a retransmission or for background traffic. */
    @TestFactory
    List<DynamicTest> soDoesTheRequestOfTheProcedureOnceMore() {
        Cases cases = new Cases();
        for (String row : List.of(
                "5.3.3-mcptt 8 11A",
                "5.3.32-mcptt 2 4",
                "5.3.34-mcptt-joining 2 8",
                "5.3.36-mcptt 3 7",
                "5.3.37-mcdata 3 7",
                "5.3A.4-mcptt (a) (c)")) {
            String[] cells = row.split(" ");
            Spot request = HonestRuns.spot(cells[0], cells[1]);
            Message stray = Strays.anew((SipMessage) request.taken().message());
            cases.add(request.toString(), () -> failsDuring(HonestRuns.spot(cells[0], cells[2]), stray));
        }
        return cases.tests();
    }

    @Test
    void soDoesADeregistration() {
        Spot wait = HonestRuns.spot("5.3.33-mcptt", "4");
        Spot register = HonestRuns.spots()
                .filter(spot -> spot.id().equals(wait.id()) && spot.text().equals("the UE sends a SIP REGISTER"))
                .findFirst()
                .orElseThrow();

        Message leaving = Draft.of(register.taken().message(), wait.service())
                .set(Element.named("Expires"), "0")
                .remove(Element.named("Contact;expires"))
                .message();

        failsDuring(wait, Strays.anew((SipMessage) leaving));
    }

    @Test
    void soDoesAFloorRequest() {
        failsDuring(HonestRuns.spot("5.3A.5-mcptt", "(c)"), ControlMessage.of(ControlType.FLOOR_REQUEST, 1));
    }

    private static void failsDuring(Spot wait, Message stray) {
        wait.assertStopped(Strays.during(wait, stray), Verdict.FAIL, Strays.RULE);
    }

    @Test
    void aSecondFinalResponseFailsTheScenario() {
        Meddler twoAnswers = HonestRuns.spot("5.3.33-mcptt", "3").only((passing, onward) -> {
            SipMessage success = (SipMessage) passing.message();
            onward.accept(success.bytes());
            onward.accept(success.withStartLine(new StartLine.StatusLine(486, "Busy Here"))
                    .bytes());
        });

        ScenarioRecord record = new Mischief().meddling(twoAnswers).steps("""
                Given a registered MCPTT client, idle on Cell 1
                When the server sends a SIP MESSAGE that configures location reporting
                Then the UE answers 200 OK
                When the server sends a SIP MESSAGE that configures location reporting
                Then the UE answers 200 OK
                """);

        assertEquals(List.of(Strays.RULE), Rig.brokenRules(assertVerdict(Verdict.FAIL, record)));
    }

    /** It goes just ahead of the last message that is due, by the same way, so it cannot come too late. */
    @TestFactory
    List<DynamicTest> aScenarioThatEndsWithoutAWaitFailsOnWhatIsLeftOver() {
        Cases cases = new Cases();
        Set<String> features = new HashSet<>();
        HonestRuns.all().forEach(run -> {
            List<Spot> body =
                    run.stream().filter(spot -> spot.isInBody() && spot.ran()).toList();
            Spot end = body.get(body.size() - 1);
            if (body.stream().noneMatch(Spot::waits)
                    && features.add(end.honest().info().feature())) {
                Spot last = body.stream()
                        .filter(spot -> spot.expectsSomething() && !spot.asksTheUser())
                        .reduce((earlier, later) -> later)
                        .orElseThrow();
                cases.add(end.toString(), () -> end.assertStopped(withStrayAheadOf(last), Verdict.FAIL, Strays.RULE));
            }
        });
        return cases.tests();
    }

    @Test
    void aStrayMessageInThePreambleIsInconclusive() {
        Spot settings = HonestRuns.spots()
                .filter(spot -> spot.id().equals("5.3.36-mcptt") && spot.text().endsWith("its service settings"))
                .findFirst()
                .orElseThrow();

        ScenarioRecord record = withStrayAheadOf(settings);

        assertEquals(List.of("preamble/unexpected"), Rig.brokenRules(assertVerdict(Verdict.INCONC, record)));
    }

    private static ScenarioRecord withStrayAheadOf(Spot spot) {
        Message stray = spot.taken().message() instanceof ControlMessage
                ? ControlMessage.of(ControlType.DISCONNECT, 1)
                : Strays.message();
        return spot.again()
                .meddling(spot.only((passing, onward) -> {
                    onward.accept(stray.bytes());
                    onward.accept(passing.message().bytes());
                }))
                .shipped(spot.id());
    }
}
