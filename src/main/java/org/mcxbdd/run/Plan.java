package org.mcxbdd.run;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;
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
        for (String name : icsNames(scenario.info().tags())) {
            if (!statements.contains(name)) {
                return new Faulty(
                        scenario,
                        0,
                        scenario.info().location() + ": the tag @" + name + " names no ICS statement."
                                + Suggestions.didYouMean(name, statements));
            }
        }
        Optional<String> exclusion =
                exclusion(scenario, environment).or(() -> unmet(scenario.info().tags(), environment));
        if (exclusion.isPresent()) {
            return new Excluded(scenario, exclusion.get());
        }
        try {
            Script script = Script.of(scenario, library, environment);
            return unmet(script.calledTags(), environment)
                    .<Plan>map(reason -> new Excluded(scenario, reason))
                    .orElseGet(() -> new Ready(scenario, script));
        } catch (Script.Mistake mistake) {
            return new Faulty(scenario, mistake.index(), String.valueOf(mistake.getMessage()));
        }
    }

    private static List<String> icsNames(Collection<String> tags) {
        return tags.stream()
                .filter(tag -> tag.startsWith("@pc_"))
                .map(tag -> tag.substring(1))
                .toList();
    }

    private static Optional<String> exclusion(Scenario scenario, Environment environment) {
        boolean variesReference = scenario.info().tags().stream().anyMatch(tag -> tag.startsWith(REFERENCE_TAG));
        boolean canBeVaried = environment.client().driver() instanceof DriverSettings.Reference
                && environment.client().restart() == Environment.Restart.EACH_SCENARIO;
        return Optional.ofNullable(scenario.info().service())
                .map(environment.client().exclusions()::get)
                .or(() -> Optional.of(
                                "It only varies how the reference client starts; the scenario beside it covers any other.")
                        .filter(reason -> variesReference && !canBeVaried));
    }

    /** What these tags need and the environment lacks. */
    private static Optional<String> unmet(Collection<String> tags, Environment environment) {
        if (tags.contains("@preamble:full") && environment.preamble() != Environment.Preamble.FULL) {
            return Optional.of("It needs preamble: full, as in --env reference-secure.");
        }
        return icsNames(tags).stream()
                .filter(name -> Boolean.FALSE.equals(environment.ics().values().get(name)))
                .findFirst()
                .map(name -> "The ICS statement " + name + " is false.");
    }
}
