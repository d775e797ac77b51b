package org.mcxbdd.evidence.trace;

import java.net.InetAddress;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.journal.Hop;

/** The two addresses of a hop, in one family as an IP header needs them. */
record Addresses(Bytes source, Bytes destination) {
    private static final int IPV4_BYTES = 4;
    private static final Bytes IPV4_MAPPED = Bytes.ofHex("00000000 00000000 0000ffff");

    /** A socket of both families can report one address of each; the IPv4 one is then mapped (RFC 4291 2.5.5.2). */
    static Addresses of(Hop hop) {
        Bytes source = Bytes.of(address(hop.source()).getAddress());
        Bytes destination = Bytes.of(address(hop.destination()).getAddress());
        return source.length() == destination.length()
                ? new Addresses(source, destination)
                : new Addresses(asIpv6(source), asIpv6(destination));
    }

    static InetAddress address(Hop.Endpoint endpoint) {
        return Hosts.literal(endpoint.address())
                .orElseThrow(() -> new IllegalArgumentException(endpoint.address() + " is not an IP address"));
    }

    boolean isIpv4() {
        return source.length() == IPV4_BYTES;
    }

    private static Bytes asIpv6(Bytes address) {
        return address.length() == IPV4_BYTES ? IPV4_MAPPED.plus(address) : address;
    }
}
