package org.mcxbdd.run.script;

import java.util.Optional;
import java.util.stream.Stream;

/** What a step can depend on, besides an ICS statement: {@code if CONDITION, STEP} or {@code unless CONDITION, STEP}. */
public enum Condition {
    RELIABLE_PROVISIONAL("the UE's provisional response is reliable"),
    IMPLICIT_REQUEST_NOTED("the answer only noted an implicit request"),
    ACKNOWLEDGEMENT_ASKED("the UE asked for an acknowledgement"),
    ACK_DUE("the server's last answer calls for an ACK"),
    AUTHENTICATED("registration is authenticated"),
    /** Whether the last step "the UE may ..." took a message. */
    OPTION_TAKEN("the UE has sent that"),
    GROUP_KEY_WATCHED("the group key is subscribed to"),
    ALREADY_ON("the UE is already on"),
    ALREADY_REGISTERED("the UE has already registered"),
    ALREADY_AUTHORISED("the service is already authorised"),
    ACTS_BY_ITSELF("the client acts by itself");

    private final String phrase;

    Condition(String phrase) {
        this.phrase = phrase;
    }

    public String phrase() {
        return phrase;
    }

    public static Optional<Condition> withPhrase(String text) {
        return Stream.of(values()).filter(known -> known.phrase.equals(text)).findFirst();
    }
}
