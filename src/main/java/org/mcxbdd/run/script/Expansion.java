package org.mcxbdd.run.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Row;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;

/** Replaces the procedure calls and states of one scenario by the steps that they stand for, and checks its tables. */
final class Expansion {
    /** Far above any real test case; it stops calls that multiply. */
    private static final int MAX_STEPS = 10_000;

    private static final Pattern MESSAGE_STEP = Pattern.compile("the (?:UE|server) (?:sends|answers) .*");
    private static final Pattern REMEMBERS = Pattern.compile("its (\\S+) is remembered as \"(.*)\"");

    private final Library library;
    private final Environment environment;
    private final Service service;
    private final Names names;
    private final List<Scenario> states;
    private final List<String> callers = new ArrayList<>();
    private final Set<String> reached = new HashSet<>();
    private final Set<String> calledTags = new TreeSet<>();
    private int guards;
    private int count;

    Expansion(Library library, Environment environment, Service service) {
        this.library = library;
        this.environment = environment;
        this.service = service;
        this.names = new Names(environment.ixit(), service);
        this.states = library.states();
    }

    /** Puts the place of a step in front of what is wrong with it. */
    static <T> T at(Step step, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(step.location() + ": " + e.getMessage(), e);
        }
    }

    /** The tags of the procedures that are called without a condition. */
    Set<String> calledTags() {
        return calledTags;
    }

    Step expand(List<Step> siblings, int index) {
        Step step = siblings.get(index);
        if (++count > MAX_STEPS) {
            throw new InputException(step.location() + ": the scenario comes to more than " + MAX_STEPS + " steps.");
        }

        checkGuard(step);
        Call call = Call.in(step).orElse(null);
        if (call != null) {
            boolean setOff = index > 0 && siblings.get(index - 1).isTrigger();
            return nest(step, "procedure " + call.name(), at(step, () -> called(step, call, setOff)));
        }
        boolean namesClient = Scenario.serviceNameIn(step).isPresent();
        if (namesClient && !step.text().contains(" registered ")) {
            return step.standingFor(List.of());
        }
        String state = namesClient ? "preamble " + environment.preamble().name().toLowerCase(Locale.ROOT) : step.text();
        if (states.stream().anyMatch(known -> known.info().name().equals(state))) {
            return nest(step, "\"" + state + "\"", at(step, () -> stepsOfState(step, state)));
        }
        return at(step, () -> plain(step));
    }

    private Step nest(Step caller, String called, List<Step> steps) {
        if (callers.contains(called)) {
            throw new InputException(caller.location() + ": these calls go in a circle: "
                    + String.join(" calls ", callers.subList(callers.indexOf(called), callers.size())) + " calls "
                    + called + ".");
        }
        callers.add(called);
        guards += caller.guard() == null ? 0 : 1;
        List<Step> placed =
                steps.stream().map(step -> step.within(caller.preamble())).toList();
        List<Step> expanded = new ArrayList<>();
        for (int index = 0; index < placed.size(); index++) {
            expanded.add(expand(placed, index));
        }
        guards -= caller.guard() == null ? 0 : 1;
        callers.remove(callers.size() - 1);
        return caller.standingFor(expanded);
    }

    private List<Step> stepsOfState(Step step, String name) {
        if (!step.table().isEmpty() || step.docString() != null) {
            throw new InputException("a state takes nothing below it.");
        }
        Scenario state = states.stream()
                .filter(known -> known.info().name().equals(name) && known.serves(service))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + name + "\" does not apply to " + service.title() + "."));
        if (!step.preamble() && !state.hasTag("@repeats")) {
            throw new InputException(
                    "this step brings the client into a state and checks nothing, so it belongs among the"
                            + " Given steps at the start. To check what the user sees, write \"the user is told that ...\".");
        }
        boolean holdsAlready = !state.hasTag("@repeats") && !callers.contains("\"" + name + "\"") && !reached.add(name);
        return holdsAlready ? List.of() : state.steps();
    }

    private List<Step> called(Step caller, Call call, boolean setOff) {
        Scenario procedure = call.scenario(library, service);
        if (guards == 0 && caller.guard() == null && call.first() == null) {
            calledTags.addAll(procedure.info().tags());
        }
        List<Step> steps = call.steps(procedure, setOff);
        if (caller.docString() != null
                || (caller.text().endsWith(" with:") && caller.table().size() < 2)) {
            throw new InputException(
                    "a call takes a table below it: a row \"| step | element | value |\", then one row or more.");
        }
        Contents changes = checked(Contents.parse(caller.table(), true));
        for (Contents.Line row : changes.rows()) {
            String label = call.known(row.step(), Call.labels(steps));
            if (steps.stream()
                            .filter(step -> label.equals(step.label()) && isMessage(step))
                            .count()
                    != 1) {
                throw new InputException("step " + label + " of procedure " + call.name()
                        + " is not one step that sends or expects a message, so a row cannot change it.");
            }
        }
        return steps.stream()
                .map(step -> {
                    Contents own =
                            changes.forService(service).only(row -> row.step().equals(step.label()));
                    return own.rows().isEmpty() || !isMessage(step)
                            ? step
                            : step.holding(Contents.parse(step.table(), false)
                                    .forService(service)
                                    .changedBy(own));
                })
                .toList();
    }

    private static boolean isMessage(Step step) {
        return MESSAGE_STEP.matcher(step.text()).matches();
    }

    private Step plain(Step step) {
        Matcher remembers = REMEMBERS.matcher(step.text());
        if (remembers.matches()) {
            // The true value is known only when the step runs.
            Element.named(remembers.group(1)).require(service);
            names.remember(remembers.group(2), "0");
        }
        boolean saysWith = step.text().endsWith(" with:");
        boolean namesElements = !step.table().isEmpty() && step.table().get(0).contains("element");
        if (!isMessage(step) || !(saysWith || namesElements)) {
            return step;
        }
        if (step.table().size() < 2) {
            throw new InputException(
                    "this step needs a table below it: a row \"| element | value |\", then one row or more.");
        }
        Contents contents = checked(Contents.parse(step.table(), false)).forService(service);
        for (Contents.Line line : contents.rows()) {
            Row row = names.row(line);
            row.element().require(service);
            if (step.text().startsWith("the UE ")
                    && !row.isAny()
                    && !line.value().contains("remembered ")) {
                // Refuses a value that could never match.
                row.matcher();
            }
        }
        return step.holding(contents);
    }

    private Contents checked(Contents contents) {
        contents.rows().forEach(names::row);
        return contents;
    }

    private void checkGuard(Step step) {
        Guard guard = step.guard();
        Set<String> known = environment.ics().values().keySet();
        if (guard != null && guard.isIcs() && !known.contains(guard.subject())) {
            throw new InputException(step.location() + ": there is no ICS statement " + guard.subject() + "."
                    + Suggestions.didYouMean(guard.subject(), known));
        }
    }
}
