package org.mcxbdd.offline;

import org.mcxbdd.journal.Check;

/** The rules on the form in which a message was saved as text. No run can break them. */
public enum FileRule {
    LINE_ENDS("file/line-ends", Check.Severity.WARNING),
    CONTENT_LENGTH("file/Content-Length", Check.Severity.ERROR);

    private static final String SOURCE = "RFC 3261 20.14";

    private final String id;
    private final Check.Severity severity;

    FileRule(String id, Check.Severity severity) {
        this.id = id;
        this.severity = severity;
    }

    public String id() {
        return id;
    }

    Check broken(String element, String expected, String actual) {
        return new Check(id, severity, element, expected, actual, SOURCE, Check.Outcome.BROKEN, null);
    }
}
