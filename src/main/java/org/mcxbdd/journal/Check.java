package org.mcxbdd.journal;

import org.jspecify.annotations.Nullable;

/**
 * One rule applied to one message. A check that did not hold is a finding.
 *
 * @param rule the stable id, such as {@code 5.3.36.4-1/Expires}
 * @param actual what the message held; for a rule that was not checked, why not
 * @param source where the rule comes from, such as {@code Table 5.3.36.4-1}
 * @param waiver the reason for which the environment accepts this finding
 */
public record Check(
        String rule,
        Severity severity,
        String element,
        String expected,
        String actual,
        String source,
        Outcome outcome,
        @Nullable String waiver) {

    /** Whether a finding fails its step. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** What came of applying the rule. */
    public enum Outcome {
        HELD,
        BROKEN,
        /** The rule needs a context that is not there. */
        NOT_CHECKED
    }

    public boolean finding() {
        return outcome == Outcome.BROKEN;
    }

    public boolean fails() {
        return finding() && severity == Severity.ERROR && waiver == null;
    }

    public Check waived(String reason) {
        return new Check(rule, severity, element, expected, actual, source, outcome, reason);
    }
}
