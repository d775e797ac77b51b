package org.mcxbdd.rules;

import java.util.List;
import java.util.function.Function;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.journal.Check;

/** A demand that a search finds nothing. Each thing that it finds is a finding of its own. */
record Objections(String name, String expected, Function<Facts, List<Fault>> search) implements Demand {
    /** What a finding shows for a search for things that must be absent. */
    static Fault unwanted(String element, String value) {
        return new Fault(Fault.Kind.SYNTAX, element, Expect.describe(List.of(value)));
    }

    @Override
    public List<Result> apply(Facts facts) {
        List<Fault> found = search.apply(facts);
        if (found.isEmpty()) {
            return facts.memory().live()
                    ? List.of(new Result(facts.prefix() + name, expected, expected, Check.Outcome.HELD))
                    : List.of();
        }
        return found.stream()
                .map(fault ->
                        new Result(facts.prefix() + fault.place(), expected, fault.detail(), Check.Outcome.BROKEN))
                .toList();
    }
}
