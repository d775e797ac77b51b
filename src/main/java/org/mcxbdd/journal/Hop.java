package org.mcxbdd.journal;

import java.net.InetSocketAddress;
import org.mcxbdd.codec.sip.Hosts;

/** The way that a packet took, with its true addresses. */
public record Hop(Direction direction, Transport transport, Endpoint source, Endpoint destination) {
    /** An address literal, without brackets, and a port. */
    public record Endpoint(String address, int port) {
        public static Endpoint of(InetSocketAddress address) {
            return new Endpoint(Hosts.text(address.getAddress()), address.getPort());
        }

        @Override
        public String toString() {
            return Hosts.bracketed(address) + ":" + port;
        }
    }
}
