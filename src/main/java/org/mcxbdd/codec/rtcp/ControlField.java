package org.mcxbdd.codec.rtcp;

import org.mcxbdd.codec.binary.Coding;

/**
 * One value in a control message. MCVideo's Transmission Priority, Transmission Indicator, Audio SSRC and transmitting
 * user have the identifiers and coding of their MCPTT counterparts, and go by those names.
 */
public enum ControlField {
    FLOOR_PRIORITY,
    DURATION,
    REJECT_CAUSE,
    REJECT_PHRASE,
    QUEUE_POSITION,
    QUEUE_PRIORITY,
    GRANTED_PARTY,
    PERMISSION,
    USER_ID,
    QUEUE_SIZE,
    SEQUENCE_NUMBER,
    QUEUED_USER_ID,
    SOURCE,
    TRACK_INFO,
    MESSAGE_TYPE,
    FLOOR_INDICATOR,
    SSRC,
    GRANTED_USERS,
    SSRC_LIST,
    FUNCTIONAL_ALIAS,
    FUNCTIONAL_ALIASES,
    LOCATION,
    LOCATIONS,
    QUEUED_REQUESTS_PURPOSE,
    QUEUED_USERS,
    RESPONSE_STATE,
    MEDIA_FLOW,
    MEDIA_STREAM,
    CONTROL_CHANNEL,
    SESSION_TYPE,
    SESSION_IDENTITY,
    WARNING_TEXT,
    GROUP_IDENTITY,
    ANSWER_STATE,
    INVITING_USER,
    REASON_CODE,
    REASON_CAUSE,
    INVITED_USER,
    PCK_I_MESSAGE,
    RESULT,
    MESSAGE_NAME,
    OVERRIDING_ID,
    OVERRIDDEN_ID,
    RECEPTION_PRIORITY,
    RECEPTION_MODE,
    VIDEO_SSRC,
    /** A field of an unknown identifier or a wrong length: its identifier and value, in hexadecimal. */
    UNDECODED;

    /** The name in feature files and reports, such as {@code floor-indicator}. */
    public String id() {
        return Coding.kebab(this);
    }
}
