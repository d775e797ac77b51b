package org.mcxbdd.rules;

import java.util.Optional;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;

/**
 * A SIP request, and what has been answered to it so far.
 *
 * @param priority that of the call once this request is accepted; absent where it changes nothing
 * @param answerTag the To tag of the first response that had one
 * @param status that of the final response; 0 before it
 */
record Transaction(
        SipMessage request,
        Optional<Service> service,
        boolean background,
        Topic topic,
        Optional<Sdp> offer,
        Optional<Priority> priority,
        Optional<String> answerTag,
        int status) {

    static Transaction of(Sighting sighting, SipMessage request) {
        View view = sighting.view();
        return new Transaction(
                request,
                sighting.service(),
                sighting.isBackground(),
                Topic.of(request, sighting.direction(), view),
                view.sdp(),
                priorityAfter(request, view, sighting.memory()),
                Optional.empty(),
                0);
    }

    private static Optional<Priority> priorityAfter(SipMessage request, View view, Memory memory) {
        if (request.isRequest("INVITE") && request.tag("To").isPresent()) {
            return memory.media().control().priority().map(before -> before.changedBy(view));
        }
        return request.isRequest("INVITE") || request.isRequest("REFER")
                ? Optional.of(Priority.flaggedIn(Documents.carriedBy(view)))
                : Optional.empty();
    }

    Transaction answeredBy(SipMessage response) {
        return new Transaction(
                request,
                service,
                background,
                topic,
                offer,
                priority,
                answerTag.or(() -> response.status() == 100 ? Optional.empty() : response.tag("To")),
                status == 0 && response.status() >= 200 ? response.status() : status);
    }

    boolean wasRefused() {
        return status >= 300;
    }
}
