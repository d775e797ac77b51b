package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.elements.View;
import org.mcxbdd.journal.Direction;

/**
 * What signalling has settled for MSRP and media control.
 *
 * @param uePaths the MSRP paths that the UE has offered, latest first
 * @param sends the transaction ids of the server's MSRP requests, latest first
 * @param control what is known of the call
 */
record MediaPlane(List<String> uePaths, List<String> serverPaths, List<String> sends, Control control) {
    static final MediaPlane NONE = new MediaPlane(
            List.of(), List.of(), List.of(), new Control(Optional.empty(), Optional.empty(), Optional.empty()));

    /**
     * The state of media control.
     *
     * @param awaited the latest floor or transmission message for which the server asked for an acknowledgement
     * @param callIdentity the session identity in the server's latest Connect
     */
    record Control(Optional<Priority> priority, Optional<ControlType> awaited, Optional<String> callIdentity) {}

    MediaPlane afterSdp(View view, Direction direction) {
        boolean fromUe = direction == Direction.FROM_UE;
        List<String> known = fromUe ? uePaths : serverPaths;
        for (String path : view.sdp()
                .flatMap(sdp -> sdp.media("message"))
                .map(section -> section.attributes("path"))
                .orElse(List.of())) {
            for (String uri : StringUtils.split(path)) {
                known = Remembered.prepend(uri, known);
            }
        }
        return new MediaPlane(fromUe ? known : uePaths, fromUe ? serverPaths : known, sends, control);
    }

    MediaPlane afterServerSent(MsrpMessage request) {
        return new MediaPlane(uePaths, serverPaths, Remembered.prepend(request.transactionId(), sends), control);
    }

    MediaPlane withPriority(Priority priority) {
        return with(new Control(Optional.of(priority), control.awaited(), control.callIdentity()));
    }

    MediaPlane afterServerSent(ControlMessage message, ControlType type) {
        return with(new Control(
                priorityAfter(message, type),
                message.ackRequired() && !type.application().equals("MCPC") ? Optional.of(type) : control.awaited(),
                message.values(ControlField.SESSION_IDENTITY).stream()
                        .findFirst()
                        .or(control::callIdentity)));
    }

    /** A call that the server starts on a pre-established session has no SIP; only its floor messages tell its kind. */
    private Optional<Priority> priorityAfter(ControlMessage message, ControlType type) {
        if (type == ControlType.DISCONNECT) {
            return Optional.of(Priority.NORMAL);
        }
        boolean broadcast = message.values(ControlField.FLOOR_INDICATOR).stream()
                .anyMatch(bits -> (Integer.decode(bits) & Priority.BROADCAST.indicator()) != 0);
        return broadcast ? Optional.of(Priority.BROADCAST) : control.priority();
    }

    private MediaPlane with(Control changed) {
        return new MediaPlane(uePaths, serverPaths, sends, changed);
    }
}
