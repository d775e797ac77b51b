package org.mcxbdd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.run.cucumber.Definitions;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Scenario;
import org.mcxbdd.run.script.Script;
import org.mcxbdd.run.script.Step;
import org.mcxbdd.server.Outgoing;
import org.mcxbdd.steps.Placeholders;

class StepManualTest {
    @Test
    void thePageInTheDocsIsCurrent() throws IOException {
        assertEquals(
                StepManual.markdown(),
                Files.readString(Path.of("docs/steps.md")),
                "Run: ./mcx-bdd steps --markdown > docs/steps.md");
    }

    @Test
    void theManualHasEveryStepDefinition() {
        assertEquals(
                new TreeSet<>(new Definitions(List.of()).patterns()),
                StepManual.phrases().stream()
                        .map(StepManual.Phrase::pattern)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void everyStepHasAnExampleInAShippedScenarioThatTheBuildRuns() {
        Library library = Library.of(List.of());
        Environment environment = Environments.load("reference", List.of());
        Set<String> run = new HashSet<>();
        for (Scenario scenario : library.scenarios()) {
            try {
                Script.of(scenario, library, environment).steps().stream()
                        .flatMap(Step::flattened)
                        .forEach(step -> run.add(step.location()));
            } catch (Script.Mistake mistake) {
                throw new AssertionError(mistake);
            }
        }
        Map<StepManual.Phrase, Step> examples = StepManual.examples();
        assertEquals(
                List.of(),
                StepManual.phrases().stream()
                        .filter(phrase -> !examples.containsKey(phrase)
                                || !run.contains(examples.get(phrase).location()))
                        .map(StepManual.Phrase::pattern)
                        .toList());
    }

    @Test
    void theServerCanSendEachRequestThatTheManualLists() throws NoSuchMethodException {
        String pattern = Placeholders.class
                .getMethod("request", String.class)
                .getAnnotation(io.cucumber.java.ParameterType.class)
                .value();
        assertEquals(
                List.of(),
                Stream.of(Outgoing.values())
                        .filter(request -> !request.phrase().matches(pattern))
                        .toList());
    }
}
