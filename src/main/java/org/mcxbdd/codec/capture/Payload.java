package org.mcxbdd.codec.capture;

import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;

/**
 * What a frame carries above the transport layer.
 *
 * @param missing how many further bytes there were, which the capture lacks
 * @param tcp null for a datagram, and for exported stream data, which is already in order
 * @param standalone whether it is no part of a stream, whatever carried it
 */
record Payload(
        Origin origin, Bytes bytes, int missing, @Nullable Tcp tcp, boolean standalone) {
    record Tcp(int sequence, int acknowledged, int flags) {
        static final int FIN = 0x01;
        static final int SYN = 0x02;
        static final int RST = 0x04;
        static final int PSH = 0x08;
        static final int ACK = 0x10;

        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    /** Our own traces show where each message ended, even one that its sender left unfinished. */
    boolean endsMessage() {
        return origin.sender() != Sender.UNSTATED && (tcp == null || tcp.has(Tcp.PSH));
    }
}
