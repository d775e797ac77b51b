package org.mcxbdd.server;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.input.InputException;
import org.mcxbdd.transport.Link;

/** Subscriptions and publications (RFC 6665, RFC 3903), and the NOTIFY of Table 5.5.2.8-1. */
final class Subscriptions {
    private static final long DEFAULT_EXPIRY = 3600;
    private static final long REPORTED_EXPIRY = 7200;
    private static final int MOST = 256;

    private final SipStack sip;
    private final Presence presence;
    private final Deque<Subscription> subscriptions = new ArrayDeque<>();
    private @Nullable Subscription latest;
    private Presence.@Nullable Topic changed;

    private static final class Subscription {
        private final Dialog dialog;
        private final SipMessage request;
        private final Presence.Topic topic;
        private long expires;
        private long version;

        Subscription(Dialog dialog, SipMessage request, Presence.Topic topic) {
            this.dialog = dialog;
            this.request = request;
            this.topic = topic;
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
        SipMessage request = transaction.request();
        Subscription subscription = subscriptions.stream()
                .filter(known ->
                        known.dialog.holds(request) && request.tag("To").isPresent())
                .findFirst()
                .orElse(null);
        if (subscription == null) {
            subscription = new Subscription(
                    Dialog.accepted(sip.ports(), transaction, response), request, presence.topicOf(transaction));
            subscriptions.push(subscription);
            if (subscriptions.size() > MOST) {
                subscriptions.removeLast();
            }
        }
        subscription.dialog.refresh(transaction);
        subscription.expires = response.expires().orElse(0L);
        if (background) {
            send(subscription, bodyOf(subscription, subscription.topic, false), Edit.NONE, true);
        } else {
            latest = subscription;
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
        Subscription subscription = about == null ? latest : watching(about);
        if (subscription == null) {
            throw new InputException("the server has no subscription to notify. Begin with a state such as"
                    + " \"Given the client is subscribed to its affiliation status\".");
        }
        Presence.Topic topic = about == null ? subscription.topic : about;
        SipMessage sent = send(subscription, bodyOf(subscription, topic, underWay), edit, false);
        if (!underWay && subscription.request.event().equals("presence")) {
            presence.reported(topic, sent);
        }
    }

    /** The withdrawn alias SUBSCRIBE looks like one for affiliation, so either kind will do at a pinch. */
    private @Nullable Subscription watching(Presence.Topic topic) {
        return subscriptions.stream()
                .filter(known -> known.expires > 0 && known.request.event().equals("presence"))
                .filter(known -> known.topic.service() == topic.service()
                        && known.topic.user().equals(topic.user()))
                .min(Comparator.comparing(known -> known.topic.kind() != topic.kind()))
                .orElse(null);
    }

    private Body bodyOf(Subscription subscription, Presence.Topic topic, boolean underWay) {
        return switch (subscription.request.event()) {
            case "presence" -> Body.mixed(List.of(presence.document(topic, underWay)));
            case "reg" -> Body.of(sip.registrar().registrationInfo(subscription.version++));
            default -> Body.NONE;
        };
    }

    private SipMessage send(Subscription subscription, Body body, Edit edit, boolean background) {
        String state = subscription.expires == 0
                ? "terminated;reason=timeout"
                : "active;expires=" + Math.min(subscription.expires, REPORTED_EXPIRY);
        return send(subscription, state, body, edit, background);
    }

    private SipMessage send(Subscription subscription, String state, Body body, Edit edit, boolean background) {
        Dialog dialog = subscription.dialog;
        Link link = dialog.link();
        String notifier = subscription.request.requestUri();
        Headers headers = dialog.headers("NOTIFY", link, 67, Addresses.S_CSCF, Addresses.hostOf(notifier))
                .plus("Record-Route", sip.ports().route(link.transport()))
                .plus("Contact", "<" + notifier + ">")
                .plus("P-Asserted-Identity", "<" + notifier + ">")
                .with("Event", subscription.request.headers().all("Event"))
                .plus("Subscription-State", state);
        SipMessage notify = edit.apply(
                SipMessage.of(new StartLine.RequestLine("NOTIFY", dialog.target()), headers, body),
                subscription.topic.service());
        sip.transactions().send(link, notify, background, response -> {});
        return notify;
    }

    /** Ends what a scenario subscribed to; "noresource" tells the UE not to subscribe again by itself. */
    void endAll() {
        for (Subscription subscription : List.copyOf(subscriptions)) {
            if (!subscription.request.event().equals("reg")) {
                subscriptions.remove(subscription);
                if (subscription.expires > 0) {
                    send(subscription, "terminated;reason=noresource", Body.NONE, Edit.NONE, true);
                }
            }
        }
        presence.forget();
        latest = null;
        changed = null;
    }
}
