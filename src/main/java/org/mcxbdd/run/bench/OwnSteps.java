package org.mcxbdd.run.bench;

import java.util.List;
import java.util.Map;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.mcxbdd.api.Simulator;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Check;

/** The bench as a team's own steps see it. */
final class OwnSteps implements Simulator {
    private final Bench bench;
    private final Ue ue;
    private final User user;

    OwnSteps(Bench bench, Ue ue, User user) {
        this.bench = bench;
        this.ue = ue;
        this.user = user;
    }

    @Override
    public String service() {
        return bench.service().id();
    }

    @Override
    public String value(String name) {
        return bench.names()
                .resolve(name)
                .orElseThrow(() -> new InputException("\"" + name + "\" is not the name of a value."));
    }

    @Override
    public List<String> read(String element) {
        bench.checkedUe();
        return ue.read(element);
    }

    @Override
    public byte[] lastMessage() {
        bench.checkedUe();
        return ue.last().bytes().toArray();
    }

    @Override
    public <T> void check(String what, T actual, Matcher<? super T> expected) {
        bench.checkedUe();
        bench.report(List.of(bench.waivable(new Check(
                "custom/" + what,
                Check.Severity.ERROR,
                what,
                StringDescription.toString(expected),
                String.valueOf(actual),
                "the scenario",
                expected.matches(actual) ? Check.Outcome.HELD : Check.Outcome.BROKEN,
                null))));
    }

    @Override
    public void perform(String action, Map<String, String> parameters, String text) {
        user.deliver(new UserRequest(action, service(), parameters, text));
    }

    @Override
    public void note(String text) {
        bench.journal().note(text);
    }
}
