package org.mcxbdd.client;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;

/** One piece of event state at the server, and the entity tag that names it (RFC 3903). */
final class Publication {
    private final Account account;
    private Optional<String> entityTag = Optional.empty();
    private boolean pending;

    Publication(Account account) {
        this.account = account;
    }

    /** {@code headers} name the event. A refused change is dropped, and {@code onAccepted} does not run. */
    void publish(Headers headers, boolean withdraw, List<Part> parts, Runnable onAccepted) {
        NotYet.unless(!pending, "its last PUBLISH has not been answered");
        Headers all = Tags.of(account.service())
                .preferred(headers)
                .plus("Expires", withdraw ? "0" : Account.FOR_EVER)
                .with("SIP-If-Match", entityTag.stream().toList());
        account.request(account.newLeg(), "PUBLISH", all, Body.mixed(parts), reply -> {
            pending = false;
            if (reply.isSuccess()) {
                entityTag = reply.headers().first("SIP-ETag").filter(tag -> !withdraw);
                onAccepted.run();
            } else if (reply.status() == 412) {
                entityTag = Optional.empty();
            }
        });
        pending = true;
    }
}
