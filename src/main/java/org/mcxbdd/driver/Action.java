package org.mcxbdd.driver;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user can be asked to do. docs/upper-tester.md lists the parameters of each. */
public enum Action {
    /** {@code server}: host:port of SIP. */
    SWITCH_ON,
    SWITCH_OFF,
    OPEN_SESSION,
    /** Asks for an implicit floor request in the pre-established session. */
    MODIFY_SESSION,
    CLOSE_SESSION,
    /** {@code user}, {@code group}. */
    CHANGE_REMOTE_GROUP,
    /** {@code group}. */
    RAISE_ALERT,
    /** {@code user}. */
    SUBSCRIBE_AFFILIATION,
    /** {@code user}. */
    UNSUBSCRIBE_AFFILIATION,
    /** {@code user}, {@code group}; for another user also {@code mode}: mandatory or negotiated. */
    AFFILIATE,
    /** {@code user}, {@code group}. */
    DEAFFILIATE,
    /** {@code group}. */
    ACCEPT_AFFILIATION,
    /** {@code alias}. */
    SUBSCRIBE_ALIAS,
    /** {@code alias}. */
    UNSUBSCRIBE_ALIAS,
    /** {@code alias}. */
    ACTIVATE_ALIAS,
    /** {@code alias}. */
    DEACTIVATE_ALIAS,
    /** {@code user} or {@code group}; {@code text}; {@code disposition}: delivery, read or delivery-and-read. */
    SEND_SDS,
    /** {@code user} or {@code group}; {@code url}. */
    SEND_FILE,
    /** {@code user}. Over the pre-established session. */
    START_SDS_SESSION,
    /** {@code text}, {@code disposition}. Over the MSRP connection of the SDS session. */
    SEND_SESSION_SDS,
    /** Leaves the call and keeps the pre-established session. */
    LEAVE_CALL,
    /**
     * {@code user} or {@code group}; {@code commencement}: automatic or manual; {@code floor}: implicit, explicit or
     * none; {@code session}: on-demand or pre-established; {@code priority}: normal, emergency or imminent-peril.
     */
    START_CALL,
    ANSWER_CALL,
    HANG_UP,
    /** {@code priority}: emergency or imminent-peril; {@code floor}: implicit or explicit. */
    UPGRADE_CALL,
    /** {@code priority}: the one to cancel. */
    DOWNGRADE_CALL,
    REQUEST_FLOOR,
    RELEASE_FLOOR,
    ASK_QUEUE_POSITION;

    /** The name in the upper-tester protocol, such as {@code switch-on}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Action> withId(String id) {
        return Stream.of(values()).filter(action -> action.id().equals(id)).findFirst();
    }
}
