package org.mcxbdd.rules;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.driver.Action;

/**
 * What a message should be: what the user's action calls for, or else what the message itself suggests.
 *
 * @param withdraws whether it ends a registration, a subscription, an affiliation or an alias
 * @param action present when the message is the UE's answer to it
 */
record Intent(Purpose purpose, boolean withdraws, boolean inDialog, Optional<UserRequest> action) {
    private static final Set<String> DIALOG_METHODS = Set.of("ACK", "BYE", "UPDATE", "PRACK", "INFO", "NOTIFY");

    /** The message that an action brings about. */
    private record Effect(Set<String> methods, Purpose purpose, boolean withdraws, boolean inDialog) {
        static Optional<Effect> starts(Purpose purpose, String... methods) {
            return Optional.of(new Effect(Set.of(methods), purpose, false, false));
        }

        static Optional<Effect> changes(Purpose purpose, String... methods) {
            return Optional.of(new Effect(Set.of(methods), purpose, false, true));
        }

        static Optional<Effect> ends(Purpose purpose, String method) {
            return Optional.of(new Effect(Set.of(method), purpose, true, method.equals("SUBSCRIBE")));
        }
    }

    static boolean needsDialog(String method) {
        return DIALOG_METHODS.contains(method);
    }

    /** Empty when the action brings about no message of this method. */
    static Optional<Intent> asked(UserRequest request, Message message) {
        String method = message instanceof SipMessage sip && sip.isRequest()
                ? sip.method()
                : message instanceof MsrpMessage msrp ? msrp.method() : "";
        return Action.withId(request.name())
                .flatMap(action -> effectOf(action, request.parameters()))
                .filter(effect -> effect.methods().contains(method))
                .map(effect ->
                        new Intent(effect.purpose(), effect.withdraws(), effect.inDialog(), Optional.of(request)));
    }

    private static Optional<Effect> effectOf(Action action, Map<String, String> parameters) {
        return switch (action) {
            case OPEN_SESSION -> Effect.starts(Purpose.SESSION, "INVITE");
            case MODIFY_SESSION -> Effect.changes(Purpose.SESSION, "INVITE", "UPDATE");
            case CHANGE_REMOTE_GROUP -> Effect.starts(Purpose.GROUP_CHANGE, "MESSAGE");
            case RAISE_ALERT -> Effect.starts(Purpose.ALERT, "MESSAGE");
            case SUBSCRIBE_AFFILIATION -> Effect.starts(Purpose.AFFILIATION, "SUBSCRIBE");
            case UNSUBSCRIBE_AFFILIATION -> Effect.ends(Purpose.AFFILIATION, "SUBSCRIBE");
            case AFFILIATE, ACCEPT_AFFILIATION ->
                "negotiated".equals(parameters.get("mode"))
                        ? Effect.starts(Purpose.AFFILIATION_COMMAND, "MESSAGE")
                        : Effect.starts(Purpose.AFFILIATION, "PUBLISH");
            case DEAFFILIATE -> Effect.ends(Purpose.AFFILIATION, "PUBLISH");
            case SUBSCRIBE_ALIAS -> Effect.starts(Purpose.ALIAS, "SUBSCRIBE");
            case UNSUBSCRIBE_ALIAS -> Effect.ends(Purpose.ALIAS, "SUBSCRIBE");
            case ACTIVATE_ALIAS -> Effect.starts(Purpose.ALIAS, "PUBLISH");
            case DEACTIVATE_ALIAS -> Effect.ends(Purpose.ALIAS, "PUBLISH");
            case SEND_SDS -> Effect.starts(Purpose.SDS, "MESSAGE");
            case SEND_SESSION_SDS -> Effect.starts(Purpose.SDS, "SEND");
            case SEND_FILE -> Effect.starts(Purpose.FD, "MESSAGE");
            case START_SDS_SESSION -> Effect.starts(Purpose.SDS_SESSION, "REFER");
            case LEAVE_CALL -> Effect.starts(Purpose.LEAVE, "REFER");
            case START_CALL -> Effect.starts(Purpose.CALL, "INVITE", "REFER");
            case UPGRADE_CALL, DOWNGRADE_CALL -> Effect.changes(Purpose.CALL_CHANGE, "INVITE");
            default -> Optional.empty();
        };
    }

    boolean isAsked() {
        return action.isPresent();
    }

    boolean follows(Action wanted) {
        return action.filter(request -> request.name().equals(wanted.id())).isPresent();
    }

    Optional<String> parameter(String name) {
        return action.map(request -> request.parameters().get(name));
    }
}
