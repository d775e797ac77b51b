package org.mcxbdd.client;

import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;

/** What the user asks for in starting a call or changing its priority (TS 24.379 10.1.1.2.1, 11.1.1.2.1, 6.2.8). */
record CallRequest(Target target, Priority priority, FloorUse floor) {
    private enum Commencement {
        AUTOMATIC,
        MANUAL
    }

    static CallRequest of(Parameters parameters) {
        return new CallRequest(
                Target.of(parameters),
                parameters.choice("priority", Priority.class).orElse(Priority.NORMAL),
                FloorUse.of(parameters));
    }

    /** RFC 5373. */
    static Headers answerMode(Parameters parameters) {
        boolean manual =
                parameters.choice("commencement", Commencement.class).stream().anyMatch(Commencement.MANUAL::equals);
        return Headers.NONE.plus("Answer-Mode", manual ? "Manual" : "Auto");
    }

    /** Adds Resource-Priority unless the call is and was a normal one. */
    Headers withPriority(Headers headers, Account account, Priority before) {
        return priority == Priority.NORMAL && before == Priority.NORMAL
                ? headers
                : headers.plus("Resource-Priority", priority.resourcePriority(account));
    }

    /** The info document, and the location where an emergency call also raises an alert. */
    List<Part> documents(Account account, Priority before) {
        Info info = account.info()
                .with(Field.SESSION_TYPE, target.isGroup() ? "prearranged" : "private")
                .with(Field.CLIENT_ID, account.clientId());
        if (target.isGroup()) {
            info.with(Field.REQUEST_URI, target.uri());
        }
        boolean alerts = account.supports("pc_MCX_EmergencyIndWithAlertInd");
        List<Part> parts = new ArrayList<>();
        if (priority != Priority.NORMAL) {
            info.with(priority.field(), "true");
        } else if (before != Priority.NORMAL) {
            info.with(before.field(), "false");
        }
        if (priority == Priority.EMERGENCY) {
            info.with(Field.ALERT, Boolean.toString(alerts));
            if (alerts) {
                parts.add(Documents.emergencyLocation(account.service()));
            }
        }
        parts.add(0, info.part());
        return parts;
    }
}
