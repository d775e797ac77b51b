package org.mcxbdd.codec.capture;

import java.net.InetAddress;
import java.nio.ByteBuffer;

/**
 * The payload of an IP packet.
 *
 * @param missing how many further bytes it had, which the capture lacks
 */
record IpPacket(
        Frame frame, InetAddress source, InetAddress destination, int protocol, ByteBuffer payload, int missing) {
    IpPacket carrying(int innerProtocol, ByteBuffer inner, int lacking) {
        return new IpPacket(frame, source, destination, innerProtocol, inner, lacking);
    }
}
