package org.mcxbdd.codec.radio;

import java.net.Inet4Address;
import java.net.InetAddress;
import org.mcxbdd.codec.Bytes;

/** The NAS messages of TS 24.301 clause 8. The cell has no keys: nothing is ciphered, and every MAC is zero. */
public final class Nas {
    private static final int SESSION_MANAGEMENT = 2;
    private static final int MOBILITY_MANAGEMENT = 7;
    private static final int PROTECTED_AND_CIPHERED = 2;
    private static final int SERVICE_REQUEST_HEADER = 12;
    private static final int NO_TRANSACTION = 0;
    private static final int FIRST_TRANSACTION = 1;
    private static final int REGULAR_DEACTIVATION = 36;
    private static final int PDN_IPV4 = 1;
    private static final int PDN_IPV6 = 2;
    private static final int RATE_64_KBPS = 0x40;
    private static final int IP_TCP = 6;
    private static final int IP_UDP = 17;

    private Nas() {}

    /** 8.2.25: key set 0, the low five bits of the uplink count, and the short MAC. */
    public static Bytes serviceRequest(int count) {
        return octets(halves(SERVICE_REQUEST_HEADER, MOBILITY_MANAGEMENT), count & 0x1f, 0, 0);
    }

    /** 9.1: the security header that every session management message travels in. */
    public static Bytes secured(int count, Bytes plain) {
        return octets(halves(PROTECTED_AND_CIPHERED, MOBILITY_MANAGEMENT), 0, 0, 0, 0, count)
                .plus(plain);
    }

    /** 8.3.6. The access point name has one label. */
    public static Bytes activateDefaultBearer(EpsBearer bearer, String accessPoint, InetAddress ue) {
        return header(bearer, FIRST_TRANSACTION, 0xc1)
                .plus(withLength(quality(bearer)))
                .plus(withLength(withLength(Bytes.ofUtf8(accessPoint))))
                .plus(withLength(pdnAddress(ue)));
    }

    /** 8.3.4. */
    public static Bytes defaultBearerAccept(EpsBearer bearer) {
        return header(bearer, NO_TRANSACTION, 0xc2);
    }

    /** 8.3.3. */
    public static Bytes activateDedicatedBearer(EpsBearer bearer, EpsBearer linked) {
        return header(bearer, NO_TRANSACTION, 0xc5)
                .plus(octets(linked.id()))
                .plus(withLength(quality(bearer)))
                .plus(withLength(trafficFlowTemplate(bearer)));
    }

    /** 8.3.1. */
    public static Bytes dedicatedBearerAccept(EpsBearer bearer) {
        return header(bearer, NO_TRANSACTION, 0xc6);
    }

    /** 8.3.12. */
    public static Bytes deactivateBearer(EpsBearer bearer) {
        return header(bearer, NO_TRANSACTION, 0xcd).plus(octets(REGULAR_DEACTIVATION));
    }

    /** 8.3.11. */
    public static Bytes deactivateBearerAccept(EpsBearer bearer) {
        return header(bearer, NO_TRANSACTION, 0xce);
    }

    private static Bytes header(EpsBearer bearer, int transaction, int messageType) {
        return octets(halves(bearer.id(), SESSION_MANAGEMENT), transaction, messageType);
    }

    /** 9.9.4.3: the QCI, then the maximum and the guaranteed rate of each direction where it has them. */
    private static Bytes quality(EpsBearer bearer) {
        return bearer.isGuaranteed()
                ? octets(bearer.qci(), RATE_64_KBPS, RATE_64_KBPS, RATE_64_KBPS, RATE_64_KBPS)
                : octets(bearer.qci());
    }

    /** 9.9.4.9: of an IPv6 address, only the interface identifier is sent. */
    private static Bytes pdnAddress(InetAddress ue) {
        Bytes address = Bytes.of(ue.getAddress());
        return ue instanceof Inet4Address
                ? octets(PDN_IPV4).plus(address)
                : octets(PDN_IPV6).plus(address.slice(8, 16));
    }

    /** TS 24.008 10.5.6.12: one filter, for UDP on a voice or video bearer and for TCP on a data bearer. */
    private static Bytes trafficFlowTemplate(EpsBearer bearer) {
        int createWithOneFilter = 0x21;
        int bidirectional = 3;
        int protocolComponent = 0x30;
        // The identifier and the precedence must differ between the bearers of one connection.
        return octets(createWithOneFilter, halves(bidirectional, bearer.radioBearer()), bearer.id())
                .plus(withLength(octets(protocolComponent, bearer.isGuaranteed() ? IP_UDP : IP_TCP)));
    }

    private static int halves(int high, int low) {
        return (high << 4) | low;
    }

    private static Bytes withLength(Bytes value) {
        return octets(value.length()).plus(value);
    }

    private static Bytes octets(int... values) {
        byte[] octets = new byte[values.length];
        for (int index = 0; index < values.length; index++) {
            octets[index] = (byte) values[index];
        }
        return Bytes.of(octets);
    }
}
