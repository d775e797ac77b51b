package org.mcxbdd.run.script;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;

/**
 * A step that calls a procedure, or some of its steps.
 *
 * @param variant the name of the Examples block to take; null for the first
 * @param first the label at which a call of some steps begins; null for a whole procedure
 */
record Call(
        String name,
        @Nullable String variant,
        @Nullable String first,
        @Nullable String last) {
    private static final Pattern FORM =
            Pattern.compile("(?:steps (\\S+) to (\\S+) of )?procedure (\\S+)(?: \\((.+)\\))? takes? place(?: with)?:?");

    static Optional<Call> in(Step step) {
        Matcher call = FORM.matcher(step.text());
        return call.matches()
                ? Optional.of(new Call(call.group(3), call.group(4), call.group(1), call.group(2)))
                : Optional.empty();
    }

    /**
     * The steps of the procedure from its first label on. The steps without a label that set it off come with them,
     * unless the caller has just done that in its own way.
     */
    List<Step> steps(Scenario procedure, boolean setOff) {
        List<Step> all = procedure.steps();
        List<String> labels = all.stream()
                .map(step -> Objects.requireNonNullElse(step.label(), ""))
                .toList();
        List<String> known = labels(all);
        if (known.isEmpty()) {
            throw new InputException("procedure " + name + " has no labelled steps, such as \"step 1: ...\", to run.");
        }
        if (first != null && last != null) {
            int from = labels.indexOf(known(first, known));
            int to = labels.lastIndexOf(known(last, known));
            if (to < from) {
                throw new InputException(
                        "step " + last + " of procedure " + name + " comes before step " + first + ".");
            }
            return all.subList(from, to + 1);
        }
        int start = labels.indexOf(known.get(0));
        return Stream.concat(
                        all.subList(0, setOff ? 0 : start).stream().filter(step -> !step.preamble()),
                        all.subList(start, all.size()).stream())
                .toList();
    }

    static List<String> labels(List<Step> steps) {
        return steps.stream().map(Step::label).filter(Objects::nonNull).toList();
    }

    String known(String label, List<String> labels) {
        if (!labels.contains(label)) {
            throw new InputException("procedure " + name + " has no step \"" + label + "\" here. Its steps are: "
                    + String.join(", ", labels));
        }
        return label;
    }

    Scenario scenario(Library library, Service service) {
        FeatureFile file = library.procedure(name)
                .orElseThrow(() -> new InputException("there is no procedure " + name + "."
                        + Suggestions.didYouMean(name, library.procedureNames())));
        List<Scenario> serving = file.scenarios().stream()
                .filter(scenario -> scenario.serves(service))
                .toList();
        if (serving.isEmpty()) {
            throw new InputException("procedure " + name + " does not apply to " + service.title() + ".");
        }
        List<String> variants = serving.stream()
                .map(Scenario::variant)
                .filter(text -> !text.isEmpty())
                .toList();
        return serving.stream()
                .filter(scenario -> variant == null || scenario.variant().equalsIgnoreCase(variant))
                .findFirst()
                .orElseThrow(() -> new InputException("procedure " + name + " has no variant \"" + variant + "\"."
                        + Suggestions.didYouMean(String.valueOf(variant), variants)));
    }
}
