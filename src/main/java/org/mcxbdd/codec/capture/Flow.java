package org.mcxbdd.codec.capture;

import java.net.InetSocketAddress;

/** One direction between two ports. Inside a tunnel, these are the inner addresses. */
public record Flow(InetSocketAddress source, InetSocketAddress destination, Carrier carrier) {
    /** What the payload travelled in. */
    public enum Carrier {
        UDP,
        TCP,
        /** Clear text that one of our own traces marks as having crossed TLS. */
        TLS,
        /** Exported by Wireshark, which does not say whether it took TLS off. */
        TCP_OR_TLS
    }

    Flow reversed() {
        return new Flow(destination, source, carrier);
    }
}
