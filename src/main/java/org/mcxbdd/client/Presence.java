package org.mcxbdd.client;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.body.Pidf;
import org.mcxbdd.client.body.Pidf.Status;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.client.sip.Leg;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.environment.Identity;

/** One user's affiliations or functional aliases: subscribed to, and changed by PUBLISH (TS 24.379 9.2.1, 9A.2.1). */
final class Presence {
    private static final Headers EVENT = Headers.NONE.plus("Event", "presence").plus("Accept", Pidf.TYPE);

    private final Account account;
    private final Pidf kind;
    private final String user;
    private final Publication publication;
    private Optional<Leg> subscription = Optional.empty();
    private Optional<Map<String, Status>> notified = Optional.empty();
    private Set<String> wanted = Set.of();

    Presence(Account account, Pidf kind, String user) {
        this.account = account;
        this.kind = kind;
        this.user = user;
        publication = new Publication(account);
    }

    void subscribe() {
        Leg leg = account.newLeg();
        account.request(leg, "SUBSCRIBE", subscribeHeaders(Account.FOR_EVER), subscribeBody(), reply -> {
            if (reply.isSuccess()) {
                subscription = Optional.of(leg);
            } else {
                leg.forget();
            }
        });
        subscription = Optional.empty();
        leg.listen(this::received);
    }

    void unsubscribe() {
        Leg leg = NotYet.need(subscription, "it has no such subscription");
        leg.send("SUBSCRIBE", account.registration().access(subscribeHeaders("0")), subscribeBody(), reply -> {});
        subscription = Optional.empty();
    }

    private Headers subscribeHeaders(String expires) {
        Tags tags = Tags.of(account.service());
        return account.withContact(tags.preferred(EVENT), tags).plus("Expires", expires);
    }

    private Body subscribeBody() {
        Info info = kind == Pidf.ALIAS ? target().with(Field.REQUEST_TYPE, Info.ALIAS_STATUS) : target();
        return Body.mixed(List.of(info.part()));
    }

    private Info target() {
        return account.info().with(Field.REQUEST_URI, user);
    }

    private void received(Incoming request) {
        if (!request.method().equals("NOTIFY")) {
            request.respond(481);
            return;
        }
        kind.read(request.body(), account.service()).ifPresent(statuses -> {
            notified = Optional.of(statuses);
            wanted = new LinkedHashSet<>(statuses.keySet());
            wanted.removeIf(uri -> statuses.get(uri) == Status.GOING);
        });
        request.respond(200);
        if (request.headers().item("Subscription-State").stream()
                .anyMatch(state -> state.main().equalsIgnoreCase("terminated"))) {
            request.leg().forget();
            subscription = subscription.filter(leg -> !leg.equals(request.leg()));
        }
    }

    /** Publishes the whole wanted set, with or without one group or alias. An empty set withdraws the publication. */
    void change(String uri, boolean want) {
        Set<String> changed = new LinkedHashSet<>(wanted);
        if (want) {
            changed.add(uri);
        } else {
            changed.remove(uri);
        }
        String client = user.equals(account.user()) ? account.clientId() : account.identity(Identity.CLIENT_B);
        publication.publish(
                EVENT,
                changed.isEmpty(),
                List.of(target().part(), kind.write(account.service(), user, client, changed)),
                () -> wanted = changed);
    }

    boolean isHeld(String uri) {
        return notified.filter(statuses -> statuses.get(uri) == Status.HELD).isPresent();
    }

    /** Whether the server has reported on the user, and not listed this. */
    boolean isGone(String uri) {
        return notified.filter(statuses -> !statuses.containsKey(uri)).isPresent();
    }
}
