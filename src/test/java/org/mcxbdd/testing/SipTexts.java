package org.mcxbdd.testing;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.SipMessage;

/** Small SIP messages from text blocks, for the tests of the decoders and of the elements. */
public final class SipTexts {
    public static final String SDP = """
            v=0
            o=ann 12345678901234567890 1 IN IP4 127.0.0.1
            s=-
            c=IN IP4 127.0.0.1
            t=0 0
            a=ice-lite
            m=audio 5004 RTP/AVP 99 101
            i=speech
            b=AS:38
            a=rtpmap:99 AMR-WB/16000/1
            a=fmtp:99 mode-change-capability=2; max-red=0
            a=rtpmap:101 telephone-event/16000
            a=ptime:20
            m=application 5006 udp MCPTT
            c=IN IP6 0:0:0:0:0:0:0:1
            a=fmtp:MCPTT mc_priority=5;mc_granted
            """;

    private SipTexts() {}

    /** LF becomes CRLF, and each character is one byte. */
    public static Bytes crlf(String text) {
        return Bytes.ofLatin1(text.replace("\n", "\r\n"));
    }

    /** A request with these header lines and nothing else. */
    public static SipMessage request(String... lines) {
        String headers = lines.length == 0 ? "" : String.join("\r\n", lines) + "\r\n";
        return SipMessage.parse(Bytes.ofUtf8("MESSAGE sip:server@mcx.example SIP/2.0\r\n" + headers + "\r\n"));
    }

    /** A request with this one document. */
    public static SipMessage carrying(String type, String content) {
        return request().withBody(Body.of(Part.of(type, Bytes.ofUtf8(content))));
    }

    /** A well-formed MCPTT request with lists, parameters, SDP, three XML documents and a binary part. */
    public static SipMessage rich() {
        String content = "--b\nContent-Type: application/sdp\n\n" + SDP + """

                --b
                Content-Type: application/vnd.3gpp.mcptt-info+xml

                <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><session-type>private</session-type>\
                <mcptt-request-uri type="Normal"><mcpttURI>sip:bea@mcx.example</mcpttURI></mcptt-request-uri>\
                <anyExt><request-type>group-selection-change-request</request-type></anyExt></mcptt-Params></mcpttinfo>
                --b
                Content-Type: application/pidf+xml

                <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:a="urn:3gpp:ns:mcpttPresInfo:1.0" \
                entity="sip:ann@mcx.example"><tuple id="urn:uuid:1"><status><a:affiliation group="sip:g@mcx.example"/>\
                </status></tuple><a:p-id>7</a:p-id></presence>
                --b
                Content-Type: application/resource-lists+xml
                Content-ID: <list@mcx.example>

                <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list>\
                <entry uri="sip:bea@mcx.example?Answer-Mode=Auto&amp;Subject=two%20words"/></list></resource-lists>
                --b
                Content-Type: application/vnd.3gpp.mcdata-payload

                \3\1x\0\3\1Hi
                --b--
                """;
        String head = """
                INVITE sip:server@mcx.example;transport=tcp SIP/2.0
                Via: SIP/2.0/TCP 127.0.0.1:5080;branch=z9hG4bK1;rport, SIP/2.0/UDP [::1];branch=z9hG4bK0
                Max-Forwards: 70
                Route: <sip:first.example;lr>, <sip:second.example;lr>
                From: "Ann, A." <sip:ann@mcx.example>;tag=a1
                To: sip:server@mcx.example
                Call-ID: c1@127.0.0.1
                CSeq: 1 INVITE
                Contact: <sip:ann@127.0.0.1:5080>;audio;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3Aa,urn%3Aurn-7%3Ab"
                Accept-Contact: *;+g.3gpp.mcptt;require;explicit
                Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3Aa";require;explicit
                Supported: timer, norefersub
                Session-Expires: 1800;refresher=uac
                Expires: 4294967295
                User-Agent: Example/1.0 (test)
                Content-Type: multipart/mixed;boundary=b
                """;
        return SipMessage.parse(crlf(head + "Content-Length: " + crlf(content).length() + "\n\n" + content));
    }
}
