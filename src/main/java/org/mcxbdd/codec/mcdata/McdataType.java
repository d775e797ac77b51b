package org.mcxbdd.codec.mcdata;

import static org.mcxbdd.codec.mcdata.InformationElement.APPLICATION_ID;
import static org.mcxbdd.codec.mcdata.InformationElement.APPLICATION_METADATA;
import static org.mcxbdd.codec.mcdata.InformationElement.CONVERSATION_ID;
import static org.mcxbdd.codec.mcdata.InformationElement.DATE_TIME;
import static org.mcxbdd.codec.mcdata.InformationElement.EXTENDED_ID;
import static org.mcxbdd.codec.mcdata.InformationElement.EXTENSION_RESPONSE;
import static org.mcxbdd.codec.mcdata.InformationElement.IN_REPLY_TO;
import static org.mcxbdd.codec.mcdata.InformationElement.MESSAGE_ID;
import static org.mcxbdd.codec.mcdata.InformationElement.METADATA;
import static org.mcxbdd.codec.mcdata.InformationElement.PAYLOAD;
import static org.mcxbdd.codec.mcdata.InformationElement.PAYLOAD_COUNT;
import static org.mcxbdd.codec.mcdata.InformationElement.SECURED;
import static org.mcxbdd.codec.mcdata.InformationElement.SENDER_ID;
import static org.mcxbdd.codec.mcdata.InformationElement.USER_LOCATION;
import static org.mcxbdd.codec.mcdata.InformationElement.fixed;
import static org.mcxbdd.codec.mcdata.InformationElement.half;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcxbdd.codec.binary.Coding;

/** The on-network messages of TS 24.282 15.1, each with its elements in order. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and their elements are immutable.
public enum McdataType {
    SDS_SIGNALLING_PAYLOAD(
            0x01,
            DATE_TIME,
            CONVERSATION_ID,
            MESSAGE_ID,
            IN_REPLY_TO,
            APPLICATION_ID,
            half(McdataField.DISPOSITION_REQUEST, 0x80, Coding.named("DELIVERY", "READ", "DELIVERY AND READ")),
            EXTENDED_ID,
            USER_LOCATION,
            SENDER_ID,
            APPLICATION_METADATA),
    FD_SIGNALLING_PAYLOAD(
            0x02,
            DATE_TIME,
            CONVERSATION_ID,
            MESSAGE_ID,
            IN_REPLY_TO,
            APPLICATION_ID,
            half(McdataField.DISPOSITION_REQUEST, 0x90, Coding.named("FILE DOWNLOAD COMPLETED UPDATE")),
            half(McdataField.MANDATORY_DOWNLOAD, 0xa0, Coding.named("MANDATORY DOWNLOAD")),
            PAYLOAD,
            METADATA,
            EXTENDED_ID,
            USER_LOCATION,
            SENDER_ID,
            APPLICATION_METADATA),
    DATA_PAYLOAD(0x03, PAYLOAD_COUNT, SECURED, PAYLOAD),
    SDS_NOTIFICATION(
            0x05,
            notification("UNDELIVERED", "DELIVERED", "READ", "DELIVERED AND READ", "PREVENTED BY SYSTEM"),
            DATE_TIME,
            CONVERSATION_ID,
            MESSAGE_ID,
            APPLICATION_ID,
            EXTENDED_ID,
            SENDER_ID),
    FD_NOTIFICATION(
            0x06,
            notification("ACCEPTED", "REJECTED", "COMPLETED", "DEFERRED"),
            DATE_TIME,
            CONVERSATION_ID,
            MESSAGE_ID,
            APPLICATION_ID,
            EXTENDED_ID,
            SENDER_ID),
    FD_NETWORK_NOTIFICATION(
            0x09,
            notification("EXPIRED", "DELETED"),
            DATE_TIME,
            CONVERSATION_ID,
            MESSAGE_ID,
            APPLICATION_ID,
            EXTENDED_ID),
    COMMUNICATION_RELEASE(
            0x0a,
            fixed(
                    McdataField.RELEASE_TYPE,
                    Coding.named("INTENT", "EXTENSION REQUEST", "EXTENSION RESPONSE", "AUTHORISED USER")),
            half(McdataField.DATA_QUERY, 0xb0, Coding.unsigned(1)),
            EXTENSION_RESPONSE),
    DEFERRED_DATA_REQUEST(0x0b),
    FD_HTTP_TERMINATION(
            0x0d,
            CONVERSATION_ID,
            MESSAGE_ID,
            fixed(McdataField.TERMINATION_TYPE, Coding.unsigned(1)),
            APPLICATION_ID,
            EXTENSION_RESPONSE,
            half(McdataField.RELEASE_RESPONSE, 0xd0, Coding.unsigned(1)),
            PAYLOAD,
            EXTENDED_ID);

    private final int code;
    private final List<InformationElement> elements;

    McdataType(int code, InformationElement... elements) {
        this.code = code;
        this.elements = List.of(elements);
    }

    private static InformationElement notification(String... names) {
        return fixed(McdataField.NOTIFICATION_TYPE, Coding.named(names));
    }

    /** As the specification writes it, such as {@code SDS NOTIFICATION}. */
    public String title() {
        return name().replace('_', ' ');
    }

    /** The type of this title, in any case. */
    public static Optional<McdataType> named(String title) {
        return Stream.of(values())
                .filter(type -> type.title().equalsIgnoreCase(title))
                .findFirst();
    }

    /** Whether a message of this type can hold the field. */
    public boolean has(McdataField field) {
        return field == McdataField.MESSAGE_TYPE || placeOf(field) >= 0;
    }

    static Optional<McdataType> withCode(int code) {
        return Stream.of(values()).filter(type -> type.code == code).findFirst();
    }

    int code() {
        return code;
    }

    List<InformationElement> elements() {
        return elements;
    }

    /** The index of the element that holds the field, or -1. */
    int placeOf(McdataField field) {
        return IntStream.range(0, elements.size())
                .filter(at -> elements.get(at).holds(field))
                .findFirst()
                .orElse(-1);
    }
}
