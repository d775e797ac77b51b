package org.mcxbdd.transport;

import java.net.InetSocketAddress;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;

/** A way to the UE: one connection, or one of our UDP ports paired with one of its own. */
public interface Link {
    Transport transport();

    InetSocketAddress local();

    InetSocketAddress remote();

    boolean isOpen();

    /** Queues the bytes, in the order of the calls. Bytes for a closed link are dropped. */
    void send(Bytes bytes);

    void close();

    /** Whether this is a connection that we tried to open and could not. */
    default boolean wasRefused() {
        return false;
    }

    default boolean isStream() {
        return transport() != Transport.UDP;
    }

    default Hop hop(Direction direction) {
        Hop.Endpoint ours = Hop.Endpoint.of(local());
        Hop.Endpoint theirs = Hop.Endpoint.of(remote());
        return direction == Direction.FROM_UE
                ? new Hop(direction, transport(), theirs, ours)
                : new Hop(direction, transport(), ours, theirs);
    }
}
