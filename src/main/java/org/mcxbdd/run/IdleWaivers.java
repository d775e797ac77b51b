package org.mcxbdd.run;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.input.Suggestions;
import org.mcxbdd.offline.FileRule;
import org.mcxbdd.rules.Rule;
import org.mcxbdd.run.bench.ProcedureRule;
import org.mcxbdd.run.script.Library;

/** Finds the waivers that can waive nothing, which are probably misspelt. */
final class IdleWaivers {
    /** The ids of these rules are made up as a scenario runs. */
    private static final Pattern OPEN_ENDED = Pattern.compile("(user|custom|scenario)/.*");

    private IdleWaivers() {}

    static List<String> warnings(Environment environment, Library library) {
        if (environment.waivers().isEmpty()) {
            return List.of();
        }
        List<String> ids = new ArrayList<>(Rule.ids());
        ids.add(ProcedureRule.PREAMBLE_UNEXPECTED.id());
        ids.addAll(library.ruleIds());
        // One environment serves a run and a check.
        Stream.of(FileRule.values()).map(FileRule::id).forEach(ids::add);
        return environment.waivers().stream()
                .filter(waiver -> !OPEN_ENDED.matcher(waiver.rule()).matches()
                        && ids.stream().noneMatch(waiver::covers))
                .map(waiver -> "WARNING  The waiver \"" + waiver.rule() + "\" matches no rule that can be waived."
                        + Suggestions.didYouMean(waiver.rule(), ids))
                .toList();
    }
}
