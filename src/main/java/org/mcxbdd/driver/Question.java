package org.mcxbdd.driver;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user can be asked about: "have you been told of this?" The names in braces are the parameters. */
public enum Question implements Topic {
    AFFILIATED("Does the client show[ {user}] as affiliated[ to {group}]?"),
    NOT_AFFILIATED("Does the client show[ {user}] as not affiliated[ to {group}]?"),
    AFFILIATION_REQUESTED("Does the client show that another user wants you affiliated[ to {group}]?"),
    ALIAS_ACTIVE("Does the client show the functional alias[ {alias}] as active?"),
    INCOMING_CALL("Does the client show an incoming call?"),
    CALL_ESTABLISHED("Does the client show that the call is established?"),
    FLOOR_GRANTED("Does the client show that you have the floor?"),
    FLOOR_DENIED("Does the client show that the floor was denied?"),
    FLOOR_REVOKED("Does the client show that the floor was revoked?"),
    FLOOR_QUEUED("Does the client show that your floor request is queued?"),
    QUEUE_POSITION("Does the client show your position in the floor queue?"),
    SDS_RECEIVED("Does the client show the received message[ \"{text}\"]?"),
    /** About the last message that the user sent. */
    SDS_DELIVERED("Does the client show a disposition notification for your last message?");

    private final String wording;

    Question(String wording) {
        this.wording = wording;
    }

    public static Optional<Question> withId(String id) {
        return Stream.of(values()).filter(question -> question.id().equals(id)).findFirst();
    }

    /** The name in the upper-tester protocol, such as {@code floor-granted}. */
    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String wording() {
        return wording;
    }
}
