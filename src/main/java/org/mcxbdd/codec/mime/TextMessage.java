package org.mcxbdd.codec.mime;

import org.mcxbdd.codec.Message;

/** A message made of header fields and a body. Each {@code with} gives a newly encoded message. */
public interface TextMessage extends Message {
    Headers headers();

    Body body();

    TextMessage withHeaders(Headers headers);

    /** Also sets the headers that describe the body and its length. */
    TextMessage withBody(Body body);
}
