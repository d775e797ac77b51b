package org.mcxbdd.client;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.body.Pidf;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;

/** What concerns groups outside a call: affiliation, the selected group, and the emergency alert. */
final class Groups {
    private final Account account;
    private final Map<String, Presence> affiliations = new HashMap<>();
    private final Set<String> requested = new HashSet<>();

    /** Whether another user's affiliation is changed outright, or that user is asked. */
    private enum Mode {
        MANDATORY,
        NEGOTIATED
    }

    Groups(Account account) {
        this.account = account;
    }

    /** Those of the parameter {@code user}, by default of this one. */
    Presence affiliations(Parameters parameters) {
        return affiliations(parameters.findUri("user").orElse(account.user()));
    }

    private Presence affiliations(String user) {
        return affiliations.computeIfAbsent(user, absent -> new Presence(account, Pidf.AFFILIATION, user));
    }

    /** TS 24.379 9.2.1.2 and 9.2.1.4. */
    void changeAffiliation(Parameters parameters, boolean join) {
        String group = parameters.uri("group");
        if (parameters.choice("mode", Mode.class).orElse(Mode.MANDATORY) == Mode.NEGOTIATED) {
            Info target = account.info().with(Field.REQUEST_URI, parameters.uri("user"));
            send(target, Documents.affiliationCommand(account.service(), join, group));
        } else {
            affiliations(parameters).change(group, join);
        }
    }

    boolean isRequested(String group) {
        return requested.contains(group);
    }

    /** TS 24.379 9.2.1.5. */
    void acceptAffiliation(String group) {
        NotYet.unless(isRequested(group), "nobody has asked it to affiliate to " + group);
        affiliations(account.user()).change(group, true);
        requested.remove(group);
    }

    /** TS 24.379 10.1.4.2.1. */
    void changeRemoteGroup(String user, String group) {
        Info request = account.info()
                .with(Field.REQUEST_URI, group)
                .with(Field.REQUEST_TYPE, "group-selection-change-request");
        send(request, Documents.recipient(user));
    }

    /** TS 24.379 12.1.1.1. */
    void raiseAlert(String group) {
        Info alert = account.info()
                .with(Field.REQUEST_URI, group)
                .with(Field.ALERT, "true")
                .with(Field.CLIENT_ID, account.clientId());
        send(alert, Documents.emergencyLocation(account.service()));
    }

    /** Acts on the body of a MESSAGE that has been answered. */
    void received(Body body) {
        requested.addAll(Documents.groupsToJoin(body, account.service()));
        Info info = Info.in(body, account.service());
        if (info.says(Field.REQUEST_TYPE, "group-selection-change-request")) {
            info.get(Field.CALLING_USER).ifPresent(asker -> selectGroup(asker, info));
        }
    }

    /** TS 24.379 10.1.4.2.2. */
    private void selectGroup(String asker, Info request) {
        Optional<String> group = request.get(Field.CALLING_GROUP).or(() -> request.get(Field.REQUEST_URI));
        boolean selected =
                group.isPresent() && (!request.flag(Field.AFFILIATION_REQUIRED).orElse(false) || join(group.get()));
        Info response = account.info()
                .with(Field.RESPONSE_TYPE, "group-selection-change-response")
                .with(Field.GROUP_CHANGE_OUTCOME, selected ? "success" : "fail");
        group.ifPresent(uri -> response.with(Field.REQUEST_URI, uri));
        send(response, Documents.recipient(asker));
    }

    private boolean join(String group) {
        try {
            affiliations(account.user()).change(group, true);
            return true;
        } catch (NotYet busy) {
            return false;
        }
    }

    private void send(Info info, Part other) {
        account.message(Tags.of(account.service()), List.of(info.part(), other), Optional.empty());
    }
}
