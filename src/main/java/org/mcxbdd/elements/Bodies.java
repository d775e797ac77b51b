package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/** The {@code body} element, which reads as the media types of the parts, and the edits that all parts share. */
final class Bodies implements Access {
    private static final String MIXED = "multipart/mixed";

    private Bodies() {}

    static Element element() {
        return new Element("body", Meaning.MEDIA_TYPE, Count.SET, Scope.ANY, new Bodies());
    }

    @Override
    public List<String> read(View view) {
        return orUnreadable(view, view.body().parts().stream().map(Part::type).toList());
    }

    /** Keeps the parts of these types. */
    @Override
    public Message write(View view, List<String> types) {
        List<Part> kept = new ArrayList<>();
        for (String type : types) {
            kept.add(view.body()
                    .part(HeaderValue.parse(type).mediaType())
                    .orElseThrow(
                            () -> new InputException("body can only keep parts that the message has, and it has no "
                                    + type + ". To add a document, set one of its elements.")));
        }
        return view.text()
                .withBody(new Body(kept, kept.size() > 1 || view.body().multipart(), List.of()));
    }

    /** Nothing is known to be absent from a body of which some could not be read. */
    static List<String> orUnreadable(View view, List<String> values) {
        Body body = view.body();
        if (!values.isEmpty()) {
            return values;
        }
        if (body.faults().isEmpty()) {
            return body.isEmpty() ? HeaderField.absent(view) : values;
        }
        boolean lost = body.isEmpty() || body.faults().stream().anyMatch(fault -> fault.kind() != Fault.Kind.FRAMING);
        return lost ? List.of(Flaw.of(body.faults().get(0).detail())) : values;
    }

    /** Replaces or adds a part. SDP goes first (TS 24.379 6.5). */
    static Message with(View view, String type, Bytes content) {
        Part part = view.body()
                .part(type)
                .map(old -> new Part(old.headers().with("Content-Type", type), content))
                .orElseGet(() -> Part.of(type, content));
        Body body = view.body().with(part);
        List<Part> parts = body.parts().stream()
                .sorted(Comparator.comparing(each -> !each.type().equals(Sdp.TYPE)))
                .toList();
        boolean announced = view.text()
                .headers()
                .item("Content-Type")
                .map(HeaderValue::mediaType)
                .orElse("")
                .equals(MIXED);
        return view.text().withBody(new Body(parts, body.multipart() || announced, List.of()));
    }

    static Message without(View view, String type) {
        return view.parts(type).isEmpty()
                ? view.message()
                : view.text().withBody(view.body().without(type));
    }

    /** A Content-Type that can be true is made true: it wraps the parts, or leaves one alone. Any other only labels. */
    static Message labelled(View view, String value) {
        TextMessage message = view.text();
        String type = HeaderValue.parse(value).mediaType();
        if (type.equals(MIXED) && !view.body().isEmpty()) {
            return message.withBody(Body.mixed(view.body().parts()));
        }
        TextMessage alone = view.body()
                .part(type)
                .map(part -> message.withBody(Body.of(part)))
                .orElse(message);
        return alone.withHeaders(alone.headers().with("Content-Type", value));
    }
}
