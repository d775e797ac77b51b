package org.mcxbdd.rules;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mcxbdd.journal.Check;
import org.mcxbdd.security.Problem;

/** A demand that the simulator found no problem of some kinds when it examined a subject. */
record Examination(Inspection.Subject subject, String name, String expected, Set<Problem.Kind> kinds)
        implements Demand {
    static Examination of(Inspection.Subject subject, Problem.Kind kind, String expected) {
        return new Examination(subject, kind.id(), expected, Set.of(kind));
    }

    /** Ends a table with a row for the kinds that its rows leave out, so that no problem is ever lost. */
    static Table withTheRest(Inspection.Subject subject, Table table) {
        Set<Problem.Kind> rest = EnumSet.allOf(Problem.Kind.class);
        for (Table.Row row : table.rows()) {
            if (row.demand() instanceof Examination known) {
                rest.removeAll(known.kinds);
            }
        }
        Examination other = new Examination(subject, "other", "no other problem", rest);
        return table.expect(other, other.failed("where there is one"));
    }

    /** The subject was examined, or would have been in a run under this condition. */
    static Condition due(Inspection.Subject subject, Condition when) {
        return new Condition(
                when.text(), when.test().or(facts -> facts.inspection().covers(subject)));
    }

    Condition failed(String words) {
        return new Condition(words, facts -> !found(facts).isEmpty());
    }

    /** One problem may hide the others, so beside it nothing is said to hold. */
    @Override
    public List<Result> apply(Facts facts) {
        String element = subject.name().toLowerCase(Locale.ROOT);
        if (!facts.inspection().covers(subject)) {
            return List.of(new Result(element, expected, "it was not opened", Check.Outcome.NOT_CHECKED));
        }
        if (facts.inspection().passed(subject)) {
            return List.of(new Result(element, expected, expected, Check.Outcome.HELD));
        }
        return found(facts).stream()
                .map(problem -> new Result(problem.place(), problem.expected(), problem.actual(), Check.Outcome.BROKEN))
                .toList();
    }

    private List<Problem> found(Facts facts) {
        return facts.inspection().problems().getOrDefault(subject, List.of()).stream()
                .filter(problem -> kinds.contains(problem.kind()))
                .toList();
    }
}
