package org.mcxbdd.run.script;

import static java.util.Objects.requireNonNull;

import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.input.InputException;

/** What Gherkin's compiled scenarios leave behind in the document: keywords, lines and the names of Examples. */
final class Outline {
    /** Gherkin takes whatever follows a misspelt keyword for a description, so that steps vanish unseen. */
    private static final Pattern LOST_STEP = Pattern.compile(
            "(?m)^\\s*((?:Given|When|Then|And) (?:an? registered |step \\S+:|procedure \\S+ takes|the (?:UE|server) (?:sends|answers) (?:an? SIP|\\d{3})).*)");

    private final String file;
    private final Map<String, Step> steps = new HashMap<>();
    private final Map<String, Scenario> scenarios = new HashMap<>();
    private final Map<String, String> variants = new HashMap<>();

    Outline(String file, Feature feature) {
        this.file = file;
        refuseLostSteps(feature.getDescription(), feature.getLocation().getLine());
        for (FeatureChild child : feature.getChildren()) {
            child.getBackground().ifPresent(this::add);
            child.getScenario().ifPresent(this::add);
            child.getRule().ifPresent(rule -> {
                refuseLostSteps(rule.getDescription(), rule.getLocation().getLine());
                for (RuleChild nested : rule.getChildren()) {
                    nested.getBackground().ifPresent(this::add);
                    nested.getScenario().ifPresent(this::add);
                }
            });
        }
    }

    private void add(Background background) {
        refuseLostSteps(background.getDescription(), background.getLocation().getLine());
        background.getSteps().forEach(step -> steps.put(step.getId(), step));
    }

    private void add(Scenario scenario) {
        refuseLostSteps(scenario.getDescription(), scenario.getLocation().getLine());
        scenarios.put(scenario.getId(), scenario);
        scenario.getSteps().forEach(step -> steps.put(step.getId(), step));
        for (Examples examples : scenario.getExamples()) {
            if (examples.getTableBody().isEmpty()) {
                throw new InputException(file + ":" + examples.getLocation().getLine()
                        + ": these Examples have no rows, so nothing would run");
            }
            examples.getTableBody().forEach(row -> variants.put(row.getId(), examples.getName()));
        }
    }

    private void refuseLostSteps(String description, long line) {
        Matcher step = LOST_STEP.matcher(description);
        if (step.find()) {
            throw new InputException(file + ":" + line + ": the description below this line holds the step \""
                    + step.group(1) + "\". Is a keyword above it, such as \"Scenario:\", misspelt?");
        }
    }

    boolean hasSeveralScenarios() {
        return scenarios.size() > 1;
    }

    Step stepOf(PickleStep step) {
        return requireNonNull(steps.get(step.getAstNodeIds().get(0)));
    }

    /** The name as written, with an outline's placeholders. */
    String nameOf(Pickle pickle) {
        return scenarioOf(pickle).getName();
    }

    long lineOf(Pickle pickle) {
        return scenarioOf(pickle).getLocation().getLine();
    }

    String variantOf(Pickle pickle) {
        List<String> nodes = pickle.getAstNodeIds();
        return variants.getOrDefault(nodes.get(nodes.size() - 1), "");
    }

    private Scenario scenarioOf(Pickle pickle) {
        return requireNonNull(scenarios.get(pickle.getAstNodeIds().get(0)));
    }
}
