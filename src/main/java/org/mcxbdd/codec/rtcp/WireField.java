package org.mcxbdd.codec.rtcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.binary.Coding;

/** A field as an APP packet frames it: identifier, length, content, and padding to a multiple of four octets. */
record WireField(int id, Bytes content) {
    /** Reads the fields from {@code start} to {@code end}, and adds what is wrong with them to {@code faults}. */
    static List<WireField> readAll(String application, Bytes packet, int start, int end, List<Fault> faults) {
        List<WireField> fields = new ArrayList<>();
        int at = start;
        while (at < end) {
            int id = packet.at(at);
            int from = at + 1 + FieldLayout.lengthOctets(application, id);
            int to = from > end ? from : from + (int) Coding.toLong(packet.slice(at + 1, from));
            if (to > end) {
                faults.add(new Fault(Fault.Kind.FRAMING, "field " + id, "runs past the end of the packet"));
                break;
            }
            fields.add(new WireField(id, packet.slice(from, to)));
            at = padded(to);
        }
        return fields;
    }

    static int padded(int length) {
        return (length + 3) & ~3;
    }

    Optional<FieldLayout> layout(String application) {
        return FieldLayout.of(application).stream()
                .filter(layout -> layout.id() == id)
                .findFirst();
    }

    List<ControlMessage.Field> decode(String application, List<Fault> faults) {
        FieldLayout layout = layout(application).orElse(null);
        if (layout == null) {
            faults.add(new Fault(Fault.Kind.DOUBTFUL, "field " + id, "is not a known field of " + application));
        } else if (layout.fits(content)) {
            return layout.read(content);
        } else {
            faults.add(new Fault(
                    Fault.Kind.SYNTAX,
                    layout.values().get(0).field().id(),
                    "its length is " + content.length() + " where " + layout.shortest() + " is due"));
        }
        Bytes raw = Coding.octets(id, 1).plus(content);
        return List.of(new ControlMessage.Field(ControlField.UNDECODED, raw, raw.hex()));
    }

    Bytes encode(String application) {
        Bytes field = Coding.octets(id, 1)
                .plus(Coding.octets(content.length(), FieldLayout.lengthOctets(application, id)))
                .plus(content);
        return field.plus(Bytes.of(new byte[padded(field.length()) - field.length()]));
    }
}
