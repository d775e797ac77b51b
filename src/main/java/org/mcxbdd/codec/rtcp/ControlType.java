package org.mcxbdd.codec.rtcp;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.mcxbdd.codec.binary.Coding;

/** A control message: the name of its APP packet, and its subtype without the bit that asks for an acknowledgement. */
public enum ControlType {
    FLOOR_REQUEST("MCPT", 0),
    FLOOR_GRANTED("MCPT", 1),
    FLOOR_TAKEN("MCPT", 2),
    FLOOR_DENY("MCPT", 3),
    FLOOR_RELEASE("MCPT", 4),
    FLOOR_IDLE("MCPT", 5),
    FLOOR_REVOKE("MCPT", 6),
    FLOOR_QUEUE_POSITION_REQUEST("MCPT", 8),
    FLOOR_QUEUE_POSITION_INFO("MCPT", 9),
    FLOOR_ACK("MCPT", 10),
    UNICAST_MEDIA_FLOW_CONTROL("MCPT", 11),
    QUEUED_FLOOR_REQUESTS("MCPT", 14),
    FLOOR_RELEASE_MULTI_TALKER("MCPT", 15),
    CONNECT("MCPC", 0),
    DISCONNECT("MCPC", 1),
    ACKNOWLEDGE("MCPC", 2),
    TRANSMISSION_REQUEST("MCV0", 0),
    TRANSMISSION_RELEASE("MCV0", 2),
    QUEUE_POSITION_REQUEST("MCV0", 3),
    RECEIVE_MEDIA_REQUEST("MCV0", 4),
    TRANSMISSION_CANCEL_REQUEST("MCV0", 5),
    REMOTE_TRANSMISSION_REQUEST("MCV0", 7),
    REMOTE_TRANSMISSION_CANCEL_REQUEST("MCV0", 8),
    TRANSMISSION_GRANTED("MCV1", 0),
    TRANSMISSION_REJECTED("MCV1", 1),
    TRANSMISSION_ARBITRATION_TAKEN("MCV1", 2),
    TRANSMISSION_ARBITRATION_RELEASE("MCV1", 3),
    TRANSMISSION_REVOKED("MCV1", 4),
    QUEUE_POSITION_INFO("MCV1", 5),
    MEDIA_TRANSMISSION_NOTIFICATION("MCV1", 6),
    RECEIVE_MEDIA_RESPONSE("MCV1", 7),
    MEDIA_RECEPTION_NOTIFICATION("MCV1", 8),
    TRANSMISSION_CANCEL_RESPONSE("MCV1", 9),
    TRANSMISSION_CANCEL_REQUEST_NOTIFY("MCV1", 10),
    REMOTE_TRANSMISSION_RESPONSE("MCV1", 11),
    REMOTE_TRANSMISSION_CANCEL_RESPONSE("MCV1", 12),
    MEDIA_RECEPTION_OVERRIDE_NOTIFICATION("MCV1", 13),
    TRANSMISSION_END_NOTIFY("MCV1", 14),
    TRANSMISSION_IDLE("MCV1", 15),
    TRANSMISSION_END_REQUEST("MCV2", 0),
    TRANSMISSION_END_RESPONSE("MCV2", 1),
    MEDIA_RECEPTION_END_REQUEST("MCV2", 2),
    MEDIA_RECEPTION_END_RESPONSE("MCV2", 3),
    TRANSMISSION_CONTROL_ACK("MCV2", 4);

    private final String application;
    private final int subtype;
    private final String title;

    ControlType(String application, int subtype) {
        this.application = application;
        this.subtype = subtype;
        this.title = WordUtils.capitalize(Coding.kebab(this).replace('-', ' '));
    }

    /** The type of this title, in any case. */
    public static Optional<ControlType> named(String title) {
        return Stream.of(values())
                .filter(type -> type.title.equalsIgnoreCase(title))
                .findFirst();
    }

    static Optional<ControlType> of(String application, int subtype) {
        for (ControlType type : values()) {
            if (type.subtype == subtype && type.application.equals(application)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** Such as {@code Floor Request}. */
    public String title() {
        return title;
    }

    /** {@code MCPT}, {@code MCPC}, {@code MCV0}, {@code MCV1} or {@code MCV2}. */
    public String application() {
        return application;
    }

    /** Whether the protocol of this message defines the field. */
    public boolean has(ControlField field) {
        return FieldLayout.of(application).stream().anyMatch(layout -> layout.holds(field));
    }

    public int subtype() {
        return subtype;
    }
}
