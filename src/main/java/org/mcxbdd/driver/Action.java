package org.mcxbdd.driver;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user can be asked to do. The names in braces are the parameters. */
public enum Action implements Topic {
    /** {@code server} and {@code https} are host:port. The last two come only with the full preamble. */
    SWITCH_ON("Switch the client on[, with {server} as its SIP server][, {https} as its HTTPS server]"
            + "[, and trust the certificate whose SHA-256 is {certificate-sha256}]."),
    SWITCH_OFF("Switch the client off."),
    LOG_IN("Log in[ as {username}][ with the password {password}]."),
    OPEN_SESSION("Open a pre-established session, without asking for the floor."),
    MODIFY_SESSION("Modify the pre-established session, so that it asks for the floor implicitly."),
    CLOSE_SESSION("Close the pre-established session."),
    CHANGE_REMOTE_GROUP("Change the selected group[ of {user}][ to {group}]."),
    RAISE_ALERT("Raise an emergency alert[ in {group}]."),
    SUBSCRIBE_AFFILIATION("Subscribe to the affiliation status[ of {user}]."),
    UNSUBSCRIBE_AFFILIATION("End the subscription to the affiliation status[ of {user}]."),
    /** {@code mode}, only for another user: mandatory or negotiated. */
    AFFILIATE("Affiliate[ {user}][ to {group}][, in {mode} mode]."),
    DEAFFILIATE("De-affiliate[ {user}][ from {group}]."),
    ACCEPT_AFFILIATION("Accept the affiliation[ to {group}] that another user has asked for."),
    SUBSCRIBE_ALIAS("Ask for the functional alias status[ of {alias}], and subscribe to it."),
    UNSUBSCRIBE_ALIAS("End the subscription to the functional alias status[ of {alias}]."),
    ACTIVATE_ALIAS("Activate the functional alias[ {alias}]."),
    DEACTIVATE_ALIAS("Deactivate the functional alias[ {alias}]."),
    /** To {@code user} or {@code group}. {@code disposition}: delivery, read or delivery-and-read. */
    SEND_SDS(
            "Send the short data message[ \"{text}\"][ to the user {user}][ to the group {group}][, with the disposition request {disposition}]."),
    /** To {@code user} or {@code group}. */
    SEND_FILE("Send the file[ at {url}][ to the user {user}][ to the group {group}]."),
    START_SDS_SESSION("Start an SDS session[ with {user}], over the pre-established session."),
    SEND_SESSION_SDS(
            "In the SDS session, send the message[ \"{text}\"][, with the disposition request {disposition}]."),
    LEAVE_CALL("Leave the call, and keep the pre-established session."),
    /**
     * To {@code user} or {@code group}. {@code commencement}: automatic or manual; {@code floor}: implicit, explicit or
     * none; {@code session}: on-demand or pre-established; {@code priority}: normal, emergency or imminent-peril.
     */
    START_CALL(
            "Call[ the user {user}][ the group {group}][; commencement: {commencement}][; floor request: {floor}][; session: {session}][; priority: {priority}]."),
    ANSWER_CALL("Answer the call."),
    HANG_UP("End the call."),
    /** {@code priority}: emergency or imminent-peril; {@code floor}: implicit or explicit. */
    UPGRADE_CALL("Upgrade the call[ to {priority}][; floor request: {floor}]."),
    /** {@code priority}: the one to cancel. */
    DOWNGRADE_CALL("Cancel the call's[ {priority}] priority."),
    REQUEST_FLOOR("Press the push-to-talk button, and hold it."),
    RELEASE_FLOOR("Release the push-to-talk button."),
    ASK_QUEUE_POSITION("Ask for your position in the floor queue.");

    private final String wording;

    Action(String wording) {
        this.wording = wording;
    }

    public static Optional<Action> withId(String id) {
        return Stream.of(values()).filter(action -> action.id().equals(id)).findFirst();
    }

    /** The name in the upper-tester protocol, such as {@code switch-on}. */
    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String wording() {
        return wording;
    }
}
