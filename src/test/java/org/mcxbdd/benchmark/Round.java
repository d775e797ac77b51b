package org.mcxbdd.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.testing.Wire;

/** Twenty messages between one UE and its server: registration, affiliation, short data and a call. All conform. */
public final class Round {
    public static final String SERVER = "192.0.2.1:5060";

    private static final String SERVER_FLOOR = "192.0.2.1:60354";
    private static final String ICSI = "urn:urn-7:3gpp-service.ims.icsi.";
    private static final String PSI = "sip:server@example.org";
    private static final String SESSION = "sip:session@192.0.2.1";
    private static final String CLIENT_ID = "urn:uuid:0a0b0c0d-1111-4111-8111-111111111111";
    private static final String MULTIPART = "multipart/mixed;boundary=next";
    private static final String INFO_TYPE = "application/vnd.3gpp.mcptt-info+xml";

    /** One message, and the two ends of its way. */
    public record Sent(String from, String to, Message message) {
        public Bytes packet() {
            return Wire.udp(from, to, message.bytes());
        }
    }

    private final List<Sent> sent = new ArrayList<>();
    private final String host;
    private final String socket;
    private final String user;
    private final String id;

    private Round(String host, int port, long number) {
        this.host = host;
        this.socket = host + ":" + port;
        this.user = "sip:user-" + host + "-" + port + "@example.org";
        this.id = "r" + number;
    }

    /** The UE is at this host and port. Rounds of different numbers share no transaction or dialog. */
    public static List<Sent> of(String host, int port, long number) {
        Round round = new Round(host, port, number);
        round.register();
        round.affiliate();
        round.sendShortData();
        round.call();
        return List.copyOf(round.sent);
    }

    private void register() {
        String headers = "Contact: <sip:ue@" + socket + ">;audio;" + tags("mcptt")
                + "\nExpires: 600000\nSupported: path, timer\n"
                + "Authorization: Digest username=\"user\", realm=\"example.org\", nonce=\"\", uri=\"sip:example.org\", response=\"\"\n";
        answer(
                request("REGISTER", "sip:example.org", "<" + user + ">", "reg", 1, headers, ""),
                "200 OK",
                "Expires: 600000\n",
                "");
    }

    private void affiliate() {
        String presence = "Event: presence\nExpires: 4294967295\nAccept: application/pidf+xml\nP-Preferred-Service: "
                + ICSI + "mcptt\n";
        String info = info("<mcptt-request-uri><mcpttURI>" + user + "</mcpttURI></mcptt-request-uri>");
        String pidf = """
                <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:p="urn:3gpp:ns:mcpttPresInfo:1.0" entity="%s">
                  <tuple id="%s"><status><p:affiliation group="sip:group@example.org"/></status></tuple>
                  <p:p-id>%s</p:p-id>
                </presence>""".formatted(user, CLIENT_ID, id);
        String contact = "Contact: <sip:ue@" + socket + ">\n";
        SipMessage subscribe =
                initial("SUBSCRIBE", "sub", presence + contact + type(MULTIPART), parts(INFO_TYPE, info));
        answer(subscribe, "200 OK", "Expires: 4294967295\nContact: <" + SESSION + ">\n", "");
        SipMessage notify = sip(
                "NOTIFY sip:ue@" + socket + " SIP/2.0\nVia: SIP/2.0/UDP " + SERVER + ";branch=z9hG4bKn" + id
                        + "\nFrom: <" + PSI + ">;tag=s" + id + "\nTo: <" + user + ">;tag=sub" + id + "\nCall-ID: sub-"
                        + id
                        + "\nP-Asserted-Service: " + ICSI
                        + "mcptt\nCSeq: 1 NOTIFY\nMax-Forwards: 67\nEvent: presence\nSubscription-State: active\nContact: <"
                        + SESSION + ">\n"
                        + type("application/pidf+xml"),
                pidf);
        sent.add(new Sent(SERVER, socket, notify));
        sent.add(new Sent(socket, SERVER, response(notify, "200 OK", "", "")));
        answer(
                initial(
                        "PUBLISH",
                        "pub",
                        presence + type(MULTIPART),
                        parts(INFO_TYPE, info, "application/pidf+xml", pidf)),
                "200 OK",
                "SIP-ETag: " + id + "\n",
                "");
    }

    private void sendShortData() {
        String info =
                "<mcdatainfo xmlns=\"urn:3gpp:ns:mcdataInfo:1.0\"><mcdata-Params><request-type>one-to-one-sds</request-type></mcdata-Params></mcdatainfo>";
        String list =
                "<resource-lists xmlns=\"urn:ietf:params:xml:ns:resource-lists\"><list><entry uri=\"sip:b@example.org\"/></list></resource-lists>";
        String signalling = Bytes.ofHex("01 006553f100" + "11".repeat(16) + "22".repeat(16) + "81")
                .latin1();
        // The payload's length is the byte of a line feed.
        String payload = Bytes.ofHex("03 01 78 000a 01").latin1() + "On my way";
        String body = parts(
                "application/vnd.3gpp.mcdata-info+xml",
                info,
                "application/resource-lists+xml",
                list,
                McdataMessage.SIGNALLING_TYPE,
                signalling,
                McdataMessage.PAYLOAD_TYPE,
                payload);
        answer(initial("MESSAGE", "sds", preferences("mcdata.sds") + type(MULTIPART), body), "202 Accepted", "", "");
    }

    private void call() {
        String info = info(
                "<session-type>prearranged</session-type>\r\n<mcptt-request-uri><mcpttURI>sip:group@example.org</mcpttURI></mcptt-request-uri>\r\n"
                        + "<mcptt-client-id><mcpttString>" + CLIENT_ID + "</mcpttString></mcptt-client-id>");
        String headers = preferences("mcptt") + "Contact: <sip:ue@" + socket + ">;audio;" + tags("mcptt")
                + "\nSupported: timer\nSession-Expires: 1800\n" + "Accept: application/sdp, " + INFO_TYPE
                + "\nAnswer-Mode: Auto\n" + type(MULTIPART);
        SipMessage invite =
                initial("INVITE", "call", headers, parts("application/sdp", sdp(host, 40_000), INFO_TYPE, info));
        answer(invite, "100 Trying", "", "");
        answer(
                invite,
                "200 OK",
                "Contact: <" + SESSION + ">;isfocus\n" + type("application/sdp"),
                sdp("192.0.2.1", 60_350));
        String server = "<" + PSI + ">;tag=s" + id;
        request("ACK", SESSION, server, "call", 1, "", "");
        for (ControlType type : List.of(
                ControlType.FLOOR_REQUEST,
                ControlType.FLOOR_GRANTED,
                ControlType.FLOOR_RELEASE,
                ControlType.FLOOR_IDLE)) {
            ControlMessage control = ControlMessage.of(type, 1).with(ControlField.FLOOR_INDICATOR, "0x8000");
            boolean fromUe = type == ControlType.FLOOR_REQUEST || type == ControlType.FLOOR_RELEASE;
            sent.add(
                    fromUe
                            ? new Sent(host + ":40004", SERVER_FLOOR, control)
                            : new Sent(SERVER_FLOOR, host + ":40004", control));
        }
        answer(request("BYE", SESSION, server, "call", 2, "", ""), "200 OK", "", "");
    }

    private static String sdp(String address, int port) {
        return String.join(
                "\r\n",
                "v=0",
                "o=- 1 1 IN IP4 " + address,
                "s=-",
                "c=IN IP4 " + address,
                "b=AS:38",
                "t=0 0",
                "m=audio " + port + " RTP/AVP 99",
                "i=speech",
                "b=AS:38",
                "a=rtpmap:99 AMR-WB/16000",
                "a=fmtp:99 mode-change-capability=2;max-red=0",
                "a=ptime:20",
                "a=maxptime:240",
                "m=application " + (port + 4) + " udp MCPTT",
                "a=fmtp:MCPTT mc_priority=3;mc_granted",
                "");
    }

    private static String info(String parameters) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\">\r\n<mcptt-Params>\r\n"
                + parameters + "\r\n</mcptt-Params>\r\n</mcpttinfo>";
    }

    private static String parts(String... typesAndContents) {
        StringBuilder body = new StringBuilder();
        for (int at = 0; at < typesAndContents.length; at += 2) {
            body.append(
                    "--next\r\nContent-Type: " + typesAndContents[at] + "\r\n\r\n" + typesAndContents[at + 1] + "\r\n");
        }
        return body + "--next--\r\n";
    }

    private static String type(String type) {
        return "Content-Type: " + type + "\n";
    }

    private static String tags(String service) {
        return "+g.3gpp." + service + ";+g.3gpp.icsi-ref=\"" + (ICSI + service).replace(":", "%3A") + "\"";
    }

    private static String preferences(String service) {
        return Stream.of(tags(service).split(";"))
                        .map(tag -> "Accept-Contact: *;" + tag + ";require;explicit\n")
                        .collect(Collectors.joining())
                + "P-Preferred-Service: " + ICSI + service + "\n";
    }

    private SipMessage initial(String method, String name, String headers, String body) {
        return request(method, PSI, "<" + PSI + ">", name, 1, "Route: <sip:" + SERVER + ";lr>\n" + headers, body);
    }

    private SipMessage request(
            String method, String uri, String to, String name, int sequence, String headers, String body) {
        SipMessage request = sip(
                method + " " + uri + " SIP/2.0\nVia: SIP/2.0/UDP " + socket + ";branch=z9hG4bK" + method + id
                        + "\nFrom: <" + user + ">;tag=" + name + id
                        + "\nTo: " + to + "\nCall-ID: " + name + "-" + id + "\nCSeq: " + sequence + " " + method
                        + "\nMax-Forwards: 70\nP-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001\n"
                        + headers,
                body);
        sent.add(new Sent(socket, SERVER, request));
        return request;
    }

    private void answer(SipMessage request, String status, String headers, String body) {
        sent.add(new Sent(SERVER, socket, response(request, status, headers, body)));
    }

    private SipMessage response(SipMessage request, String status, String headers, String body) {
        StringBuilder head = new StringBuilder("SIP/2.0 " + status + "\n");
        for (String name : List.of("Via", "From", "To", "Call-ID", "CSeq")) {
            String value = request.headers().first(name).orElseThrow();
            boolean tagDue = name.equals("To") && !value.contains(";tag=") && !status.startsWith("100");
            head.append(name + ": " + value + (tagDue ? ";tag=s" + id : "") + "\n");
        }
        return sip(head + headers, body);
    }

    private static SipMessage sip(String head, String body) {
        return SipMessage.parse(
                Bytes.ofLatin1((head + "Content-Length: " + body.length() + "\n\n").replace("\n", "\r\n") + body));
    }
}
