package org.mcxbdd.codec.mime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;

/**
 * The documents that a message carries, whether it holds one alone or several in a multipart. Nested multiparts are
 * flattened.
 */
public record Body(List<Part> parts, boolean multipart, List<Fault> faults) {
    public static final Body NONE = new Body(List.of(), false, List.of());

    public Body {
        parts = List.copyOf(parts);
        faults = List.copyOf(faults);
    }

    /** One document under its own Content-Type. */
    public static Body of(Part part) {
        return new Body(List.of(part), false, List.of());
    }

    /** A {@code multipart/mixed}, even of one document. */
    public static Body mixed(List<Part> parts) {
        return new Body(parts, true, List.of());
    }

    /** Reads the content of a message that has these headers. */
    public static Body parse(Headers headers, Bytes content) {
        return content.isEmpty() ? NONE : new BodyReader().read(headers, content);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** The first part of this media type, which is given in lower case. */
    public Optional<Part> part(String type) {
        for (Part part : parts) {
            if (part.type().equals(type)) {
                return Optional.of(part);
            }
        }
        return Optional.empty();
    }

    /** Replaces the first part of the same type, or adds this one. */
    public Body with(Part part) {
        List<Part> changed = new ArrayList<>(parts);
        part(part.type()).ifPresentOrElse(old -> changed.set(parts.indexOf(old), part), () -> changed.add(part));
        return new Body(changed, multipart || changed.size() > 1, List.of());
    }

    public Body without(String type) {
        List<Part> kept =
                parts.stream().filter(part -> !part.type().equals(type)).toList();
        return new Body(kept, multipart && !kept.isEmpty(), List.of());
    }

    /** The body as one entity: the {@code Content-} headers that describe it, and its bytes. */
    public Part encode() {
        if (parts.isEmpty()) {
            return new Part(Headers.NONE, Bytes.EMPTY);
        }
        if (!multipart) {
            return parts.get(0);
        }
        String boundary = unusedBoundary();
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append("--").append(boundary).append("\r\n");
            text.append(Bytes.ofUtf8(part.headers().without("Content-Length").encode())
                    .latin1());
            text.append("\r\n").append(part.content().latin1()).append("\r\n");
        }
        text.append("--").append(boundary).append("--\r\n");
        return Part.of("multipart/mixed;boundary=" + boundary, Bytes.ofLatin1(text.toString()));
    }

    /** The headers of a message once it carries {@code entity}, the result of {@link #encode()}. */
    public static Headers describe(Headers message, Part entity) {
        Headers described = message.without("Content-Transfer-Encoding");
        for (String name : List.of("Content-Type", "Content-ID")) {
            described = described.with(name, entity.headers().all(name));
        }
        return described;
    }

    private String unusedBoundary() {
        String all = parts.stream().map(part -> part.content().latin1()).collect(Collectors.joining());
        String boundary = "MCX-MIME-Boundary--";
        for (int n = 1; all.contains(boundary); n++) {
            boundary = "MCX-MIME-Boundary-" + n;
        }
        return boundary;
    }
}
