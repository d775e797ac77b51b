package org.mcxbdd.codec.mime;

import java.util.Optional;
import org.mcxbdd.codec.Bytes;

/** One document of a body, with its transfer encoding undone. */
public record Part(Headers headers, Bytes content) {
    public static Part of(String mediaType, Bytes content) {
        return new Part(Headers.NONE.plus("Content-Type", mediaType), content);
    }

    /** The media type in lower case, without parameters. RFC 2046 makes an unlabelled part plain text. */
    public String type() {
        return headers.item("Content-Type").map(HeaderValue::mediaType).orElse("text/plain");
    }

    /** The Content-ID without its angle brackets. */
    public Optional<String> id() {
        return headers.first("Content-ID").map(value -> HeaderValue.parse(value).uri());
    }

    public Part withContent(Bytes changed) {
        return new Part(headers, changed);
    }
}
