package org.mcxbdd.codec.capture;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import org.mcxbdd.codec.Bytes;

/** Reads packet headers in network order. Each method throws IndexOutOfBoundsException past the captured bytes. */
final class Octets {
    private Octets() {}

    static int u8(ByteBuffer data, int at) {
        return data.get(at) & 0xff;
    }

    static int u16(ByteBuffer data, int at) {
        return data.getShort(at) & 0xffff;
    }

    static ByteBuffer after(ByteBuffer data, int at) {
        return data.slice(at, data.limit() - at);
    }

    static Bytes bytes(ByteBuffer data) {
        return Bytes.of(data.array(), data.arrayOffset(), data.arrayOffset() + data.limit());
    }

    static InetAddress address(ByteBuffer data, int at, int length) {
        byte[] address = new byte[length];
        data.get(at, address);
        try {
            return InetAddress.getByAddress(address);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("An address has 4 or 16 bytes", e);
        }
    }
}
