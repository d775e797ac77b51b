package org.mcxbdd.testing;

import org.mcxbdd.codec.Bytes;

/** The bytes of the messages in the sample records. */
public final class Packets {
    static final String USER = "sip:mcptt-userA-id@mcptt-op.gov";

    private Packets() {}

    /** A SIP request. Each of {@code headers} ends in CRLF. */
    public static Bytes request(String method, String headers, Bytes body) {
        return Bytes.ofUtf8(method + " sip:server@mcptt-op.gov SIP/2.0\r\n" + dialog(method, "")
                        + "Max-Forwards: 70\r\n" + headers + "Content-Length: " + body.length() + "\r\n\r\n")
                .plus(body);
    }

    static Bytes response(String status, String method) {
        return Bytes.ofUtf8("SIP/2.0 " + status + "\r\n" + dialog(method, ";tag=s1") + "Content-Length: 0\r\n\r\n");
    }

    private static String dialog(String method, String toTag) {
        return "Via: SIP/2.0/UDP 127.0.0.1:41000;branch=z9hG4bK" + method + "\r\n"
                + "From: <" + USER + ">;tag=u1\r\n"
                + "To: <sip:server@mcptt-op.gov>" + toTag + "\r\n"
                + "Call-ID: " + method + "@127.0.0.1\r\n"
                + "CSeq: 1 " + method + "\r\n";
    }

    static Bytes invite() {
        return request(
                "INVITE",
                "Content-Type: application/sdp\r\n",
                Bytes.ofUtf8("v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\ns=-\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n"
                        + "m=message 41002 TCP/MSRP *\r\na=path:msrp://127.0.0.1:41002/ue;tcp\r\n"));
    }

    static Bytes subscribe(String expires) {
        return request(
                "SUBSCRIBE",
                "Event: presence\r\nExpires: " + expires + "\r\nContent-Type: application/vnd.3gpp.mcptt-info+xml\r\n",
                Bytes.ofUtf8("<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\"><mcptt-Params>"
                        + "<mcptt-request-uri type=\"Normal\"><mcpttURI>" + USER + "</mcpttURI></mcptt-request-uri>"
                        + "</mcptt-Params></mcpttinfo>"));
    }

    /** A MESSAGE with a binary SDS signalling payload and a data payload that says "Hello". */
    static Bytes sds() {
        String part = "--b\r\nContent-Type: application/vnd.3gpp.mcdata-";
        Bytes body = Bytes.ofUtf8(part + "signalling\r\n\r\n")
                .plus(Bytes.ofHex("01 0069a55898 00112233445546778899aabbccddeeff ffeeddccbbaa49888766554433221100 81"))
                .plus(Bytes.ofUtf8("\r\n" + part + "payload\r\n\r\n"))
                .plus(Bytes.ofHex("03 01 78 0006 01 48656c6c6f"))
                .plus(Bytes.ofUtf8("\r\n--b--\r\n"));
        return request("MESSAGE", "Content-Type: multipart/mixed;boundary=b\r\n", body);
    }

    static Bytes msrpSend() {
        return Bytes.ofUtf8("MSRP a786hjs2 SEND\r\nTo-Path: msrp://127.0.0.1:42002/ss;tcp\r\n"
                + "From-Path: msrp://127.0.0.1:41002/ue;tcp\r\nMessage-ID: 87652491\r\nByte-Range: 1-0/0\r\n"
                + "-------a786hjs2$\r\n");
    }

    static Bytes floorRequest() {
        return Bytes.ofHex("80cc0003 0000002a 4d435054 00020500");
    }
}
