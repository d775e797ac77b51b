package org.mcxbdd.codec.mcdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mcdata.InformationElement.Format;
import org.mcxbdd.codec.mcdata.McdataMessage.Field;

/** Decodes one message. The raw bytes of its fields, joined, are always the input. */
final class McdataReader {
    private static final int TYPE_BITS = 0x3f;

    /** TS 33.180 Table 8.5.4.1-1: the fixed part, and the head of the payload. */
    private static final int SHORTEST_PROTECTED = 35;

    private final Bytes bytes;
    private final List<Field> fields = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private int at;

    McdataReader(Bytes bytes) {
        this.bytes = bytes;
    }

    McdataMessage read() {
        Optional<McdataType> type = bytes.isEmpty() ? Optional.empty() : McdataType.withCode(bytes.at(0) & TYPE_BITS);
        type.ifPresentOrElse(this::readAs, () -> fault(Fault.Kind.SYNTAX, McdataField.MESSAGE_TYPE, whyNoType()));
        takeRest(McdataField.UNDECODED);
        return new McdataMessage(bytes, type.orElse(null), fields, faults);
    }

    private String whyNoType() {
        if (bytes.isEmpty()) {
            return "the message is empty";
        }
        return bytes.latin1().stripLeading().startsWith("<")
                ? "XML stands where a binary MCData message belongs"
                : "0x" + bytes.slice(0, 1).hex() + " is no MCData message type";
    }

    private void readAs(McdataType type) {
        take(McdataField.MESSAGE_TYPE, 1, type.title());
        if (bytes.at(0) > TYPE_BITS) {
            if (bytes.length() < SHORTEST_PROTECTED) {
                fault(Fault.Kind.FRAMING, McdataField.PROTECTED, "too short for a protected message");
            }
            takeRest(McdataField.PROTECTED);
            return;
        }
        for (InformationElement element : type.elements()) {
            if (element.format() == Format.V && !readElement(element)) {
                return;
            }
        }
        if (readOptional(type) && type == McdataType.DATA_PAYLOAD) {
            comparePayloadCount();
        }
    }

    private boolean readOptional(McdataType type) {
        int reached = -1;
        while (at < bytes.length()) {
            InformationElement element = type.elements().stream()
                    .filter(candidate -> candidate.startsWith(bytes.at(at)))
                    .findFirst()
                    .orElse(null);
            if (element == null) {
                fault(
                        Fault.Kind.SYNTAX,
                        McdataField.UNDECODED,
                        "0x" + bytes.slice(at, at + 1).hex() + " at octet " + (at + 1) + " starts no element of "
                                + type.title());
                return false;
            }
            int place = type.placeOf(element.field());
            if (place < reached || (place == reached && type != McdataType.DATA_PAYLOAD)) {
                fault(Fault.Kind.SYNTAX, element.field(), "is repeated or out of order");
            }
            reached = Math.max(reached, place);
            if (!readElement(element)) {
                return false;
            }
        }
        return true;
    }

    private boolean readElement(InformationElement element) {
        int length = element.length(bytes, at);
        int left = bytes.length() - at;
        if (length > left) {
            fault(Fault.Kind.FRAMING, element.field(), "needs " + length + " octets but " + left + " are left");
            return false;
        }
        Bytes value = element.valueOf(bytes.slice(at, at + length));
        if (element.format() != Format.PAYLOAD) {
            takeValue(element, length, value);
        } else if (value.isEmpty()) {
            fault(Fault.Kind.SYNTAX, element.field(), "the payload's length leaves no room for it");
            return false;
        } else {
            takeValue(element, InformationElement.TLV_E_HEAD + 1, value.slice(0, 1));
            McdataField field = InformationElement.contentField(value.at(0));
            Bytes content = value.slice(1, value.length());
            take(
                    field,
                    content.length(),
                    InformationElement.contentCoding(field).read(content));
        }
        return true;
    }

    private void takeValue(InformationElement element, int length, Bytes value) {
        if (element.coding().isUnlisted(value)) {
            fault(Fault.Kind.DOUBTFUL, element.field(), value.at(0) + " is not a known value");
        }
        take(element.field(), length, element.coding().read(value));
    }

    private void comparePayloadCount() {
        long present = fields.stream()
                .filter(field -> field.field() == McdataField.CONTENT_TYPE)
                .count();
        boolean hidden = fields.stream().anyMatch(field -> field.field() == McdataField.PROTECTED);
        if (!hidden && present != bytes.at(1)) {
            fault(
                    Fault.Kind.SYNTAX,
                    McdataField.PAYLOAD_COUNT,
                    "says " + bytes.at(1) + " but the message holds " + present);
        }
    }

    private void takeRest(McdataField field) {
        if (at < bytes.length()) {
            take(field, bytes.length() - at, bytes.slice(at, bytes.length()).hex());
        }
    }

    private void take(McdataField field, int length, String text) {
        fields.add(new Field(field, bytes.slice(at, at + length), text));
        at += length;
    }

    private void fault(Fault.Kind kind, McdataField field, String detail) {
        Fault fault = new Fault(kind, field.id(), detail);
        if (!faults.contains(fault)) {
            faults.add(fault);
        }
    }
}
