package org.mcxbdd.server;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.srtcp.Srtcp;

/** A call, or a pre-established session with the call that it may carry. */
final class Session {
    final Service service;
    final boolean preEstablished;
    final String identity;
    final String sdpId = Long.toString(Integer.toUnsignedLong(UUID.randomUUID().hashCode()));
    final String icePassword = Tokens.next() + Tokens.next();
    final String msrpId = Tokens.next();

    /** By the id of the CSK. */
    final Map<Bytes, Srtcp> srtcp = new HashMap<>();

    /** The MIKEY message with the PCK that the server offers, in base64. */
    Optional<String> offeredKey = Optional.empty();

    @Nullable
    Dialog dialog;

    @Nullable
    Sdp remoteSdp;

    @Nullable
    Sdp localSdp;

    long sdpVersion;
    boolean privateCall;
    boolean implicitRequestNoted;

    /** From such an answer until the UE releases the floor, or its user asks for it anew. */
    boolean implicitRequestOpen;

    Priority priority = Priority.NORMAL;

    /** With the Floor Indicator that the server sends for it. */
    enum Priority {
        NORMAL("0x8400"),
        EMERGENCY("0x1400"),
        IMMINENT_PERIL("0x0C00"),
        BROADCAST("0x4400");

        final String floorIndicator;

        Priority(String floorIndicator) {
            this.floorIndicator = floorIndicator;
        }
    }

    Session(Service service, boolean preEstablished, String identity) {
        this.service = service;
        this.preEstablished = preEstablished;
        this.identity = identity;
    }

    Dialog dialog() {
        return requireNonNull(dialog);
    }

    /** A UE whose implicit request is not granted in time repeats it as a message (TS 24.380, timer T101). */
    boolean chasesImplicitRequest(ControlMessage message) {
        ControlType type = message.type().orElse(null);
        implicitRequestOpen &= type != ControlType.FLOOR_RELEASE && type != ControlType.TRANSMISSION_RELEASE;
        return implicitRequestOpen && (type == ControlType.FLOOR_REQUEST || type == ControlType.TRANSMISSION_REQUEST);
    }

    /** Follows the call's type and priority in the info document of a request, whoever sent it. */
    void follow(View request) {
        first(request, "info/session-type").ifPresent(type -> privateCall = type.equals("private"));
        follow(request, "info/broadcast-ind", Priority.BROADCAST);
        follow(request, "info/imminentperil-ind", Priority.IMMINENT_PERIL);
        follow(request, "info/emergency-ind", Priority.EMERGENCY);
    }

    private void follow(View request, String indicator, Priority indicated) {
        first(request, indicator).ifPresent(value -> {
            if (value.equals("true") || value.equals("1")) {
                priority = indicated;
            } else if (priority == indicated) {
                priority = Priority.NORMAL;
            }
        });
    }

    private static Optional<String> first(View view, String element) {
        return view.first(Element.named(element));
    }

    static Optional<Sdp> sdpOf(SipMessage message) {
        return message.body().part(Sdp.TYPE).map(part -> Sdp.parse(part.content()));
    }
}
