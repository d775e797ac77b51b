package org.mcxbdd.rules;

import org.mcxbdd.journal.Check;

/** Where a rule comes from, which decides its severity. docs/rule-sources.md explains each. */
record Source(Check.Severity severity, String words) {
    static final Source TEXT = new Source(Check.Severity.ERROR, "TS 36.579-1");
    static final Source SUITE = new Source(Check.Severity.ERROR, "test suite");
    static final Source ACTION = new Source(Check.Severity.ERROR, "what the user asked for");
    static final Source XML = new Source(Check.Severity.ERROR, "well-formed by XML 1.0");
    static final Source LIMIT = new Source(Check.Severity.ERROR, "docs/limits.md");
    static final Source STRICTER = new Source(Check.Severity.WARNING, "test suite, stricter than the standards");
    static final Source IMPLEMENTATION = new Source(Check.Severity.WARNING, "one implementation");
    static final Source ANALOGY = new Source(Check.Severity.WARNING, "by analogy");
    static final Source UNCONFIRMED = new Source(Check.Severity.WARNING, "not confirmed");
    static final Source SIP_ONLY = new Source(Check.Severity.WARNING, "not demanded under preamble: register");
    static final Source STAGE_3 = new Source(Check.Severity.WARNING, "TS 24.379 6.5, unchecked by the test suite");

    /** A MUST in this section of the table's RFC. */
    static Source section(String number) {
        return new Source(Check.Severity.ERROR, "section " + number);
    }
}
