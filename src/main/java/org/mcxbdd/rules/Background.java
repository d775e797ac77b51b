package org.mcxbdd.rules;

import java.util.Optional;
import java.util.Set;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.security.services.Endpoint;

/** Tells the requests that a client may send at any time from those that a step has to expect. */
final class Background {
    private Background() {}

    static boolean includes(SipMessage request, Direction direction, View view, Memory memory, Ixit ixit) {
        if (direction == Direction.TO_UE) {
            boolean followsRefresh = memory.dialog()
                    .filter(dialog -> dialog.progress().refreshes() > 0)
                    .isPresent();
            return request.isRequest("OPTIONS")
                    || (request.isRequest("NOTIFY") && (request.event().equals("reg") || followsRefresh));
        }
        boolean prolongs = !request.expires().equals(Optional.of(0L));
        return switch (request.method()) {
            case "OPTIONS" -> true;
            case "REGISTER" -> memory.registration().isRefreshedBy(request);
            case "SUBSCRIBE" ->
                request.event().equals("reg")
                        || (prolongs
                                && request.tag("To").isPresent()
                                && (memory.dialog().isPresent() || !memory.live()));
            case "PUBLISH" ->
                prolongs
                        && request.headers().has("SIP-If-Match")
                        && request.body().isEmpty();
            case "MESSAGE" -> reportsLocation(view, ixit);
            default -> false;
        };
    }

    /** Of HTTP, what describes the identity server, and what the simulator does not serve. */
    static boolean includes(Inspection inspection) {
        return inspection
                .endpoint()
                .filter(Set.of(Endpoint.DISCOVERY, Endpoint.JWKS, Endpoint.UNKNOWN)::contains)
                .isPresent();
    }

    /** An alert carries a location too. One that has lost its flag or its group must still come before the judge. */
    private static boolean reportsLocation(View view, Ixit ixit) {
        if (!Documents.carries(view, Document.LOCATION) || Info.ALERT_IND.isTrue(view)) {
            return false;
        }
        boolean namesGroup = Uri.same(Info.REQUEST_URI.text(view), ixit.get(Identity.GROUP_A, view.service()));
        return !namesGroup && !(Info.ALERT_IND.isIn(view) && Info.REQUEST_URI.isIn(view));
    }
}
