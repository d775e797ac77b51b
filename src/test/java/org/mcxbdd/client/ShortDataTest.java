package org.mcxbdd.client;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.client.Rig.GROUP;
import static org.mcxbdd.client.Rig.USER_B;
import static org.mcxbdd.client.Rig.header;
import static org.mcxbdd.client.Rig.mixed;
import static org.mcxbdd.client.Rig.wrapped;
import static org.mcxbdd.environment.Service.MCDATA;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.msrp.MsrpFramer;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.DriverSettings.SipTransport;

class ShortDataTest {
    private static final String IDS = "006553f100" + "11".repeat(16) + "22".repeat(16);
    private static final Part SIGNALLING = Part.of(McdataMessage.SIGNALLING_TYPE, Bytes.ofHex("01" + IDS + "81"));
    private static final Part HELLO = Part.of(McdataMessage.PAYLOAD_TYPE, Bytes.ofHex("03 01 78 0006 01 48656c6c6f"));

    private static String signalling(Body body) {
        return body.part(McdataMessage.SIGNALLING_TYPE).orElseThrow().content().hex();
    }

    private static Part deliveryOf(Body sent) {
        return SIGNALLING.withContent(Bytes.ofHex("0502" + signalling(sent).substring(2, 76)));
    }

    @Test
    void sendsTextAndLearnsOfItsDelivery() throws Exception {
        try (Rig rig = Rig.registered(MCDATA)) {
            rig.act("send-sds", "user=" + USER_B, "text=Hello", "disposition=delivery-and-read");
            SipMessage message = rig.server.expect("MESSAGE");
            assertThat(message.toString(), containsString("<request-type>one-to-one-sds<"));
            assertTrue(signalling(message.body()).matches("01.{74}83"));
            assertEquals(Optional.of(HELLO), message.body().part(McdataMessage.PAYLOAD_TYPE));
            rig.server.answer(message, 202);

            rig.server.start("MESSAGE", mixed(deliveryOf(message.body())));
            rig.server.expect(200);
            assertTrue(rig.ask("sds-delivered"));
        }
    }

    @Test
    void namesAFileInTheSignalling() throws Exception {
        try (Rig rig = Rig.registered(MCDATA)) {
            rig.act("send-file", "group=" + GROUP, "url=http://h/f");
            SipMessage message = rig.server.expect("MESSAGE");
            assertEquals("urn:urn-7:3gpp-service.ims.icsi.mcdata.fd", header(message, "P-Preferred-Service"));
            assertTrue(signalling(message.body()).matches("02.{74}78000b04687474703a2f2f682f66"));
        }
    }

    @Test
    void reportsTheDeliveryOfAGroupMessageToItsSender() throws Exception {
        try (Rig rig = Rig.registered(MCDATA)) {
            Part info = rig.info(wrapped("calling-user-id", USER_B) + wrapped("calling-group-id", GROUP));
            rig.server.start("MESSAGE", mixed(info, SIGNALLING, HELLO));
            rig.server.expect(200);
            SipMessage notification = rig.server.expect("MESSAGE");
            assertTrue(signalling(notification.body()).matches("0502.{10}1{32}2{32}"));
            assertThat(notification.toString(), containsString("<entry uri=\"" + USER_B));
            assertThat(notification.toString(), containsString("<mcdataURI>" + GROUP));
            assertTrue(rig.ask("sds-received", "text=Hello"));
        }
    }

    @Test
    void exchangesShortDataOverMsrpAndClosesTheConnectionWhenTheSessionIsOver() throws Exception {
        try (Rig rig = new Rig(MCDATA, SipTransport.UDP).register("trying=no");
                ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            listener.setSoTimeout(Peer.PATIENCE_MILLIS);
            rig.act("open-session");
            SipMessage invite = rig.server.expect("INVITE");
            String path = "msrp://cf.invalid:" + listener.getLocalPort() + "/s;tcp";
            Sdp answer =
                    Sdp.of(List.of("v=0", "m=message " + listener.getLocalPort() + " TCP/MSRP *", "a=path:" + path));
            rig.server.answer(invite, 200, Body.of(Part.of(Sdp.TYPE, answer.encode())));
            rig.server.expect("ACK");
            rig.act("start-sds-session", "user=" + USER_B);
            rig.server.answer(rig.server.expect("REFER"), 200);
            report(rig, invite, "establish-success");

            try (Socket msrp = listener.accept()) {
                msrp.setSoTimeout(Peer.PATIENCE_MILLIS);
                MsrpMessage binding = next(msrp);
                assertEquals(Optional.of(path), binding.headers().first("To-Path"));
                assertEquals(Optional.of("1-0/0"), binding.headers().first("Byte-Range"));

                rig.act("send-session-sds", "text=Hello", "disposition=delivery");
                send(msrp, binding, Body.of(deliveryOf(next(msrp).body())));
                assertTrue(rig.ask("sds-delivered"));
                send(msrp, binding, mixed(SIGNALLING, HELLO));
                assertTrue(signalling(next(msrp).body()).startsWith("0502"));

                rig.act("leave-call");
                SipMessage leave = rig.server.expect("REFER");
                assertEquals(Peer.CONTACT, leave.requestUri());
                assertEquals("<sip:establish-success@cf.invalid;method=BYE>", header(leave, "Refer-To"));
                report(rig, invite, "terminated");
                assertEquals(-1, msrp.getInputStream().read());
            }
        }
    }

    private static void report(Rig rig, SipMessage invite, String state) throws IOException {
        Part info = rig.info("<anyExt><*-communication-state>" + state + "</*-communication-state></anyExt>");
        rig.server.inDialog(invite, "INVITE", Body.of(info), "Contact: <sip:" + state + "@cf.invalid>");
        SipMessage ok = rig.server.expect(200);
        assertEquals(Bytes.EMPTY, ok.content());
        rig.server.acknowledge(ok);
    }

    private static void send(Socket msrp, MsrpMessage binding, Body body) throws IOException {
        Headers headers = MsrpMessage.response(binding, 200)
                .headers()
                .plus("Message-ID", "m" + body.parts().size());
        msrp.getOutputStream()
                .write(MsrpMessage.request("abcd1234", "SEND", headers, body)
                        .bytes()
                        .toArray());
        assertEquals(200, next(msrp).status());
    }

    private static MsrpMessage next(Socket msrp) throws IOException {
        MsrpFramer framer = new MsrpFramer();
        List<MsrpMessage> read = List.of();
        while (read.isEmpty()) {
            int octet = msrp.getInputStream().read();
            assertTrue(octet >= 0, "the connection is closed");
            read = framer.feed(Bytes.of(new byte[] {(byte) octet}));
        }
        assertEquals(List.of(), read.get(0).faults());
        return read.get(0);
    }
}
