package org.mcxbdd.misbehaviour;

import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.journal.Direction;

/**
 * A message on its way through the relay.
 *
 * @param ordinal which message of its kind and direction it is, from 1; a retransmission has that of the original
 * @param copy 1 for the original, 2 for the first retransmission
 */
record Passing(Direction direction, Message message, int ordinal, int copy) {
    /** Such as {@code 200 OK (NOTIFY)} or {@code Floor Request}. */
    String kind() {
        return message.summary();
    }

    boolean is(Direction way, String kind) {
        return direction == way && kind().equals(kind);
    }

    boolean isDatagram() {
        return !(message instanceof MsrpMessage);
    }
}
