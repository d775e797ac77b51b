package org.mcxbdd.cli;

import io.cucumber.cucumberexpressions.CaptureGroupTransformer;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.run.script.Condition;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Step;
import org.mcxbdd.server.Outgoing;
import org.mcxbdd.steps.CallSteps;
import org.mcxbdd.steps.CellSteps;
import org.mcxbdd.steps.Help;
import org.mcxbdd.steps.NewsSteps;
import org.mcxbdd.steps.Placeholders;
import org.mcxbdd.steps.ScenarioSteps;
import org.mcxbdd.steps.ServerSteps;
import org.mcxbdd.steps.UeSteps;
import org.mcxbdd.steps.UserSteps;

/** The step phrases as the code defines them. Each example is the first use of the step in a shipped feature. */
final class StepManual {
    private static final List<Class<?>> GROUPS = List.of(
            ScenarioSteps.class,
            UserSteps.class,
            CallSteps.class,
            NewsSteps.class,
            UeSteps.class,
            ServerSteps.class,
            CellSteps.class);

    private StepManual() {}

    /** One step definition. */
    record Phrase(String pattern, String help) {}

    static List<Phrase> phrases() {
        return GROUPS.stream().flatMap(group -> phrasesOf(group).stream()).toList();
    }

    private static List<Phrase> phrasesOf(Class<?> group) {
        return Stream.of(group.getDeclaredMethods())
                .flatMap(method -> Stream.of(
                                Stream.of(method.getAnnotationsByType(Given.class))
                                        .map(Given::value),
                                Stream.of(method.getAnnotationsByType(When.class))
                                        .map(When::value),
                                Stream.of(method.getAnnotationsByType(Then.class))
                                        .map(Then::value))
                        .flatMap(Function.identity())
                        .map(pattern -> new Phrase(
                                pattern, method.getAnnotation(Help.class).value())))
                .sorted(Comparator.comparing(Phrase::pattern))
                .toList();
    }

    private static List<Method> placeholders() {
        return Stream.of(Placeholders.class, NewsSteps.class)
                .flatMap(group -> Stream.of(group.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(ParameterType.class))
                .sorted(Comparator.comparing(
                        method -> method.getAnnotation(ParameterType.class).name()))
                .toList();
    }

    static String text() {
        StringBuilder text = new StringBuilder();
        for (Class<?> group : GROUPS) {
            text.append(group.getAnnotation(Help.class).value()).append('\n');
            phrasesOf(group)
                    .forEach(phrase -> text.append("  " + phrase.pattern() + "\n      " + phrase.help() + "\n"));
            text.append('\n');
        }
        return (text + vocabulary().replace("## ", "").replace("\n\n- ", "\n- ").replace("\n- ", "\n  "))
                .replace("`", "");
    }

    static String markdown() {
        StringBuilder text = new StringBuilder("""
                # Steps

                `mcx-bdd steps --markdown` writes this page from the code. Each example comes from a shipped feature, which
                the build runs. Any keyword goes with any step; the first `When` or `Then` ends the preamble.
                [Writing scenarios](scenarios.md) explains labels, conditions, tables and calls.
                """);
        Map<Phrase, Step> examples = examples();
        for (Class<?> group : GROUPS) {
            text.append("\n## ").append(group.getAnnotation(Help.class).value()).append('\n');
            for (Phrase phrase : phrasesOf(group)) {
                text.append("\n**`" + phrase.pattern() + "`**: " + phrase.help() + "\n");
                Optional.ofNullable(examples.get(phrase))
                        .filter(step -> !step.text().equals(phrase.pattern())
                                || !step.table().isEmpty())
                        .ifPresent(step -> text.append(block(step)));
            }
        }
        return text + "\n" + vocabulary();
    }

    private static String vocabulary() {
        return "## Placeholders\n"
                + items(placeholders().stream()
                        .map(method ->
                                "`{" + method.getAnnotation(ParameterType.class).name() + "}`: "
                                        + method.getAnnotation(Help.class).value()))
                + "\n## What the server can send, as {Request}\n"
                + items(Stream.of(Outgoing.values()).map(Outgoing::phrase))
                + "\n## Conditions, for `if CONDITION, STEP` and `unless CONDITION, STEP`\n"
                + items(Stream.concat(
                        Stream.of("the name of an ICS statement, such as `pc_MCPTT_FloorRequestQueueing`"),
                        Stream.of(Condition.values()).map(Condition::phrase)));
    }

    private static String items(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n- ", "\n- ", "\n"));
    }

    /** For each phrase, the shipped step with the smallest table that uses it without a condition. */
    static Map<Phrase, Step> examples() {
        ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ENGLISH);
        for (Method method : placeholders()) {
            ParameterType type = method.getAnnotation(ParameterType.class);
            CaptureGroupTransformer<String> any = groups -> "";
            types.defineParameterType(
                    new io.cucumber.cucumberexpressions.ParameterType<>(type.name(), type.value(), String.class, any));
        }
        List<Step> steps = Library.of(List.of()).files().stream()
                .flatMap(file -> file.scenarios().stream())
                .flatMap(scenario -> scenario.steps().stream())
                .sorted(Comparator.<Step, Boolean>comparing(step -> step.guard() != null)
                        .thenComparing(step -> step.table().size()))
                .toList();
        Map<Phrase, Step> examples = new HashMap<>();
        for (Phrase phrase : phrases()) {
            Expression expression = new ExpressionFactory(types).createExpression(phrase.pattern());
            steps.stream()
                    .filter(step -> expression.match(step.text()) != null || expression.match(labelled(step)) != null)
                    .findFirst()
                    .ifPresent(step -> examples.put(phrase, step));
        }
        return examples;
    }

    private static String labelled(Step step) {
        return (step.label() == null ? "" : "step " + step.label() + ": ") + step.fullText();
    }

    private static String block(Step step) {
        StringBuilder text = new StringBuilder("\n```gherkin\n" + step.keyword() + " " + labelled(step) + "\n");
        for (List<String> row : step.table()) {
            text.append("  |");
            for (int column = 0; column < row.size(); column++) {
                int index = column;
                int width = step.table().stream()
                        .mapToInt(each -> each.get(index).length())
                        .max()
                        .orElse(0);
                text.append(' ')
                        .append(row.get(column))
                        .append(" ".repeat(width - row.get(column).length()))
                        .append(" |");
            }
            text.append('\n');
        }
        return text + "```\n";
    }
}
