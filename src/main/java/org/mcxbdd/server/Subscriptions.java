package org.mcxbdd.server;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.input.InputException;

/** Subscriptions to presence and to the registration, and publications (RFC 6665, RFC 3903). */
final class Subscriptions {
    private static final long DEFAULT_EXPIRY = 3600;
    private static final int MOST = 256;

    private final SipStack sip;
    private final Presence presence;
    private final Deque<Watch> watches = new ArrayDeque<>();
    private @Nullable Watch latest;
    private Presence.@Nullable Topic changed;

    private record Watch(Subscription subscription, Presence.Topic topic) {
        String event() {
            return subscription.request().event();
        }
    }

    Subscriptions(SipStack sip) {
        this.sip = sip;
        this.presence = new Presence(sip.environment().ixit());
    }

    private String granted(SipMessage request) {
        return Long.toString(Math.min(
                request.expires().orElse(DEFAULT_EXPIRY),
                sip.environment().server().maxExpires()));
    }

    /** Table 5.5.2.17.1.2-1, condition SUBSCRIBE-RSP. */
    Headers acceptSubscribe(ServerTransaction transaction, Headers headers) {
        return headers.plus(
                        "Record-Route",
                        sip.ports().route(transaction.origin().link().transport()))
                .plus("Expires", granted(transaction.request()))
                .plus("Contact", "<" + transaction.request().requestUri() + ">");
    }

    /** Table 5.5.2.17.1.2-1, condition PUBLISH-RSP. */
    Headers acceptPublish(ServerTransaction transaction, Headers headers) {
        return headers.plus("Expires", granted(transaction.request())).plus("SIP-ETag", Tokens.next());
    }

    /** A subscription that is background traffic gets its NOTIFY at once; any other waits for a step. */
    void subscribed(ServerTransaction transaction, SipMessage response, boolean background) {
        Watch watch = watches.stream()
                .filter(known -> known.subscription().holds(transaction.request()))
                .findFirst()
                .orElse(null);
        if (watch == null) {
            watch = new Watch(new Subscription(sip, transaction, response), presence.topicOf(transaction));
            watches.push(watch);
            if (watches.size() > MOST) {
                watches.removeLast();
            }
        }
        watch.subscription().refresh(transaction, response);
        if (background) {
            watch.subscription().notifyUe(bodyOf(watch, watch.topic(), false), Edit.NONE, true, answer -> {});
        } else {
            latest = watch;
            changed = null;
        }
    }

    /** Takes note of a PUBLISH, a MESSAGE or a REGISTER that the server has accepted. */
    void accepted(ServerTransaction transaction, boolean background) {
        presence.learnClientId(transaction);
        SipMessage request = transaction.request();
        if (!background && request.isRequest("PUBLISH") && request.event().equals("presence")) {
            changed = presence.publish(transaction);
        } else if (request.isRequest("MESSAGE")) {
            transaction
                    .read("affiliation-command/affiliate/group")
                    .ifPresent(group -> changed = presence.command(transaction, group));
        }
    }

    /** Reports on whatever the last SUBSCRIBE or change was about. */
    void notifyUe(boolean underWay, Edit edit) {
        Presence.Topic about = changed;
        Watch watch = about == null ? latest : watching(about);
        if (watch == null) {
            throw new InputException("the server has no subscription to notify. Begin with a state such as"
                    + " \"Given the client is subscribed to its affiliation status\".");
        }
        Presence.Topic topic = about == null ? watch.topic() : about;
        ClientTransaction sent =
                watch.subscription().notifyUe(bodyOf(watch, topic, underWay), edit, false, answer -> {});
        if (!underWay && watch.event().equals("presence")) {
            presence.reported(topic, sent.request());
        }
    }

    /** The withdrawn alias SUBSCRIBE looks like one for affiliation, so either kind will do at a pinch. */
    private @Nullable Watch watching(Presence.Topic topic) {
        return watches.stream()
                .filter(known ->
                        known.subscription().isActive() && known.event().equals("presence"))
                .filter(known -> known.topic().service() == topic.service()
                        && known.topic().user().equals(topic.user()))
                .min(Comparator.comparing(known -> known.topic().kind() != topic.kind()))
                .orElse(null);
    }

    private Body bodyOf(Watch watch, Presence.Topic topic, boolean underWay) {
        return switch (watch.event()) {
            case "presence" -> Body.mixed(List.of(presence.document(topic, underWay)));
            case "reg" ->
                Body.of(sip.registrar().registrationInfo(watch.subscription().nextVersion()));
            default -> Body.NONE;
        };
    }

    /** Ends what a scenario has subscribed to. */
    void endAll() {
        watches.stream()
                .filter(watch -> !watch.event().equals("reg"))
                .forEach(watch -> watch.subscription().terminate());
        watches.removeIf(watch -> !watch.event().equals("reg"));
        presence.forget();
        latest = null;
        changed = null;
    }
}
