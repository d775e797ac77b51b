package org.mcxbdd.server;

import static org.mcxbdd.codec.rtcp.ControlField.ANSWER_STATE;
import static org.mcxbdd.codec.rtcp.ControlField.CONTROL_CHANNEL;
import static org.mcxbdd.codec.rtcp.ControlField.DURATION;
import static org.mcxbdd.codec.rtcp.ControlField.FLOOR_INDICATOR;
import static org.mcxbdd.codec.rtcp.ControlField.GRANTED_PARTY;
import static org.mcxbdd.codec.rtcp.ControlField.GROUP_IDENTITY;
import static org.mcxbdd.codec.rtcp.ControlField.INVITING_USER;
import static org.mcxbdd.codec.rtcp.ControlField.LOCATION;
import static org.mcxbdd.codec.rtcp.ControlField.MEDIA_STREAM;
import static org.mcxbdd.codec.rtcp.ControlField.MESSAGE_TYPE;
import static org.mcxbdd.codec.rtcp.ControlField.PERMISSION;
import static org.mcxbdd.codec.rtcp.ControlField.QUEUE_POSITION;
import static org.mcxbdd.codec.rtcp.ControlField.QUEUE_PRIORITY;
import static org.mcxbdd.codec.rtcp.ControlField.REJECT_CAUSE;
import static org.mcxbdd.codec.rtcp.ControlField.REJECT_PHRASE;
import static org.mcxbdd.codec.rtcp.ControlField.SEQUENCE_NUMBER;
import static org.mcxbdd.codec.rtcp.ControlField.SESSION_IDENTITY;
import static org.mcxbdd.codec.rtcp.ControlField.SESSION_TYPE;
import static org.mcxbdd.codec.rtcp.ControlField.SOURCE;
import static org.mcxbdd.codec.rtcp.ControlField.SSRC;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;

/** The control messages that the server sends: clause 5.5.6. Any other starts with no fields. */
final class ControlDefaults {
    private static final long SSRC_OF_SERVER = 0x12345678L;
    private static final long SSRC_OF_B = 0x98754321L;

    private final Ixit ixit;
    private int sequence;

    ControlDefaults(Ixit ixit) {
        this.ixit = ixit;
    }

    /** {@code heard} is the UE's last control message, which a Floor Ack acknowledges. */
    ControlMessage build(ControlType type, Session session, Optional<ControlType> heard) {
        ControlMessage bare = ControlMessage.of(type, SSRC_OF_SERVER);
        String indicator = session.priority.floorIndicator;
        return switch (type) {
            case FLOOR_GRANTED, TRANSMISSION_GRANTED ->
                bare.with(DURATION, "128")
                        .with(SSRC, Long.toString(SdpWriter.SSRC_OF_A))
                        .with(FLOOR_INDICATOR, indicator);
            case FLOOR_DENY ->
                bare.with(REJECT_CAUSE, "1")
                        .with(REJECT_PHRASE, "Another client has the floor")
                        .with(FLOOR_INDICATOR, indicator);
            case FLOOR_REVOKE ->
                bare.with(REJECT_CAUSE, "4").with(REJECT_PHRASE, "Pre-empted").with(FLOOR_INDICATOR, indicator);
            case FLOOR_IDLE -> bare.with(SEQUENCE_NUMBER, nextSequence()).with(FLOOR_INDICATOR, indicator);
            case FLOOR_TAKEN ->
                bare.with(GRANTED_PARTY, ixit.get(Identity.USER_B, session.service))
                        .with(PERMISSION, "1")
                        .with(SEQUENCE_NUMBER, nextSequence())
                        .with(FLOOR_INDICATOR, indicator)
                        .with(SSRC, Long.toString(SSRC_OF_B))
                        .with(LOCATION, "00");
            case FLOOR_QUEUE_POSITION_INFO ->
                bare.with(QUEUE_POSITION, "1").with(QUEUE_PRIORITY, "0").with(FLOOR_INDICATOR, indicator);
            case FLOOR_ACK ->
                bare.with(SOURCE, "2")
                        .with(
                                MESSAGE_TYPE,
                                Integer.toString(
                                        heard.orElse(ControlType.FLOOR_RELEASE).subtype()));
            case CONNECT -> connect(identified(bare, session), session);
            case DISCONNECT -> identified(bare, session);
            default -> bare;
        };
    }

    private static ControlMessage identified(ControlMessage bare, Session session) {
        return bare.withAck(true)
                .with(SESSION_TYPE, session.privateCall ? "1" : "3")
                .with(SESSION_IDENTITY, session.identity);
    }

    private ControlMessage connect(ControlMessage identified, Session session) {
        return (session.privateCall
                        ? identified
                        : identified.with(GROUP_IDENTITY, ixit.get(Identity.GROUP_A, session.service)))
                .with(MEDIA_STREAM, lineOf(session, "audio"))
                .with(CONTROL_CHANNEL, lineOf(session, "application"))
                .with(ANSWER_STATE, "1")
                .with(INVITING_USER, ixit.get(Identity.USER_B, session.service));
    }

    /** The number of an m-line, from 1; 0 when there is none. */
    private static String lineOf(Session session, String kind) {
        List<Section> media = session.localSdp == null ? List.of() : session.localSdp.media();
        return Integer.toString(media.stream().map(Section::kind).toList().indexOf(kind) + 1);
    }

    private String nextSequence() {
        sequence = (sequence + 1) & 0xffff;
        return Integer.toString(sequence);
    }
}
