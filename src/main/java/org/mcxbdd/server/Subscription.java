package org.mcxbdd.server;

import java.util.function.Consumer;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.environment.Service;
import org.mcxbdd.transport.Link;

/** One subscription's dialog, and its NOTIFY: Table 5.5.2.8-1. */
final class Subscription {
    private static final long REPORTED_EXPIRY = 7200;

    private final SipStack sip;
    private final Dialog dialog;
    private final SipMessage request;
    private final Service service;
    private long expires;
    private long version;

    Subscription(SipStack sip, ServerTransaction transaction, SipMessage response) {
        this.sip = sip;
        this.dialog = Dialog.accepted(sip.ports(), transaction, response);
        this.request = transaction.request();
        this.service = transaction.service();
    }

    /** The SUBSCRIBE that began it. */
    SipMessage request() {
        return request;
    }

    Service service() {
        return service;
    }

    boolean holds(SipMessage later) {
        return dialog.holds(later) && later.tag("To").isPresent();
    }

    void refresh(ServerTransaction transaction, SipMessage response) {
        dialog.refresh(transaction);
        expires = response.expires().orElse(0L);
    }

    boolean isActive() {
        return expires > 0;
    }

    /** Counts the documents of event packages that number them. */
    long nextVersion() {
        return version++;
    }

    ClientTransaction notifyUe(Body body, Edit edit, boolean background, Consumer<SipMessage> onResponse) {
        String state =
                isActive() ? "active;expires=" + Math.min(expires, REPORTED_EXPIRY) : "terminated;reason=timeout";
        return send(state, body, edit, background, onResponse);
    }

    /** "noresource" tells the UE not to subscribe again by itself. */
    void terminate() {
        if (isActive()) {
            send("terminated;reason=noresource", Body.NONE, Edit.NONE, true, response -> {});
        }
    }

    private ClientTransaction send(
            String state, Body body, Edit edit, boolean background, Consumer<SipMessage> onResponse) {
        Link link = dialog.link();
        String notifier = request.requestUri();
        Headers headers = dialog.headers("NOTIFY", link, 67, Addresses.S_CSCF, Addresses.hostOf(notifier))
                .plus("Record-Route", sip.ports().route(link.transport()))
                .plus("Contact", "<" + notifier + ">")
                .plus("P-Asserted-Identity", "<" + notifier + ">")
                .with("Event", request.headers().all("Event"))
                .plus("Subscription-State", state);
        SipMessage notify = SipMessage.of(new StartLine.RequestLine("NOTIFY", dialog.target()), headers, body);
        return sip.transactions().send(link, edit.apply(notify, service), background, onResponse);
    }
}
