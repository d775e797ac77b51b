package org.mcxbdd.codec.mime;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;

/** One document of a body, with its transfer encoding undone. */
public final class Part {
    private final Headers headers;
    private final Bytes content;
    private final String type;

    public Part(Headers headers, Bytes content) {
        this.headers = headers;
        this.content = content;
        this.type = headers.item("Content-Type").map(HeaderValue::mediaType).orElse("text/plain");
    }

    public static Part of(String mediaType, Bytes content) {
        return new Part(Headers.NONE.plus("Content-Type", mediaType), content);
    }

    public Headers headers() {
        return headers;
    }

    public Bytes content() {
        return content;
    }

    /** The media type in lower case, without parameters. RFC 2046 makes an unlabelled part plain text. */
    public String type() {
        return type;
    }

    /** The Content-ID without its angle brackets. */
    public Optional<String> id() {
        return headers.first("Content-ID").map(value -> HeaderValue.parse(value).uri());
    }

    public Part withContent(Bytes changed) {
        return new Part(headers, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Part that && headers.equals(that.headers) && content.equals(that.content);
    }

    @Override
    public int hashCode() {
        return Objects.hash(headers, content);
    }

    @Override
    public String toString() {
        return headers + " " + content;
    }
}
