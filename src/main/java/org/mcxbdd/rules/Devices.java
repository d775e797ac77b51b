package org.mcxbdd.rules;

import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Hop;

/**
 * The UEs of a conversation. A run has one. In a capture, where one host may have several, each is known by the port of
 * its SIP, and its media by what its SDP has named; what cannot be tied to one has no history.
 */
final class Devices {
    private final boolean live;
    private final Remembered<Device> known = new Remembered<>();
    private final Remembered<String> owners = new Remembered<>();

    Devices(boolean live) {
        this.live = live;
    }

    /** The name of the UE at this end of a message. */
    String nameOf(Message message, Direction direction, @Nullable Hop hop) {
        if (live || hop == null) {
            return "";
        }
        Hop.Endpoint ue = direction == Direction.FROM_UE ? hop.source() : hop.destination();
        String own = ue.address() + " " + ue.port();
        if (message instanceof MsrpMessage msrp) {
            return msrp.headers()
                    .first(direction == Direction.FROM_UE ? "From-Path" : "To-Path")
                    .flatMap(path -> owners.get(ue.address() + " " + path))
                    .orElse(own);
        }
        return message instanceof ControlMessage ? owners.get(own).orElse(own) : own;
    }

    Device get(String name) {
        return known.get(name).orElse(Device.UNKNOWN);
    }

    void put(String name, Device device, Sighting cause) {
        known.put(name, device, cause.message());
        if (name.isEmpty() || cause.direction() != Direction.FROM_UE) {
            return;
        }
        String address = StringUtils.substringBefore(name, ' ');
        Documents.carriedBy(cause.view()).sdp().stream()
                .flatMap(sdp -> sdp.media().stream())
                .flatMap(section -> section.kind().equals("application")
                        ? Stream.of(Integer.toString(section.port()))
                        : section.attributes("path").stream())
                .forEach(place -> owners.put(address + " " + place, name, cause.message()));
    }
}
