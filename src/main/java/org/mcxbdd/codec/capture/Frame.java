package org.mcxbdd.codec.capture;

import java.nio.ByteBuffer;

/**
 * One packet of a capture file.
 *
 * @param tls whether one of our own traces marks it as the clear text of TLS
 */
record Frame(long number, int linkType, ByteBuffer data, Sender sender, boolean tls) {
    /** Far above any snapshot length; a longer record is damage. */
    static final int LONGEST = 16 << 20;

    Flow.Carrier stream() {
        return tls ? Flow.Carrier.TLS : Flow.Carrier.TCP;
    }
}
