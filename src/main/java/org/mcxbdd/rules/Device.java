package org.mcxbdd.rules;

import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.View;
import org.mcxbdd.journal.Direction;

/**
 * What is known of one of the {@link Devices}.
 *
 * @param user the public identity in its requests; empty before the first
 * @param shared whether a second user has been seen there, after which nothing is known of either
 */
record Device(String user, boolean shared, Messaging messaging, MediaPlane media) {
    static final Device UNKNOWN = new Device("", false, Messaging.NONE, MediaPlane.NONE);

    private static final Device SHARED = new Device("", true, Messaging.NONE, MediaPlane.NONE);

    Device usedBy(String another) {
        if (shared || another.equals(user)) {
            return this;
        }
        return user.isEmpty() ? new Device(another, false, messaging, media) : SHARED;
    }

    Device afterRequest(Sighting sighting, SipMessage request) {
        View view = sighting.view();
        Messaging next = messaging;
        if (request.isRequest("MESSAGE") && !sighting.isBackground()) {
            next = sighting.direction() == Direction.FROM_UE ? next.withoutGroupChange() : next.afterServerSent(view);
        } else if (sighting.memory().live() && request.event().equals("presence")) {
            next = next.afterPresence(view);
        }
        return with(next, media.afterSdp(Documents.carriedBy(view), sighting.direction()));
    }

    Device afterResponse(Sighting sighting, SipMessage response, Transaction transaction) {
        MediaPlane next = transaction
                .priority()
                .filter(any -> response.status() / 100 == 2)
                .map(media::withPriority)
                .orElse(media);
        return with(messaging, next.afterSdp(sighting.view(), sighting.direction()));
    }

    /** For all but SIP. */
    Device afterServerSent(View view) {
        if (view.message() instanceof HttpMessage response && response.status() == 201) {
            return with(
                    response.headers()
                            .first("Location")
                            .map(messaging::afterUpload)
                            .orElse(messaging),
                    media);
        }
        if (view.message() instanceof ControlMessage control) {
            return with(
                    messaging,
                    control.type()
                            .map(type -> media.afterServerSent(control, type))
                            .orElse(media));
        }
        return view.message() instanceof MsrpMessage msrp && msrp.isRequest()
                ? with(messaging.afterServerSent(view), media.afterServerSent(msrp))
                : this;
    }

    private Device with(Messaging changedMessaging, MediaPlane changedMedia) {
        return shared ? this : new Device(user, false, changedMessaging, changedMedia);
    }
}
