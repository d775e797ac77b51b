package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mcdata.McdataField;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mcdata.McdataType;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/**
 * A field of the binary MCData message in one part of a body.
 *
 * @param types the messages that such a part holds; a new part starts as the first that can take the field
 * @param field null for the part itself
 */
record McdataAccess(
        String partName,
        String mediaType,
        List<McdataType> types,
        @Nullable McdataField field) implements Access {

    static List<Element> elements() {
        List<Element> all = new ArrayList<>();
        List<McdataType> signalling = List.copyOf(EnumSet.complementOf(EnumSet.of(McdataType.DATA_PAYLOAD)));
        add("signalling", McdataMessage.SIGNALLING_TYPE, signalling, all);
        add("payload", McdataMessage.PAYLOAD_TYPE, List.of(McdataType.DATA_PAYLOAD), all);
        return all;
    }

    private static void add(String partName, String mediaType, List<McdataType> types, List<Element> all) {
        Set<Service> mcdata = EnumSet.of(Service.MCDATA);
        all.add(new Element(
                partName,
                Meaning.FLAG,
                Count.ONE,
                Scope.ANY,
                mcdata,
                new McdataAccess(partName, mediaType, types, null)));
        for (McdataField field : McdataField.values()) {
            if (field == McdataField.PROTECTED || types.stream().anyMatch(type -> type.has(field))) {
                McdataAccess access = new McdataAccess(partName, mediaType, types, field);
                all.add(new Element(partName + "/" + field.id(), meaning(field), Count.ONE, Scope.ANY, mcdata, access));
            }
        }
    }

    private static Meaning meaning(McdataField field) {
        return switch (field) {
            case TEXT, METADATA, APPLICATION_METADATA -> Meaning.TEXT;
            case SENDER_ID -> Meaning.URI;
            default -> Meaning.CODED;
        };
    }

    @Override
    public List<String> read(View view) {
        List<String> values = new ArrayList<>(1);
        for (McdataMessage message : view.mcdata(mediaType)) {
            List<String> found = field == null ? List.of("") : message.values(field);
            values.addAll(
                    found.isEmpty() ? whyUnknown(message).map(Flaw::of).stream().toList() : found);
        }
        return Bodies.orUnreadable(view, values);
    }

    /** Why a field that was not found may be there all the same. */
    private static Optional<String> whyUnknown(McdataMessage message) {
        if (message.isProtected()) {
            return Optional.of("encrypted");
        }
        boolean unread = message.type().isEmpty()
                || !message.values(McdataField.UNDECODED).isEmpty();
        return unread ? Optional.of("the part cannot be decoded to its end") : Optional.empty();
    }

    /** The value as it would be read back, so that {@code 1} is {@code DELIVERY} and a misspelt name is refused. */
    @Override
    public String comparable(String expected) {
        if (field == null || field == McdataField.PROTECTED) {
            return expected;
        }
        McdataField known = field;
        List<String> refusals = new ArrayList<>();
        for (McdataType type : holders(known).toList()) {
            try {
                return McdataMessage.of(type).with(known, expected).values(known).stream()
                        .findFirst()
                        .orElse(expected);
            } catch (IllegalArgumentException e) {
                refusals.add(partName + "/" + e.getMessage() + ".");
            }
        }
        throw new InputException(String.join(" ", refusals.stream().distinct().toList()));
    }

    private Stream<McdataType> holders(McdataField wanted) {
        return types.stream().filter(type -> type.has(wanted));
    }

    @Override
    public Message write(View view, List<String> values) {
        Optional<McdataMessage> old = view.mcdata(mediaType).stream().findFirst();
        if (values.isEmpty() && (field == null || old.isEmpty())) {
            return Bodies.without(view, mediaType);
        }
        if (field == null) {
            return Bodies.with(
                    view,
                    mediaType,
                    old.orElseGet(() -> McdataMessage.of(types.get(0))).bytes());
        }
        McdataField known = field;
        McdataMessage message =
                old.orElseGet(() -> McdataMessage.of(holders(known).findFirst().orElse(types.get(0))));
        try {
            McdataMessage changed =
                    values.isEmpty() ? message.without(known) : message.with(known, Access.only(values));
            return Bodies.with(view, mediaType, changed.bytes());
        } catch (IllegalArgumentException e) {
            throw new InputException(partName + "/" + known.id() + " cannot be sent: " + e.getMessage() + ".", e);
        }
    }
}
