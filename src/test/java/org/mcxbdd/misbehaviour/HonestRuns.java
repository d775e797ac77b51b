package org.mcxbdd.misbehaviour;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.run.script.Scenario;

/** Every shipped scenario, run once through a relay that changes nothing. The other runs are planned from these. */
final class HonestRuns {
    /** The last is the other branch of a test case, which no shipped scenario has the reference client take. */
    private static final List<CompletableFuture<List<Spot>>> RUNS = Stream.concat(
                    Rig.shippedScenarios().stream()
                            .filter(scenario -> isAffordable(scenario.info()))
                            .map(scenario -> start(scenario.info().id(), () -> setUpFor(scenario.info()))),
                    Stream.of(start("5.4-mcptt", () -> new Mischief().choosing("reinvite"))))
            .toList();

    private HonestRuns() {}

    /** In 5.3.2 the client subscribes to the group key apart, which is the branch that has every step. */
    private static Mischief setUpFor(ScenarioInfo scenario) {
        Mischief run = Spot.isSecure(scenario) ? new Mischief().secure() : new Mischief();
        return "5.3.2".equals(scenario.clause()) ? run.choosing("apart") : run;
    }

    /** A protected run costs twenty plain ones, so only the first scenario of each such feature runs. */
    private static boolean isAffordable(ScenarioInfo scenario) {
        return !Spot.isSecure(scenario)
                || Rig.shippedScenarios().stream()
                        .map(Scenario::info)
                        .filter(other -> other.feature().equals(scenario.feature()))
                        .findFirst()
                        .equals(Optional.of(scenario));
    }

    private static CompletableFuture<List<Spot>> start(String id, Supplier<Mischief> setUp) {
        return Cases.start(() -> Spot.in(setUp.get().shipped(id), setUp).toList());
    }

    /** The steps of each run that stand for no others, whether or not their conditions held. */
    static Stream<List<Spot>> all() {
        return RUNS.stream()
                .map(CompletableFuture::join)
                .filter(run -> run.get(0).honest().verdict() == Verdict.PASS);
    }

    /** Nothing can be planned from these, so one test reports them and the others leave them out. */
    static Stream<ScenarioRecord> failures() {
        return RUNS.stream().map(run -> run.join().get(0).honest()).filter(record -> record.verdict() != Verdict.PASS);
    }

    static Stream<ScenarioRecord> records() {
        return all().map(run -> run.get(0).honest());
    }

    static Stream<Spot> spots() {
        return all().flatMap(List::stream);
    }

    /** Those steps of the test bodies that ran and are not tested as another scenario's own. */
    static Stream<Spot> bodies() {
        return spots().filter(spot -> spot.isAtHome() && spot.isInBody() && spot.ran());
    }

    /** The step of a scenario's own that has this label. */
    static Spot spot(String id, String label) {
        return spots().filter(spot -> spot.id().equals(id)
                        && spot.isAtHome()
                        && label.equals(spot.step().label()))
                .findFirst()
                .orElseThrow();
    }

    /** For a stream's filter: the first of the spots that have the same key. */
    static Predicate<Spot> firstOfEach(Function<Spot, Object> key) {
        Set<Object> seen = new HashSet<>();
        return spot -> seen.add(key.apply(spot));
    }
}
