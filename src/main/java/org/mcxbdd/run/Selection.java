package org.mcxbdd.run;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;
import org.mcxbdd.journal.Shard;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Scenario;

/** The scenarios that a run takes, and those that its tags or its shard leave out. */
record Selection(List<Scenario> selected, List<Scenario> notSelected) {
    static Selection of(Library library, RunOptions options) {
        Predicate<Scenario> wanted = matching(options.tags());
        // The examples show how to write a scenario. No specification demands what they expect of a client.
        boolean withoutExamples = options.features().isEmpty()
                && !options.tags().contains("@example")
                && !(options.environment().client().driver() instanceof DriverSettings.Reference);
        List<Scenario> selected = new ArrayList<>();
        List<Scenario> others = new ArrayList<>();
        List<Scenario> all = library.scenarios();
        int matches = 0;
        for (Scenario scenario : all) {
            boolean taken = wanted.test(scenario) && !(withoutExamples && scenario.hasTag("@example"));
            if (taken && options.shard().isPresent()) {
                Shard shard = options.shard().get();
                taken = matches++ % shard.count() == shard.index() - 1;
            }
            (taken ? selected : others).add(scenario);
        }
        if (selected.isEmpty()) {
            throw new InputException("No scenario ran: " + whyNone(options, all, matches));
        }
        return new Selection(selected, others);
    }

    private static String whyNone(RunOptions options, List<Scenario> all, int matches) {
        if (all.isEmpty()) {
            return "the features hold none.";
        }
        if (matches > 0) {
            return "there are only " + matches + ", fewer than the shards.";
        }
        List<String> tags = all.stream()
                .flatMap(scenario -> scenario.info().tags().stream())
                .toList();
        return "none has the tags \"" + options.tags() + "\"." + Suggestions.didYouMean(options.tags(), tags);
    }

    private static Predicate<Scenario> matching(String tags) {
        String plain = Pattern.compile("(?i)@mc(ptt|video|data)\\b")
                .matcher(tags)
                .replaceAll(service -> service.group().toLowerCase(Locale.ROOT));
        try {
            Expression expression = TagExpressionParser.parse(plain);
            return scenario -> expression.evaluate(scenario.info().tags());
        } catch (TagExpressionException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }
}
