package org.mcxbdd.driver;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user can be asked about: "have you been told of this?" docs/upper-tester.md lists the parameters. */
public enum Question {
    /** {@code user}, {@code group}. */
    AFFILIATED,
    /** {@code user}, {@code group}. */
    NOT_AFFILIATED,
    /** {@code group}: another user wants this one affiliated. */
    AFFILIATION_REQUESTED,
    /** {@code alias}. */
    ALIAS_ACTIVE,
    INCOMING_CALL,
    CALL_ESTABLISHED,
    FLOOR_GRANTED,
    FLOOR_DENIED,
    FLOOR_REVOKED,
    FLOOR_QUEUED,
    QUEUE_POSITION,
    /** {@code text}. */
    SDS_RECEIVED,
    /** A disposition notification for the last message that the user sent. */
    SDS_DELIVERED;

    /** The name in the upper-tester protocol, such as {@code floor-granted}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Question> withId(String id) {
        return Stream.of(values()).filter(question -> question.id().equals(id)).findFirst();
    }
}
