package org.mcxbdd.codec.mcdata;

import org.mcxbdd.codec.binary.Coding;

/** A value in an MCData message. */
public enum McdataField {
    MESSAGE_TYPE,
    NOTIFICATION_TYPE,
    /** Seconds since 1970, UTC. */
    DATE_TIME,
    CONVERSATION_ID,
    MESSAGE_ID,
    IN_REPLY_TO,
    APPLICATION_ID,
    DISPOSITION_REQUEST,
    MANDATORY_DOWNLOAD,
    PAYLOAD_COUNT,
    /** What a payload holds. Its raw bytes include the payload's identifier and length. */
    CONTENT_TYPE,
    /** A payload of the content type TEXT, HYPERLINKS or FILEURL. */
    TEXT,
    /** A payload of any other content type, in hexadecimal. */
    DATA,
    METADATA,
    EXTENDED_APPLICATION_ID,
    USER_LOCATION,
    SENDER_ID,
    APPLICATION_METADATA,
    RELEASE_TYPE,
    DATA_QUERY,
    EXTENSION_RESPONSE,
    TERMINATION_TYPE,
    RELEASE_RESPONSE,
    /** All that follows a protected type octet, or all from the "Security parameters and Payload" element on. */
    PROTECTED,
    /** What could not be decoded. */
    UNDECODED;

    /** The name in feature files and reports, such as {@code conversation-id}. */
    public String id() {
        return Coding.kebab(this);
    }
}
