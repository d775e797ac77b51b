package org.mcxbdd.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.mcxbdd.testing.RawSip.part;

import java.net.Inet6Address;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Conforming messages of a {@link RawUe}, written from the tables of TS 36.579-1 with the default identities. */
public final class UeMessages {
    public static final String DOMAIN = "ims.example.org";
    public static final String PRIVATE_ID = "unit7@" + DOMAIN;
    public static final String PUBLIC_ID = "sip:" + PRIVATE_ID;
    public static final String USER_A = "sip:mcptt-userA-id@mcptt-op.gov";
    public static final String GROUP_A = "sip:mcptt-group-A@mcptt-op.gov";

    /** The assignments that tell an environment who this UE is. */
    public static final List<String> IDENTITIES = List.of(
            "px_MCX_SIP_HomeDomain_A=" + DOMAIN,
            "px_MCX_SIP_PrivateUserId_A=" + PRIVATE_ID,
            "px_MCX_SIP_PublicUserId_A_1=" + PUBLIC_ID);

    /** SDS SIGNALLING PAYLOAD: type, time, conversation id, message id, and the request for a delivery report. */
    public static final String SIGNALLING =
            octets("01 006b49d200 00ff80c3e2284a0d8a0a000d0afe7f81 f0908d2d2d004b00b1c0c1f5ff000001 81");

    /** DATA PAYLOAD with the text "Test". */
    public static final String PAYLOAD = octets("03 01 78 0005 01") + "Test";

    private static final String CLIENT_ID = "urn:uuid:3d0e8a41-6c57-4b92-8f13-a5e7c9b2d604";
    private static final String ICSI = "urn:urn-7:3gpp-service.ims.icsi.";

    private final RawUe ue;
    private int count;

    public UeMessages(RawUe ue) {
        this.ue = ue;
    }

    public static String octets(String hex) {
        return new String(HexFormat.of().parseHex(hex.replace(" ", "")), ISO_8859_1);
    }

    public String contactUri() {
        return "sip:unit7@" + host() + ":" + ue.port() + transportParameter();
    }

    /** Table 5.5.2.13-1. Each service is named as in its feature tag, such as {@code mcdata.sds}. */
    public RawSip register(String... services) {
        return request("REGISTER", "sip:" + DOMAIN)
                .with("To", "<" + PUBLIC_ID + ">")
                .plus("Contact: " + contact(services), "Expires: 600000", "Supported: path, timer");
    }

    /** The info document with which a REGISTER or a PUBLISH asks for authorisation. */
    public static String authorisation(String service) {
        return info(service, text(service, "access-token", "a.b.c") + text(service, "client-id", CLIENT_ID));
    }

    /** Table 5.5.2.11-1, for authorisation and service settings at once. */
    public RawSip authorise(String service) {
        return settings(service, authorisation(service));
    }

    /** The MCPTT settings of a client that its REGISTER has authorised. */
    public RawSip settingsOnly() {
        return settings("mcptt", info("mcptt", requestUri(USER_A) + text("mcptt", "client-id", CLIENT_ID)));
    }

    private RawSip settings(String service, String info) {
        String settings = "<poc-settings xmlns='urn:oma:params:xml:ns:poc:poc-settings'><entity id='" + CLIENT_ID
                + "'><am-settings><answer-mode>automatic</answer-mode></am-settings>"
                + "<selected-user-profile-index xmlns='urn:3gpp:mcsSettings:1.0'><user-profile-index>"
                + (service.equals("mcvideo") ? 42 : 49)
                + "</user-profile-index></selected-user-profile-index></entity></poc-settings>";
        return toServer("PUBLISH", service)
                .plus("Event: poc-settings", "Expires: 4294967295")
                .withParts(info, part("application/poc-settings+xml", settings));
    }

    /** Table 5.3.36.4-1. */
    public RawSip subscribeAlias() {
        return subscribe("<anyExt><request-type>functional-alias-status-determination</request-type></anyExt>");
    }

    /** Table 5.5.2.14-1. */
    public RawSip subscribeAffiliation() {
        return subscribe("");
    }

    private RawSip subscribe(String more) {
        return presence("SUBSCRIBE")
                .plus("Contact: <" + contactUri() + ">")
                .withParts(info("mcptt", requestUri(USER_A) + more));
    }

    /** Tables 5.5.2.11-1 and 5.5.3.5.1-1. */
    public RawSip affiliate() {
        String pidf = "<presence xmlns='urn:ietf:params:xml:ns:pidf' xmlns:a='urn:3gpp:ns:mcpttPresInfo:1.0' entity='"
                + USER_A + "'><tuple id='" + CLIENT_ID + "'><status><a:affiliation group='" + GROUP_A
                + "'/></status></tuple><a:p-id>p" + count + "</a:p-id></presence>";
        return presence("PUBLISH").withParts(info("mcptt", requestUri(USER_A)), part("application/pidf+xml", pidf));
    }

    private RawSip presence(String method) {
        return toServer(method, "mcptt").plus("Event: presence", "Expires: 4294967295", "Accept: application/pidf+xml");
    }

    /** Table 5.5.2.7.1-1: the text "Test" to user B. */
    public RawSip shortData() {
        return toServer("MESSAGE", "mcdata.sds")
                .plus(acceptContact("mcdata.sds"))
                .withParts(
                        info("mcdata", "<request-type>one-to-one-sds</request-type>"),
                        part(
                                "application/resource-lists+xml",
                                "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list>"
                                        + "<entry uri='sip:mcdata-user-B-id@mcptt-op.gov'/></list></resource-lists>"),
                        part("application/vnd.3gpp.mcdata-signalling", SIGNALLING),
                        part("application/vnd.3gpp.mcdata-payload", PAYLOAD));
    }

    /** Tables 5.5.2.5.1-1 and 5.5.3.1.1-1: a call to group A, without an implicit floor request. */
    public RawSip groupCall(int audioPort, int controlPort) {
        String address = (ue.address() instanceof Inet6Address ? "IN IP6 " : "IN IP4 ")
                + ue.address().getHostAddress();
        String sdp = String.join(
                "\r\n",
                "v=0",
                "o=- 7 7 " + address,
                "s=-",
                "c=" + address,
                "b=AS:38",
                "t=0 0",
                "m=audio " + audioPort + " RTP/AVP 97",
                "i=speech",
                "b=AS:38",
                "a=rtpmap:97 AMR-WB/16000/1",
                "a=fmtp:97 mode-change-capability=2; max-red=0",
                "a=ptime:20",
                "a=maxptime:240",
                "m=application " + controlPort + " udp MCPTT",
                "a=fmtp:MCPTT mc_priority=5;mc_granted",
                "");
        String call = "<session-type>prearranged</session-type>" + requestUri(GROUP_A)
                + text("mcptt", "client-id", CLIENT_ID);
        return toServer("INVITE", "mcptt")
                .plus(acceptContact("mcptt"))
                .plus("Contact: " + contact("mcptt"), "Supported: timer", "Session-Expires: 1800", "Answer-Mode: Auto")
                .plus("Accept: application/sdp, application/vnd.3gpp.mcptt-info+xml")
                .withParts(part("application/sdp", sdp), info("mcptt", call));
    }

    /** A request in the dialog that this 200 has made (RFC 3261 12.2.1.1). */
    public RawSip inDialog(String method, long sequence, RawSip ok) {
        List<String> route = new ArrayList<>(
                List.of(String.join(",", ok.headers("Record-Route")).split(",")));
        Collections.reverse(route);
        return request(method, ok.find("\r\nContact: *<([^>]+)>"))
                .with("From", ok.header("From"))
                .with("To", ok.header("To"))
                .with("Call-ID", ok.header("Call-ID"))
                .with("CSeq", sequence + " " + method)
                .with("Route", String.join(",", route));
    }

    /** The same request as a new transaction, with the next sequence number. */
    public RawSip again(RawSip request) {
        String[] sequence = request.header("CSeq").split(" ");
        return request.with("Via", via()).with("CSeq", (Long.parseLong(sequence[0]) + 1) + " " + sequence[1]);
    }

    /** A request outside any dialog, to the service's server. */
    public RawSip toServer(String method, String service) {
        return request(method, "sip:" + service.replaceFirst("\\..*", "") + "-server-A@mcptt-op.gov")
                .plus(
                        "Route: <sip:" + host() + ":" + ue.serverPort() + transportParameter() + ";lr>",
                        "Route: <sip:orig@scscf.3gpp.org;lr>",
                        "P-Preferred-Service: " + ICSI + service);
    }

    public RawSip request(String method, String target) {
        return RawSip.of(
                method + " " + target + " SIP/2.0",
                "Via: " + via(),
                "Max-Forwards: 70",
                "From: <" + PUBLIC_ID + ">;tag=t" + count,
                "To: <" + target + ">",
                "Call-ID: raw-" + ue.port() + "-" + count,
                "CSeq: 1 " + method,
                "P-Access-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001");
    }

    /** A MIME part with a service's info document. */
    public static String info(String service, String parameters) {
        return part(
                "application/vnd.3gpp." + service + "-info+xml",
                "<Sinfo xmlns='urn:3gpp:ns:SInfo:1.0'><S-Params>".replace("S", service)
                        + parameters
                        + "</S-Params></Sinfo>".replace("S", service));
    }

    private static String requestUri(String uri) {
        return "<mcptt-request-uri type='Normal'><mcpttURI>" + uri + "</mcpttURI></mcptt-request-uri>";
    }

    private static String text(String service, String name, String value) {
        return "<%1$s-%2$s type='Normal'><%1$sString>%3$s</%1$sString></%1$s-%2$s>".formatted(service, name, value);
    }

    private String contact(String... services) {
        String all = String.join(" ", services);
        return "<" + contactUri() + ">;+g.3gpp." + String.join(";+g.3gpp.", services) + ";" + icsiRef(services)
                + (all.matches(".*(mcptt|mcvideo).*") ? ";audio" : "")
                + (all.contains("mcvideo") ? ";video" : "")
                + (all.contains("mcdata") ? ";text" : "");
    }

    private static String[] acceptContact(String service) {
        return Stream.of("+g.3gpp." + service, icsiRef(service))
                .map(feature -> "Accept-Contact: *;" + feature + ";require;explicit")
                .toArray(String[]::new);
    }

    private static String icsiRef(String... services) {
        return Stream.of(services)
                .map(service -> (ICSI + service).replace(":", "%3A"))
                .collect(Collectors.joining(",", "+g.3gpp.icsi-ref=\"", "\""));
    }

    private String via() {
        return "SIP/2.0/" + ue.transport() + " " + host() + ":" + ue.port() + ";branch=z9hG4bK" + ++count;
    }

    private String host() {
        String literal = ue.address().getHostAddress();
        return ue.address() instanceof Inet6Address ? "[" + literal + "]" : literal;
    }

    private String transportParameter() {
        return ";transport=" + ue.transport().name().toLowerCase(Locale.ROOT);
    }
}
