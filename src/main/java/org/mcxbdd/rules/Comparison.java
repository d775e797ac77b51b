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
        if (Documents.isEncrypted(values) && facts.mayBeSealed()) {
            return result(facts, due, "it is encrypted", Check.Outcome.NOT_CHECKED);
        }
        if (!due.matcher().matches(values)) {
            return result(facts, due, Expect.describe(values), Check.Outcome.BROKEN);
        }
        if (due.doubt().isPresent() && !(due.optional() && values.isEmpty())) {
            return result(facts, due, due.doubt().get(), Check.Outcome.NOT_CHECKED);
        }
        return facts.memory().live() ? result(facts, due, Expect.describe(values), Check.Outcome.HELD) : List.of();
    }

    private List<Result> result(Facts facts, Expectation.Due due, String actual, Check.Outcome outcome) {
        String element = facts.prefix() + probe.element().name();
        return List.of(new Result(element, StringDescription.toString(due.matcher()), actual, outcome));
    }
}
