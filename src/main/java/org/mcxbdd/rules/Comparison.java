package org.mcxbdd.rules;

import java.util.List;
import org.hamcrest.StringDescription;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.journal.Check;

/** A demand that one element meets an expectation. */
record Comparison(Probe probe, Expectation expectation) implements Demand {
    @Override
    public String name() {
        return probe.name();
    }

    @Override
    public String expected() {
        return expectation.text();
    }

    @Override
    public List<Result> apply(Facts facts) {
        if (!facts.claim(probe.element().name())) {
            return List.of();
        }
        List<String> values = probe.reader().apply(facts);
        Expectation.Due due = expectation.due().apply(facts, probe.element());
        String element = facts.prefix() + probe.element().name();
        String expected = StringDescription.toString(due.matcher());
        if (!facts.memory().live() && Documents.isEncrypted(values)) {
            return List.of(new Result(element, expected, "it is encrypted", Check.Outcome.NOT_CHECKED));
        }
        if (!due.matcher().matches(values)) {
            return List.of(new Result(element, expected, Expect.describe(values), Check.Outcome.BROKEN));
        }
        return List.of(due.doubt()
                .filter(why -> !(due.optional() && values.isEmpty()))
                .map(why -> new Result(element, expected, why, Check.Outcome.NOT_CHECKED))
                .orElseGet(() -> new Result(element, expected, Expect.describe(values), Check.Outcome.HELD)));
    }
}
