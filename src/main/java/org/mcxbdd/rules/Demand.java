package org.mcxbdd.rules;

import java.util.List;
import org.mcxbdd.journal.Check;

/** What a rule asks of a message. */
interface Demand {
    /** The end of the rule's id. */
    String name();

    /** In general words, for the list of rules. */
    String expected();

    /** Nothing where a feature's row has taken its place, nor where it holds in a capture, which lists only findings. */
    List<Result> apply(Facts facts);

    /** The part of a {@link Check} that depends on the message. */
    record Result(String element, String expected, String actual, Check.Outcome outcome) {}
}
