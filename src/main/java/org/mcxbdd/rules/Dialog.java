package org.mcxbdd.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;

/**
 * A dialog as the UE must keep it (RFC 3261 12).
 *
 * @param method that of the request that made it
 * @param identity the server's first Contact, which names a pre-established session
 */
record Dialog(
        String callId,
        String method,
        Optional<Service> service,
        Topic topic,
        Party ue,
        Party server,
        List<String> routes,
        String identity,
        Progress progress) {

    /** One end of the dialog. */
    record Party(String uri, String tag) {
        static Party in(SipMessage message, String header) {
            return new Party(
                    message.uriOf(header).orElse(""), message.tag(header).orElse(""));
        }
    }

    /**
     * What changes during the dialog.
     *
     * @param target the server's latest Contact
     * @param sequence the CSeq number of the UE's latest request
     * @param sdp the UE's latest description
     * @param refreshes how many subscription refreshes still await their NOTIFY
     */
    record Progress(String target, Optional<Long> sequence, Optional<Sdp> sdp, int refreshes) {
        Progress withTarget(String changed) {
            return new Progress(changed, sequence, sdp, refreshes);
        }

        Progress withRefreshes(int changed) {
            return new Progress(target, sequence, sdp, changed);
        }

        Progress afterUeSent(Optional<Long> number, Optional<Sdp> description) {
            return new Progress(target, number.or(() -> sequence), description.or(() -> sdp), refreshes);
        }
    }

    /** The dialog that a response with a To tag makes. */
    static Dialog madeBy(SipMessage response, Direction direction, Transaction transaction) {
        SipMessage request = transaction.request();
        boolean ueAsked = direction == Direction.TO_UE;
        SipMessage ours = ueAsked ? response : request;
        List<String> routes = new ArrayList<>(Addresses.uris(ours, "Record-Route"));
        if (ueAsked) {
            Collections.reverse(routes);
        }
        Party caller = Party.in(request, "From");
        Party called =
                new Party(request.uriOf("To").orElse(""), response.tag("To").orElse(""));
        String target = ours.uriOf("Contact").orElse("");
        Progress start = new Progress(target, Optional.empty(), Optional.empty(), 0);
        return new Dialog(
                request.callId(),
                request.method(),
                transaction.service(),
                transaction.topic(),
                ueAsked ? caller : called,
                ueAsked ? called : caller,
                List.copyOf(routes),
                target,
                ueAsked ? start.afterUeSent(request.cseq().map(SipMessage.CSeq::number), transaction.offer()) : start);
    }

    Dialog with(Progress changed) {
        return new Dialog(callId, method, service, topic, ue, server, routes, identity, changed);
    }

    boolean hasTagsOf(Dialog other) {
        return ue.tag().equals(other.ue.tag()) && server.tag().equals(other.server.tag());
    }
}
