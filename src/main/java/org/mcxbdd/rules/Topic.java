package org.mcxbdd.rules;

import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;

/**
 * What an INVITE or a SUBSCRIBE is about, which the later requests of its dialog repeat.
 *
 * @param type the session type of a call or the request type of a subscription; may be empty
 * @param target the group of a call or the user of a subscription; may be empty
 */
record Topic(boolean preEstablished, String type, String target) {
    static final Topic NONE = new Topic(false, "", "");

    static Topic of(SipMessage request, Direction direction, View view) {
        if (request.isRequest("SUBSCRIBE")) {
            return new Topic(false, Info.REQUEST_TYPE.text(view), Info.REQUEST_URI.text(view));
        }
        if (!request.isRequest("INVITE")) {
            return NONE;
        }
        return direction == Direction.TO_UE
                ? new Topic(false, Info.SESSION_TYPE.text(view), Info.CALLING_GROUP_ID.text(view))
                : new Topic(opensSession(request, view), Info.SESSION_TYPE.text(view), Info.REQUEST_URI.text(view));
    }

    /** Whether an INVITE from the UE names no call, and so asks for a pre-established session. */
    static boolean opensSession(SipMessage invite, View view) {
        if (view.service() == Service.MCDATA) {
            return Info.REQUEST_TYPE.text(view).isEmpty();
        }
        return invite.body().part(view.service().infoType()).isEmpty()
                && !invite.headers().has("Answer-Mode")
                && !invite.headers().has("Priv-Answer-Mode");
    }
}
