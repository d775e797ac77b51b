package org.mcxbdd.offline;

import java.util.List;
import java.util.Set;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;

/** What a message shows, by itself, of who made the request that it is or answers. */
enum Clue {
    UE,
    NETWORK,
    /** It is between two nodes of the network, where no UE would see it. */
    CORE,
    NONE;

    private static final Set<String> ASKED_BY_UE = Set.of("REGISTER", "PUBLISH", "SUBSCRIBE", "REFER");

    /** The P-CSCF takes most of these out, and sends none of them to a UE (RFC 3325, RFC 3329, RFC 6050, RFC 7315). */
    private static final List<String> UE_HEADERS = List.of(
            "P-Preferred-Identity",
            "P-Preferred-Service",
            "P-Access-Network-Info",
            "Security-Client",
            "Security-Verify");

    private static final List<String> NETWORK_HEADERS =
            List.of("P-Asserted-Identity", "P-Asserted-Service", "P-Called-Party-ID");

    /** {@code forwarded} says whether the message has passed a proxy, as more than one Via shows. */
    static Clue in(SipMessage message, boolean forwarded) {
        Headers headers = message.headers();
        boolean forServer = ASKED_BY_UE.contains(message.method());
        if (headers.has("P-Charging-Vector")
                || (forwarded && (forServer || (message.isRequest() && headers.has("Route"))))) {
            return CORE;
        }
        if (forwarded) {
            return NETWORK;
        }
        boolean byUe = UE_HEADERS.stream().anyMatch(headers::has);
        boolean byNetwork = NETWORK_HEADERS.stream().anyMatch(headers::has)
                || headers.item("Contact")
                        .flatMap(contact -> contact.parameter("isfocus"))
                        .isPresent();
        if (message.isResponse()) {
            boolean challenges = message.status() == 401 || message.status() == 407;
            if (forServer || challenges || (byNetwork && !byUe)) {
                return UE;
            }
            return byUe || message.method().equals("NOTIFY") ? NETWORK : NONE;
        }
        if (message.isRequest("REGISTER") && message.body().part("message/sip").isPresent()) {
            // A third-party registration (TS 24.229 5.4.1.7).
            return CORE;
        }
        if (byUe || forServer) {
            return UE;
        }
        return byNetwork || headers.has("Record-Route") || message.isRequest("NOTIFY") ? NETWORK : NONE;
    }

    /** Of a control message, who sent it: most types go one way only, and an acknowledgement names its source. */
    static Clue in(ControlMessage message) {
        ControlType type = message.type().orElse(null);
        if (type == null) {
            return NONE;
        }
        return switch (type) {
            case FLOOR_REQUEST, FLOOR_RELEASE, FLOOR_QUEUE_POSITION_REQUEST, UNICAST_MEDIA_FLOW_CONTROL, ACKNOWLEDGE ->
                UE;
            case FLOOR_ACK, TRANSMISSION_CONTROL_ACK ->
                message.values(ControlField.SOURCE).stream()
                        .map(source -> source.equals("0") ? UE : NETWORK)
                        .findFirst()
                        .orElse(NONE);
            case QUEUED_FLOOR_REQUESTS -> NONE;
            default ->
                type.application().equals("MCV0") ? UE : type.application().equals("MCV2") ? NONE : NETWORK;
        };
    }
}
