package org.mcxbdd.codec.rtcp;

import static org.mcxbdd.codec.binary.Coding.HEX;
import static org.mcxbdd.codec.binary.Coding.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;

/**
 * The values that one field on the wire holds. Only the last may be of any size.
 *
 * @param spare the octets that follow the values and count in the field's length
 */
record FieldLayout(int id, List<Value> values, int spare) {
    private static final Coding OCTET = Coding.unsigned(1);
    private static final Coding WORD = Coding.unsigned(2);
    private static final Coding SSRC = Coding.unsigned(4);

    private static final List<FieldLayout> SHARED = List.of(
            one(0, ControlField.FLOOR_PRIORITY, OCTET).spare(1),
            one(1, ControlField.DURATION, WORD),
            one(2, ControlField.REJECT_CAUSE, WORD).and(ControlField.REJECT_PHRASE, TEXT),
            one(3, ControlField.QUEUE_POSITION, OCTET).and(ControlField.QUEUE_PRIORITY, OCTET),
            one(4, ControlField.GRANTED_PARTY, TEXT),
            one(5, ControlField.PERMISSION, WORD),
            one(6, ControlField.USER_ID, TEXT),
            one(7, ControlField.QUEUE_SIZE, WORD),
            one(8, ControlField.SEQUENCE_NUMBER, WORD),
            one(9, ControlField.QUEUED_USER_ID, TEXT),
            one(10, ControlField.SOURCE, WORD),
            one(11, ControlField.TRACK_INFO, HEX),
            one(12, ControlField.MESSAGE_TYPE, OCTET).spare(1),
            one(13, ControlField.FLOOR_INDICATOR, Coding.FLAGS),
            one(14, ControlField.SSRC, SSRC).spare(2));

    private static final List<FieldLayout> FLOOR = sharedAnd(
            one(15, ControlField.GRANTED_USERS, HEX),
            one(16, ControlField.SSRC_LIST, HEX),
            one(17, ControlField.FUNCTIONAL_ALIAS, TEXT),
            one(18, ControlField.FUNCTIONAL_ALIASES, HEX),
            one(19, ControlField.LOCATION, HEX),
            one(20, ControlField.LOCATIONS, HEX),
            one(21, ControlField.QUEUED_REQUESTS_PURPOSE, WORD),
            one(22, ControlField.QUEUED_USERS, HEX),
            one(23, ControlField.RESPONSE_STATE, WORD),
            one(24, ControlField.MEDIA_FLOW, OCTET).spare(1));

    /** Implementations differ on whether Video SSRC is 23 or 24. Both are read, and the first is written. */
    private static final List<FieldLayout> TRANSMISSION = sharedAnd(
            one(15, ControlField.RESULT, HEX),
            one(16, ControlField.MESSAGE_NAME, HEX),
            one(17, ControlField.OVERRIDING_ID, TEXT),
            one(18, ControlField.OVERRIDDEN_ID, TEXT),
            one(19, ControlField.RECEPTION_PRIORITY, OCTET).spare(1),
            one(20, ControlField.GROUP_IDENTITY, TEXT),
            one(21, ControlField.FUNCTIONAL_ALIAS, TEXT),
            one(22, ControlField.RECEPTION_MODE, HEX),
            one(24, ControlField.VIDEO_SSRC, SSRC).spare(2),
            one(23, ControlField.VIDEO_SSRC, SSRC).spare(2));

    private static final List<FieldLayout> SESSION = List.of(
            one(0, ControlField.MEDIA_STREAM, OCTET).and(ControlField.CONTROL_CHANNEL, OCTET),
            one(1, ControlField.SESSION_TYPE, OCTET).and(ControlField.SESSION_IDENTITY, TEXT),
            one(2, ControlField.WARNING_TEXT, TEXT),
            one(3, ControlField.GROUP_IDENTITY, TEXT),
            one(4, ControlField.ANSWER_STATE, WORD),
            one(5, ControlField.INVITING_USER, TEXT),
            one(6, ControlField.REASON_CODE, WORD),
            one(7, ControlField.REASON_CAUSE, WORD),
            one(8, ControlField.INVITED_USER, TEXT),
            one(192, ControlField.PCK_I_MESSAGE, HEX));

    record Value(ControlField field, Coding coding) {}

    /** The fields of an APP packet of this name; none when it is not one of ours. */
    static List<FieldLayout> of(String application) {
        return switch (application) {
            case "MCPT" -> FLOOR;
            case "MCPC" -> SESSION;
            case "MCV0", "MCV1", "MCV2" -> TRANSMISSION;
            default -> List.of();
        };
    }

    /** How many octets state the length of this field. */
    static int lengthOctets(String application, int id) {
        return id >= 192 || (id == 22 && application.equals("MCPT")) ? 2 : 1;
    }

    private static FieldLayout one(int id, ControlField field, Coding coding) {
        return new FieldLayout(id, List.of(new Value(field, coding)), 0);
    }

    private static List<FieldLayout> sharedAnd(FieldLayout... own) {
        return Stream.concat(SHARED.stream(), Stream.of(own)).toList();
    }

    private FieldLayout and(ControlField field, Coding coding) {
        return new FieldLayout(id, List.of(values.get(0), new Value(field, coding)), spare);
    }

    private FieldLayout spare(int octets) {
        return new FieldLayout(id, values, octets);
    }

    boolean holds(ControlField field) {
        return values.get(0).field() == field || values.get(values.size() - 1).field() == field;
    }

    int shortest() {
        return spare
                + values.stream()
                        .mapToInt(value -> Math.max(0, value.coding().size()))
                        .sum();
    }

    boolean fits(Bytes content) {
        boolean open = values.get(values.size() - 1).coding().size() == Coding.ANY_SIZE;
        return open ? content.length() >= shortest() : content.length() == shortest();
    }

    /** The values in content that fits. A text that follows another value is absent when it is empty. */
    List<ControlMessage.Field> read(Bytes content) {
        List<ControlMessage.Field> fields = new ArrayList<>(2);
        int at = 0;
        for (Value value : values) {
            int end = endOf(value, at, content);
            if (at == 0 || end > at) {
                Bytes raw = content.slice(at, end);
                fields.add(new ControlMessage.Field(
                        value.field(), raw, value.coding().read(raw)));
            }
            at = end;
        }
        return fields;
    }

    /** Content that fits, with one value changed. */
    Bytes write(Bytes content, ControlField field, String text) {
        int index = values.get(0).field() == field ? 0 : 1;
        int at = index == 0 ? 0 : values.get(0).coding().size();
        Value value = values.get(index);
        return content.slice(0, at)
                .plus(value.coding().write(field.id(), text))
                .plus(content.slice(endOf(value, at, content), content.length()));
    }

    private static int endOf(Value value, int start, Bytes content) {
        return value.coding().size() == Coding.ANY_SIZE
                ? content.length()
                : start + value.coding().size();
    }
}
