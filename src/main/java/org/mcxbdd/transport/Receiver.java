package org.mcxbdd.transport;

import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;

/** Takes what a port receives. Calls come from an event loop. */
public interface Receiver {
    /** One datagram, or the next bytes of a connection. */
    void received(Link link, Bytes bytes);

    /** A connection has ended; {@code problem} says why, unless it was closed in good order. */
    default void closed(Link link, @Nullable String problem) {}
}
