package org.mcxbdd.run;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.run.bench.Laboratory;
import org.mcxbdd.run.cucumber.Definitions;
import org.mcxbdd.run.script.Library;

/**
 * Plays a few shipped scenarios against the reference client, on loopback and free ports, before a port opens for a
 * client outside. That client would otherwise retransmit while we load classes and build the tables. Nothing of a
 * team's own takes part, and nothing reaches the pack.
 */
final class WarmUp {
    private static final Set<String> SCENARIOS =
            Set.of("5.3.34-mcptt-joining", "5.3A.11-mcptt", "5.3C.1-mcdata-sds-one-to-one");

    private WarmUp() {}

    /** A laboratory that answers its first request without delay. */
    static Laboratory laboratory(Environment environment, boolean outside, Clock clock) {
        Laboratory laboratory = new Laboratory(environment, clock);
        try {
            if (outside) {
                rehearse(environment.preamble(), clock);
            }
            laboratory.prepareKeys();
            return laboratory;
        } catch (RuntimeException e) {
            laboratory.close();
            throw e;
        }
    }

    /** The records decide nothing: a warm-up that fails only leaves the run slower. */
    static List<ScenarioRecord> rehearse(Environment.Preamble preamble, Clock clock) {
        Environment reference = Environments.shipped(
                preamble == Environment.Preamble.FULL ? "reference-secure" : "reference", List.of("timers.scale=0"));
        Library shipped = Library.of(List.of());
        ScenarioRunner runner = new ScenarioRunner(shipped, new Definitions(List.of()), clock);
        try (Laboratory laboratory = new Laboratory(reference, clock)) {
            return shipped.scenarios().stream()
                    .filter(scenario -> SCENARIOS.contains(scenario.info().id()))
                    .map(scenario ->
                            runner.run(Plan.of(scenario, shipped, reference), laboratory, address -> {}, () -> {}))
                    .toList();
        }
    }
}
