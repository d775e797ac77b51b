package org.mcxbdd.evidence;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.journal.Check;

/** A finding as results.json and {@code check --json} give it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Finding(
        String rule,
        String severity,
        String element,
        String expected,
        String actual,
        String source,
        @Nullable String waiver) {

    public static Finding of(Check check) {
        return new Finding(
                check.rule(),
                Wording.lowerCase(check.severity()),
                check.element(),
                check.expected(),
                check.actual(),
                check.source(),
                check.waiver());
    }
}
