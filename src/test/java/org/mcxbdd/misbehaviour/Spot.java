package org.mcxbdd.misbehaviour;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.matchesPattern;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.run.script.Step;

/** A step of a run that passed, as the place at which another run of that scenario is to go wrong. */
record Spot(ScenarioRecord honest, StepRecord step, Supplier<Mischief> setUp) {
    private static final Set<String> PLACES_IN_SCENARIOS = Rig.shippedScenarios().stream()
            .flatMap(scenario -> scenario.steps().stream())
            .map(Step::location)
            .collect(Collectors.toSet());
    private static final Pattern EXPECTS = Pattern.compile("the UE (?!connects ).*|the user is .*");
    private static final Pattern WAITS =
            Pattern.compile("the server waits .*|the UE sends nothing .*|the (cell|server) .* after \\d.*");

    static Stream<Spot> in(ScenarioRecord record, Supplier<Mischief> setUp) {
        return record.allSteps().filter(step -> step.steps().isEmpty()).map(step -> new Spot(record, step, setUp));
    }

    static boolean isSecure(ScenarioInfo scenario) {
        return scenario.tags().contains("@preamble:full");
    }

    boolean isSecure() {
        return isSecure(honest.info());
    }

    /** A run that is set up as the honest one was. */
    Mischief again() {
        return setUp.get();
    }

    String id() {
        return honest.info().id();
    }

    Service service() {
        return honest.info().service();
    }

    /** Without its condition. */
    String text() {
        return step.text().replaceFirst("^(if|unless) [^,]+, ", "");
    }

    boolean ran() {
        return step.verdict() == Verdict.PASS;
    }

    /** Whether it stands in the scenario itself, or its body reaches it in a procedure that is only ever called. */
    boolean isAtHome() {
        return (isInBody() && !PLACES_IN_SCENARIOS.contains(step.location()))
                || honest.steps().stream().anyMatch(own -> own.number() == step.number());
    }

    boolean isInBody() {
        return !step.preamble();
    }

    boolean isInExample() {
        return honest.info().tags().contains("@example");
    }

    /**
     * By its wording or by what it did. A step that remembers a value judges nothing that the one before has not, and
     * HTTP goes over TLS, out of the relay's reach.
     */
    boolean expectsSomething() {
        return (EXPECTS.matcher(text()).matches() || !step.checks().isEmpty())
                && !text().contains(" is remembered ")
                && !text().contains(" an HTTP request ");
    }

    boolean isOptional() {
        return text().startsWith("the UE may ");
    }

    boolean asksTheUser() {
        return text().startsWith("the user is ");
    }

    boolean waits() {
        return WAITS.matcher(text()).matches();
    }

    /** Which of the steps that ran and have this trait it is, from 1. */
    int ordinalAmong(Predicate<Spot> trait) {
        return (int) in(honest, setUp)
                .filter(other -> other.ran() && trait.test(other) && other.step.number() <= step.number())
                .count();
    }

    /** The message that the step took from the UE, or sent to it. */
    Optional<Passing> message(Direction direction) {
        Map<String, Integer> counts = new HashMap<>();
        Passing last = null;
        for (Event event : honest.events()) {
            if (event.entry() instanceof Entry.Packet packet
                    && packet.hop().direction() == direction
                    && Set.of(Entry.Role.PROCEDURE, Entry.Role.BACKGROUND).contains(packet.role())) {
                int ordinal = counts.merge(packet.summary(), 1, Integer::sum);
                if (event.step() == step.number() && packet.role() == Entry.Role.PROCEDURE && isNamed(packet)) {
                    last = decode(packet)
                            .map(message -> new Passing(direction, message, ordinal, 1))
                            .orElse(last);
                }
            }
        }
        return Optional.ofNullable(last);
    }

    /** A message that no step takes stays with the step during which it came. */
    private boolean isNamed(Entry.Packet packet) {
        return Stream.of(packet.summary().split(" "))
                .limit(2)
                .allMatch(word -> word.equals("OK") || text().contains(word));
    }

    static Optional<Message> decode(Entry.Packet packet) {
        Bytes bytes = Objects.requireNonNullElse(packet.clear(), packet.bytes());
        return switch (packet.protocol()) {
            case SIP -> Optional.of(SipMessage.parse(bytes));
            case MSRP -> Optional.of(MsrpMessage.parse(bytes));
            case MEDIA_CONTROL -> Optional.of(ControlMessage.decode(bytes));
            default -> Optional.empty();
        };
    }

    Passing taken() {
        return message(Direction.FROM_UE)
                .orElseThrow(() -> new AssertionError("No test knows how to misbehave at " + this));
    }

    /** Treats the step's message and its retransmissions in this way, and lets all others pass. */
    Meddler only(Meddler meddler) {
        Passing target = taken();
        return (passing, onward) -> (passing.is(Direction.FROM_UE, target.kind())
                                && passing.ordinal() == target.ordinal()
                        ? meddler
                        : Meddler.NONE)
                .handle(passing, onward);
    }

    /** Runs the scenario again with the step's message changed. */
    ScenarioRecord runChanging(UnaryOperator<Message> change) {
        AtomicReference<Bytes> changed = new AtomicReference<>();
        return again().meddling(only((passing, onward) -> onward.accept(changed.updateAndGet(
                        first -> first == null ? change.apply(passing.message()).bytes() : first))))
                .shipped(id());
    }

    /** This step in another run of the scenario. */
    StepRecord stepIn(ScenarioRecord other) {
        return other.allSteps()
                .filter(same -> same.number() == step.number())
                .findFirst()
                .orElseThrow();
    }

    /** Asserts that the other run ended here with this verdict, and that a rule of this pattern did it. */
    void assertStopped(ScenarioRecord other, Verdict verdict, String rule) {
        assertStopped(other, verdict);
        assertThat(
                ConsoleReport.describe(other),
                stepIn(other).checks().stream()
                        .filter(Check::fails)
                        .map(Check::rule)
                        .toList(),
                hasItem(matchesPattern(rule)));
    }

    void assertStopped(ScenarioRecord other, Verdict verdict) {
        StepRecord stop = assertVerdict(verdict, other).stoppedAt().orElseThrow();
        assertEquals(
                List.of(step.number(), step.title(), verdict),
                List.of(stop.number(), stop.title(), stop.verdict()),
                () -> ConsoleReport.describe(other));
    }

    @Override
    public String toString() {
        return id() + ", " + step.title();
    }
}
