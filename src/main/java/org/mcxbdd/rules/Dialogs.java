package org.mcxbdd.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Direction;

/** The recent dialogs. A scripted client may use one Call-ID for all of its dialogs, so a Call-ID can have several. */
final class Dialogs {
    private static final Set<String> TARGET_REFRESHES = Set.of("INVITE", "UPDATE", "SUBSCRIBE", "NOTIFY");

    private final Remembered<List<Dialog>> byCallId = new Remembered<>();
    private final Remembered<Dialog> latestSessions = new Remembered<>();

    /** The dialog that a request, or its response, is in. With a wrong tag, the one that it most likely means. */
    Optional<Dialog> of(SipMessage request, Direction direction) {
        String kind = request.isRequest("SUBSCRIBE") || request.isRequest("NOTIFY") ? "SUBSCRIBE" : "INVITE";
        List<Dialog> candidates = withCallId(request.callId(), kind);
        if (candidates.size() < 2) {
            return candidates.stream().findFirst();
        }
        String ueTag =
                request.tag(direction == Direction.FROM_UE ? "From" : "To").orElse("");
        String serverTag =
                request.tag(direction == Direction.FROM_UE ? "To" : "From").orElse("");
        return candidates.stream()
                .max(Comparator.comparingInt(dialog -> (dialog.ue().tag().equalsIgnoreCase(ueTag) ? 1 : 0)
                        + (dialog.server().tag().equalsIgnoreCase(serverTag) ? 1 : 0)));
    }

    /** The pre-established session that a REFER names, or else the owner's latest. */
    Optional<Dialog> sessionOf(SipMessage refer, String owner) {
        return refer.headers()
                .item("Target-Dialog")
                .flatMap(named -> session(named.main()))
                .or(() -> latestSessions.get(owner).flatMap(latest -> session(latest.callId())));
    }

    private Optional<Dialog> session(String callId) {
        return withCallId(callId, "INVITE").stream()
                .filter(dialog -> dialog.topic().preEstablished())
                .findFirst();
    }

    private List<Dialog> withCallId(String callId, String method) {
        return byCallId.get(callId).orElse(List.of()).stream()
                .filter(dialog -> dialog.method().equals(method))
                .toList();
    }

    void noteRequest(Dialog dialog, Transaction sent, Direction direction) {
        SipMessage request = sent.request();
        Dialog.Progress progress = dialog.progress();
        if (direction == Direction.FROM_UE) {
            progress = progress.afterUeSent(request.cseq().map(SipMessage.CSeq::number), sent.offer());
        } else if (request.isRequest("NOTIFY")) {
            progress = progress.withRefreshes(Math.max(0, progress.refreshes() - 1));
        }
        put(dialog.with(progress), request);
    }

    void noteResponse(Sighting sighting, SipMessage response, Transaction transaction, String owner) {
        SipMessage request = transaction.request();
        int status = response.status();
        if (request.isRequest("BYE") && status / 100 == 2) {
            sighting.memory().dialog().ifPresent(ended -> byCallId.put(ended.callId(), besides(ended), request));
        }
        if (status <= 100 || status >= 300 || !TARGET_REFRESHES.contains(request.method())) {
            return;
        }
        boolean fromUe = sighting.direction() == Direction.FROM_UE;
        Optional<Dialog> known = sighting.memory().dialog();
        if (request.tag("To").isEmpty()) {
            Dialog made = Dialog.madeBy(response, sighting.direction(), transaction);
            known = Optional.of(withCallId(made.callId(), made.method()).stream()
                    .filter(early ->
                            early.hasTagsOf(made) && transaction.answerTag().isPresent())
                    .findFirst()
                    .map(early -> made.with(early.progress()))
                    .orElse(made));
            if (made.topic().preEstablished()) {
                latestSessions.put(owner, made, request);
            }
        }
        known.ifPresent(dialog -> {
            Dialog.Progress progress = dialog.progress();
            progress = (fromUe ? request : response)
                    .uriOf("Contact")
                    .map(progress::withTarget)
                    .orElse(progress);
            if (fromUe) {
                progress =
                        progress.afterUeSent(Optional.empty(), sighting.view().sdp());
            } else if (request.isRequest("SUBSCRIBE") && transaction.background()) {
                progress = progress.withRefreshes(progress.refreshes() + 1);
            }
            put(dialog.with(progress), request);
        });
    }

    private void put(Dialog dialog, SipMessage source) {
        byCallId.put(dialog.callId(), Remembered.prepend(dialog, besides(dialog)), source);
    }

    /** The other dialogs with the same Call-ID. */
    private List<Dialog> besides(Dialog dialog) {
        return byCallId.get(dialog.callId()).orElse(List.of()).stream()
                .filter(other -> !(other.hasTagsOf(dialog) && other.method().equals(dialog.method())))
                .toList();
    }
}
