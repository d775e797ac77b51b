package org.mcxbdd.codec;

import java.util.List;
import java.util.Optional;

/** Cuts one direction of a byte stream into messages. Bad input comes out as a message that carries its fault. */
public interface Framer<M extends Message> {
    /** The messages that these bytes complete. */
    List<M> feed(Bytes bytes);

    /** Gives up on the message in progress, if there is one, and returns what there is of it. */
    Optional<M> flush();

    /** Whether input past a limit has made the rest of the stream unreadable. */
    boolean isLost();
}
