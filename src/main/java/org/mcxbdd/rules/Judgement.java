package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.Check;

/**
 * What the rules say about one message.
 *
 * @param table the number of the message's own table, or the RFC where it has none
 * @param checks every rule that applies; of the default rules that held, only those of a run
 * @param whyNotJudged present when no table applies; the checks are then of the syntax alone, less the body
 */
public record Judgement(
        Optional<String> table,
        List<Check> checks,
        @Nullable String whyNotJudged) {
    public Judgement {
        checks = List.copyOf(checks);
    }
}
