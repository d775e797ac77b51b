package org.mcxbdd.codec.rtcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.binary.Coding;

/** One RTCP APP packet of media plane control. Each edit gives a newly encoded message. */
public final class ControlMessage implements Message {
    static final int HEADER = 12;
    static final int APP = 204;

    private static final int VERSION_2 = 0x80;
    private static final int PADDING = 0x20;
    private static final int ACK_REQUIRED = 0x10;
    private static final int SUBTYPE = 0x0f;

    private final Bytes bytes;
    private final Bytes header;
    private final String application;
    private final Optional<ControlType> type;
    private final List<WireField> wire;
    private final List<Field> fields;
    private final List<Fault> faults;

    /**
     * One value.
     *
     * @param raw the octets of the value alone
     */
    public record Field(ControlField field, Bytes raw, String text) {}

    private ControlMessage(Bytes bytes) {
        List<Fault> found = new ArrayList<>();
        this.bytes = bytes;
        this.header = bytes.length() < HEADER ? Bytes.of(new byte[HEADER]) : bytes.slice(0, HEADER);
        this.application = header.slice(8, HEADER).latin1();
        this.type = ControlType.of(application, header.at(0) & SUBTYPE);
        if (startsAt(bytes, 0)) {
            this.wire = WireField.readAll(application, bytes, HEADER, endOfFields(bytes, found), found);
            if (type.isEmpty()) {
                found.add(new Fault(
                        Fault.Kind.SYNTAX, "subtype", (header.at(0) & SUBTYPE) + " is no message of " + application));
            }
        } else {
            this.wire = List.of();
            found.add(new Fault(Fault.Kind.FRAMING, "header", "this is no RTCP APP packet of media plane control"));
        }
        List<Field> values = new ArrayList<>();
        for (WireField field : wire) {
            values.addAll(field.decode(application, found));
        }
        this.fields = List.copyOf(values);
        this.faults = found.isEmpty() ? List.of() : found.stream().distinct().toList();
    }

    /** Reads one packet. {@link MediaDatagram} finds those of a datagram. */
    public static ControlMessage decode(Bytes packet) {
        return new ControlMessage(packet);
    }

    /** A message without fields that asks for no acknowledgement. */
    public static ControlMessage of(ControlType type, long ssrc) {
        return encode(type.subtype(), ssrc, type.application(), List.of());
    }

    static boolean startsAt(Bytes datagram, int at) {
        return at + HEADER <= datagram.length()
                && (datagram.at(at) & 0xc0) == VERSION_2
                && datagram.at(at + 1) == APP
                && !FieldLayout.of(datagram.slice(at + 8, at + HEADER).latin1()).isEmpty();
    }

    /** The length in octets that the RTCP header at this offset states. */
    static int statedLength(Bytes datagram, int at) {
        return 4 * (1 + ((datagram.at(at + 2) << 8) | datagram.at(at + 3)));
    }

    private static int endOfFields(Bytes packet, List<Fault> faults) {
        int stated = statedLength(packet, 0);
        if (stated != packet.length()) {
            faults.add(new Fault(
                    Fault.Kind.FRAMING, "length", "says " + stated + " octets but the packet has " + packet.length()));
            return Math.min(stated, packet.length());
        }
        if ((packet.at(0) & PADDING) == 0) {
            return stated;
        }
        int padding = packet.at(stated - 1);
        if (padding == 0 || padding > stated - HEADER) {
            faults.add(new Fault(Fault.Kind.FRAMING, "padding", "the count of " + padding + " octets cannot be right"));
            return stated;
        }
        return stated - padding;
    }

    private static ControlMessage encode(int subtype, long ssrc, String application, List<WireField> fields) {
        Bytes content = fields.stream().map(field -> field.encode(application)).reduce(Bytes.EMPTY, Bytes::plus);
        return decode(Coding.octets(((VERSION_2 | subtype) << 8) | APP, 2)
                .plus(Coding.octets((HEADER + content.length()) / 4 - 1, 2))
                .plus(Coding.octets(ssrc, 4))
                .plus(Bytes.ofLatin1(application))
                .plus(content));
    }

    public Optional<ControlType> type() {
        return type;
    }

    public boolean ackRequired() {
        return (header.at(0) & ACK_REQUIRED) != 0;
    }

    /** The sender's SSRC, from the RTCP header. */
    public long ssrc() {
        return Coding.toLong(header.slice(4, 8));
    }

    /** In wire order. */
    public List<Field> fields() {
        return fields;
    }

    /** The text of each occurrence of a field. */
    public List<String> values(ControlField wanted) {
        List<String> values = new ArrayList<>(1);
        for (Field field : fields) {
            if (field.field() == wanted) {
                values.add(field.text());
            }
        }
        return values;
    }

    public ControlMessage withAck(boolean required) {
        return encode((header.at(0) & SUBTYPE) | (required ? ACK_REQUIRED : 0), ssrc(), application, wire);
    }

    /**
     * Sets a value from its text form. A new field goes last, and a value that shares it is zero until it is set.
     *
     * @throws IllegalArgumentException when this protocol has no such field, or the text is no value of it
     */
    public ControlMessage with(ControlField field, String text) {
        List<WireField> changed = new ArrayList<>(wire);
        int place = IntStream.range(0, wire.size())
                .filter(at -> holds(wire.get(at), field))
                .findFirst()
                .orElse(-1);
        FieldLayout layout = FieldLayout.of(application).stream()
                .filter(candidate -> candidate.holds(field))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(summary() + " has no " + field.id()));
        Bytes old = place < 0 ? Bytes.EMPTY : changed.remove(place).content();
        Bytes content = layout.write(layout.fits(old) ? old : Bytes.of(new byte[layout.shortest()]), field, text);
        if (content.length() >> (8 * FieldLayout.lengthOctets(application, layout.id())) != 0) {
            throw new IllegalArgumentException("the value is too long for " + field.id());
        }
        changed.add(place < 0 ? changed.size() : place, new WireField(layout.id(), content));
        return withFields(changed);
    }

    /** Takes out the field that holds this value, with any other value in it. Only a Reject Phrase goes alone. */
    public ControlMessage without(ControlField field) {
        if (values(field).isEmpty()) {
            return this;
        }
        return field == ControlField.REJECT_PHRASE
                ? with(field, "")
                : withFields(wire.stream().filter(other -> !holds(other, field)).toList());
    }

    private boolean holds(WireField wireField, ControlField field) {
        return wireField.layout(application).map(layout -> layout.holds(field)).orElse(field == ControlField.UNDECODED);
    }

    private ControlMessage withFields(List<WireField> changed) {
        return encode(header.at(0) & (ACK_REQUIRED | SUBTYPE), ssrc(), application, changed);
    }

    @Override
    public Bytes bytes() {
        return bytes;
    }

    @Override
    public String summary() {
        return type().map(ControlType::title).orElse("unreadable control message");
    }

    @Override
    public List<Fault> faults() {
        return faults;
    }
}
