package org.mcxbdd.run.bench;

import org.mcxbdd.journal.Check;

/** The findings that come from the order of a procedure and not from a message table. */
public enum ProcedureRule {
    MISSING("procedure/missing"),
    UNEXPECTED("procedure/unexpected"),
    /** The right method in the wrong form, such as an INVITE where a re-INVITE is due. */
    MESSAGE("procedure/message"),
    STATUS("procedure/status"),
    TRANSACTION("procedure/transaction"),
    LIMIT("procedure/limit"),
    /** Can be waived, for a client that does more by itself when it starts than the preamble asks for. */
    PREAMBLE_UNEXPECTED("preamble/unexpected");

    private final String id;

    ProcedureRule(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    Check broken(String element, String expected, String actual) {
        return check(element, expected, actual, false);
    }

    Check check(String element, String expected, String actual, boolean holds) {
        String source = switch (this) {
            case TRANSACTION -> "RFC 3261 17.1.3";
            case LIMIT -> "a limit of mcx-bdd";
            default -> "the procedure";
        };
        return new Check(
                id,
                Check.Severity.ERROR,
                element,
                expected,
                actual,
                source,
                holds ? Check.Outcome.HELD : Check.Outcome.BROKEN,
                null);
    }
}
