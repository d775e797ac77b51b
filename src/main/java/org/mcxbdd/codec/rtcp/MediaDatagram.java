package org.mcxbdd.codec.rtcp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mcxbdd.codec.Bytes;

/**
 * A datagram on a media port, told apart by its first octets (RFC 7983, RFC 5761 4).
 *
 * @param controls the control messages in it; without any, it is background traffic
 */
public record MediaDatagram(List<ControlMessage> controls, String summary) {
    private static final int RTCP_HEADER = 4;
    private static final int RTP_HEADER = 12;

    public static MediaDatagram read(Bytes datagram) {
        if (isRtcp(datagram)) {
            return readCompound(datagram);
        }
        boolean rtp = datagram.length() >= RTP_HEADER && datagram.at(0) >> 6 == 2;
        return new MediaDatagram(List.of(), rtp ? "RTP" : Stun.summary(datagram).orElse("unknown datagram"));
    }

    private static MediaDatagram readCompound(Bytes datagram) {
        List<ControlMessage> controls = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        int at = 0;
        while (at < datagram.length()) {
            int stated = at + ControlMessage.statedLength(datagram, at);
            // Octets that start no further packet stay with this one, whose length is then wrong.
            int end = isRtcp(datagram, stated) ? stated : datagram.length();
            if (ControlMessage.startsAt(datagram, at)) {
                ControlMessage control = ControlMessage.decode(datagram.slice(at, end));
                controls.add(control);
                names.add(control.summary());
            } else {
                names.add(nameOf(datagram.at(at + 1)));
            }
            at = end;
        }
        return new MediaDatagram(List.copyOf(controls), String.join(", ", names));
    }

    public static boolean isRtcp(Bytes datagram) {
        return isRtcp(datagram, 0);
    }

    private static boolean isRtcp(Bytes datagram, int at) {
        return at + RTCP_HEADER <= datagram.length()
                && datagram.at(at) >> 6 == 2
                && datagram.at(at + 1) >= 192
                && datagram.at(at + 1) <= 223;
    }

    private static String nameOf(int packetType) {
        return switch (packetType) {
            case 200 -> "RTCP sender report";
            case 201 -> "RTCP receiver report";
            case 202 -> "RTCP source description";
            case 203 -> "RTCP BYE";
            case ControlMessage.APP -> "RTCP APP";
            default -> "RTCP type " + packetType;
        };
    }
}
