package org.mcxbdd.codec.mcdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.codec.mcdata.InformationElement.Format;

/** The content of an {@code mcdata-signalling} or {@code mcdata-payload} body. Each edit gives a new message. */
public final class McdataMessage implements Message {
    public static final String SIGNALLING_TYPE = "application/vnd.3gpp.mcdata-signalling";
    public static final String PAYLOAD_TYPE = "application/vnd.3gpp.mcdata-payload";

    private final Bytes bytes;
    private final @Nullable McdataType type;
    private final List<Field> fields;
    private final List<Fault> faults;

    /**
     * One value.
     *
     * @param raw its octets on the wire, with its identifier and length
     */
    public record Field(McdataField field, Bytes raw, String text) {}

    McdataMessage(Bytes bytes, @Nullable McdataType type, List<Field> fields, List<Fault> faults) {
        this.bytes = bytes;
        this.type = type;
        this.fields = List.copyOf(fields);
        this.faults = List.copyOf(faults);
    }

    public static McdataMessage decode(Bytes bytes) {
        return new McdataReader(bytes).read();
    }

    /** A message whose mandatory fields are zero. */
    public static McdataMessage of(McdataType type) {
        int mandatory = type.elements().stream()
                .filter(element -> element.format() == Format.V)
                .mapToInt(element -> element.coding().size())
                .sum();
        return decode(Coding.octets(type.code(), 1).plus(Bytes.of(new byte[mandatory])));
    }

    public Optional<McdataType> type() {
        return Optional.ofNullable(type);
    }

    /** In wire order. */
    public List<Field> fields() {
        return fields;
    }

    /** The text of each occurrence of a field. */
    public List<String> values(McdataField wanted) {
        List<String> values = new ArrayList<>(1);
        for (Field field : fields) {
            if (field.field() == wanted) {
                values.add(field.text());
            }
        }
        return values;
    }

    /** Whether the whole message or its payload is encrypted or authenticated (TS 33.180 8.5). */
    public boolean isProtected() {
        return !values(McdataField.PROTECTED).isEmpty();
    }

    /**
     * Sets a field from its text form, in its due place. A payload replaces the payloads that were there.
     *
     * @throws IllegalArgumentException when this type has no such field, or the text is no value of it
     */
    public McdataMessage with(McdataField field, String text) {
        if (field == McdataField.MESSAGE_TYPE) {
            return retyped(text);
        }
        if (type == null || !type.has(field)) {
            throw new IllegalArgumentException(summary() + " has no " + field.id());
        }
        InformationElement element = type.elements().get(type.placeOf(field));
        Bytes value = element.format() == Format.PAYLOAD
                ? payload(field, text)
                : element.coding().write(field.id(), text);
        return replace(type, field, element.encode(value));
    }

    /** Takes a field out. Without a mandatory one, the message is malformed. */
    public McdataMessage without(McdataField field) {
        return type == null || values(field).isEmpty() ? this : replace(type, field, Bytes.EMPTY);
    }

    /** The same message as another type, with the fields that both types can hold. */
    private McdataMessage retyped(String title) {
        McdataType wanted = McdataType.named(title)
                .orElseThrow(() -> new IllegalArgumentException("message-type must be one of "
                        + Stream.of(McdataType.values()).map(McdataType::title).collect(Collectors.joining(", "))
                        + ", not \"" + title + "\""));
        if (wanted == type) {
            return this;
        }
        McdataMessage changed = of(wanted);
        for (Field field : fields) {
            boolean namesDiffer =
                    field.field() == McdataField.DISPOSITION_REQUEST || field.field() == McdataField.NOTIFICATION_TYPE;
            if (wanted.placeOf(field.field()) >= 0 && !namesDiffer) {
                changed = changed.with(field.field(), field.text());
            }
        }
        return changed;
    }

    private Bytes payload(McdataField field, String text) {
        Coding types = InformationElement.PAYLOAD.coding();
        if (field == McdataField.CONTENT_TYPE) {
            Bytes content = fields.stream()
                    .filter(old -> old.field() == McdataField.TEXT || old.field() == McdataField.DATA)
                    .map(Field::raw)
                    .findFirst()
                    .orElse(Bytes.EMPTY);
            return types.write(field.id(), text).plus(content);
        }
        String usual = type == McdataType.DATA_PAYLOAD ? "TEXT" : "FILEURL";
        String contentType = values(field).isEmpty()
                ? (field == McdataField.TEXT ? usual : "BINARY")
                : values(McdataField.CONTENT_TYPE).get(0);
        return types.write(field.id(), contentType)
                .plus(InformationElement.contentCoding(field).write(field.id(), text));
    }

    private McdataMessage replace(McdataType known, McdataField changed, Bytes element) {
        int place = known.placeOf(changed);
        boolean counts = known == McdataType.DATA_PAYLOAD && InformationElement.PAYLOAD.holds(changed);
        Bytes before = Bytes.EMPTY;
        Bytes after = Bytes.EMPTY;
        for (Field field : fields) {
            int other = known.placeOf(field.field());
            if (field.field() == changed || (other == place && place >= 0)) {
                continue;
            }
            if (counts && field.field() == McdataField.PAYLOAD_COUNT) {
                before = before.plus(Coding.octets(element.isEmpty() ? 0 : 1, 1));
            } else if (other < place && field.field() != McdataField.UNDECODED) {
                before = before.plus(field.raw());
            } else {
                after = after.plus(field.raw());
            }
        }
        return decode(before.plus(element).plus(after));
    }

    @Override
    public Bytes bytes() {
        return bytes;
    }

    @Override
    public String summary() {
        return type == null ? "an unreadable MCData message" : type.title();
    }

    @Override
    public List<Fault> faults() {
        return faults;
    }
}
