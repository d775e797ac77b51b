package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/**
 * A field of a floor, transmission or pre-established session control message.
 *
 * @param holders the messages whose protocol has the field
 */
record ControlAccess(ControlField field, Set<ControlType> holders) implements Access {
    private static final String PREFIX = "control/";

    /** The bit of the subtype that asks for an acknowledgement. */
    private record AckRequired() implements Access {
        @Override
        public List<String> read(View view) {
            return List.of(Boolean.toString(((ControlMessage) view.message()).ackRequired()));
        }

        @Override
        public Message write(View view, List<String> values) {
            String value = values.isEmpty() ? "false" : Access.only(values);
            if (!Meaning.BOOLEAN.admits(value)) {
                throw new InputException(PREFIX + "ack-required must be true or false, not \"" + value + "\".");
            }
            return ((ControlMessage) view.message()).withAck(Meaning.BOOLEAN.same(value, "true"));
        }
    }

    static List<Element> elements() {
        List<Element> all = new ArrayList<>();
        all.add(new Element(PREFIX + "ack-required", Meaning.BOOLEAN, Count.ONE, Scope.CONTROL, new AckRequired()));
        for (ControlField field : ControlField.values()) {
            if (field != ControlField.UNDECODED) {
                all.add(new Element(PREFIX + field.id(), meaning(field), Count.ONE, Scope.CONTROL, of(field)));
            }
        }
        return all;
    }

    private static ControlAccess of(ControlField field) {
        Set<ControlType> holders = EnumSet.allOf(ControlType.class);
        holders.removeIf(type -> !type.has(field));
        return new ControlAccess(field, holders);
    }

    private static Meaning meaning(ControlField field) {
        return switch (field) {
            case REJECT_PHRASE, WARNING_TEXT -> Meaning.TEXT;
            case GRANTED_PARTY,
                    USER_ID,
                    QUEUED_USER_ID,
                    FUNCTIONAL_ALIAS,
                    SESSION_IDENTITY,
                    GROUP_IDENTITY,
                    INVITING_USER,
                    INVITED_USER,
                    OVERRIDING_ID,
                    OVERRIDDEN_ID -> Meaning.URI;
            default -> Meaning.CODED;
        };
    }

    /** Each of the three protocols has its own set of fields. */
    @Override
    public boolean appliesTo(Message message) {
        return ((ControlMessage) message).type().map(holders::contains).orElse(true);
    }

    @Override
    public List<String> read(View view) {
        ControlMessage message = (ControlMessage) view.message();
        List<String> values = message.values(field);
        return !values.isEmpty() || message.faults().isEmpty()
                ? values
                : message.faults().stream()
                        .filter(fault -> fault.kind() != Fault.Kind.DOUBTFUL)
                        .map(fault -> Flaw.of(fault.toString()))
                        .limit(1)
                        .toList();
    }

    /** The value as it would be read back, so that {@code 33792} is {@code 0x8400}. */
    @Override
    public String comparable(String expected) {
        ControlType type = holders.iterator().next();
        return with(ControlMessage.of(type, 0), expected).values(field).stream()
                .findFirst()
                .orElse(expected);
    }

    @Override
    public Message write(View view, List<String> values) {
        ControlMessage message = (ControlMessage) view.message();
        return values.isEmpty() ? message.without(field) : with(message, Access.only(values));
    }

    private ControlMessage with(ControlMessage message, String value) {
        try {
            return message.with(field, value);
        } catch (IllegalArgumentException e) {
            throw new InputException(PREFIX + field.id() + " cannot hold this: " + e.getMessage() + ".", e);
        }
    }
}
