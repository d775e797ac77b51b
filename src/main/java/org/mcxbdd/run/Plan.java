package org.mcxbdd.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.Suggestions;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Scenario;
import org.mcxbdd.run.script.Script;

/** What is to be done about one selected scenario, as far as can be told before a socket opens. */
sealed interface Plan {
    String REFERENCE_TAG = "@reference:";

    Scenario scenario();

    /** It is to run. */
    record Ready(Scenario scenario, Script script) implements Plan {
        /** Roughly how long it waits, so that the longest can start first. */
        long waits() {
            return script.leaves().stream()
                    .filter(step -> step.text().contains(" second"))
                    .count();
        }

        /** A tag such as {@code @reference:trying=no} sets how the reference client behaves where it has a choice. */
        Map<String, String> switchOnParameters() {
            return scenario.info().tags().stream()
                    .filter(tag -> tag.startsWith(REFERENCE_TAG) && tag.contains("="))
                    .map(tag -> tag.substring(REFERENCE_TAG.length()).split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, last) -> last));
        }
    }

    /** The environment excludes it. */
    record Excluded(Scenario scenario, String reason) implements Plan {}

    /** The step of this index holds a mistake. */
    record Faulty(Scenario scenario, int index, String reason) implements Plan {}

    static Plan of(Scenario scenario, Library library, Environment environment) {
        Set<String> statements = environment.ics().values().keySet();
        for (String name : icsTags(scenario)) {
            if (!statements.contains(name)) {
                return new Faulty(
                        scenario,
                        0,
                        scenario.info().location() + ": the tag @" + name + " names no ICS statement."
                                + Suggestions.didYouMean(name, statements));
            }
        }
        try {
            Optional<String> exclusion = exclusion(scenario, environment);
            return exclusion.isPresent()
                    ? new Excluded(scenario, exclusion.get())
                    : new Ready(scenario, Script.of(scenario, library, environment));
        } catch (Script.Mistake mistake) {
            return new Faulty(scenario, mistake.index(), String.valueOf(mistake.getMessage()));
        }
    }

    private static List<String> icsTags(Scenario scenario) {
        return scenario.info().tags().stream()
                .filter(tag -> tag.startsWith("@pc_"))
                .map(tag -> tag.substring(1))
                .toList();
    }

    private static Optional<String> exclusion(Scenario scenario, Environment environment) {
        Service service = scenario.info().service();
        if (service != null && environment.client().exclusions().containsKey(service)) {
            return Optional.ofNullable(environment.client().exclusions().get(service));
        }
        if (scenario.hasTag("@preamble:full") && environment.preamble() != Environment.Preamble.FULL) {
            return Optional.of("It needs preamble: full, as in --env reference-secure.");
        }
        boolean variesReference = scenario.info().tags().stream().anyMatch(tag -> tag.startsWith(REFERENCE_TAG));
        boolean canBeVaried = environment.client().driver() instanceof DriverSettings.Reference
                && environment.client().restart() == Environment.Restart.EACH_SCENARIO;
        if (variesReference && !canBeVaried) {
            return Optional.of(
                    "It only varies how the reference client starts; the scenario beside it covers any other.");
        }
        return icsTags(scenario).stream()
                .filter(name -> !environment.ics().holds(name))
                .findFirst()
                .map(name -> "The ICS statement " + name + " is false.");
    }
}
