package org.mcxbdd.client;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.client.Rig.GROUP;
import static org.mcxbdd.client.Rig.header;
import static org.mcxbdd.client.Rig.sdpOf;
import static org.mcxbdd.environment.Service.MCPTT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.DriverSettings.SipTransport;

class PreEstablishedSessionTest {
    private static final ControlMessage CONNECT = ControlMessage.of(ControlType.CONNECT, 1)
            .withAck(true)
            .with(ControlField.SESSION_IDENTITY, "sip:call@cf.invalid");

    @Test
    void startsAndLeavesACallByRefer() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("open-session");
            SipMessage invite = rig.acceptInvite("mc_priority=3");
            assertEquals("application/sdp", header(invite, "Content-Type"));

            rig.act("start-call", "group=" + GROUP, "session=pre-established");
            SipMessage refer = rig.server.expect("REFER");
            Part list = refer.body().parts().get(0);
            assertEquals(Peer.CONTACT, refer.requestUri());
            assertEquals("<cid:" + list.id().orElseThrow() + ">", header(refer, "Refer-To"));
            assertThat(header(refer, "Target-Dialog"), containsString(invite.callId()));
            assertThat(Uri.unescape(list.content().utf8()).utf8(), containsString("<session-type>prearranged<"));
            rig.send(CONNECT);
            rig.expect(ControlType.ACKNOWLEDGE);
            rig.server.answer(refer, 200);
            assertTrue(rig.ask("call-established"));

            rig.act("leave-call");
            assertEquals("<sip:call@cf.invalid;method=BYE>", header(rig.server.expect("REFER"), "Refer-To"));
            rig.act("close-session");
            assertEquals(invite.callId(), rig.server.expect("BYE").callId());
        }
    }

    @Test
    void isConnectedAndDisconnectedByTheServer() throws Exception {
        try (Rig rig = Rig.registered(MCPTT, "timers.message=100ms")) {
            rig.server.expectQuiet();
            rig.act("open-session");
            rig.acceptInvite("mc_priority=3");
            rig.send(CONNECT);
            assertEquals(List.of("0"), rig.expect(ControlType.ACKNOWLEDGE).values(ControlField.REASON_CODE));
            assertTrue(rig.ask("incoming-call"));
            rig.send(ControlMessage.of(ControlType.DISCONNECT, 1).withAck(true));
            rig.expect(ControlType.ACKNOWLEDGE);
            assertThrows(DriverException.class, () -> rig.act("leave-call"));
        }
    }

    @Test
    void modifiesItByReInviteWhenSwitchedOnSo() throws Exception {
        try (Rig rig = new Rig(MCPTT, SipTransport.UDP).register("reinvite=yes")) {
            rig.act("open-session");
            SipMessage first = rig.acceptInvite("mc_priority=3");
            rig.act("modify-session");
            SipMessage second = rig.acceptInvite("mc_implicit_request");
            assertEquals(first.callId(), second.callId());
            assertThat(rig.takeControl(second), containsString("mc_implicit_request"));
        }
    }

    @Test
    void bothSidesModifyItAndEachDescriptionHasTheNextVersion() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("open-session");
            SipMessage invite = rig.acceptInvite("mc_priority=3");
            rig.act("modify-session");
            SipMessage update = rig.server.expect("UPDATE");
            assertThat(rig.takeControl(update), containsString("mc_implicit_request"));
            rig.server.answer(update, 200, Body.of(rig.sdp("mc_implicit_request")));

            rig.server.inDialog(invite, "UPDATE", Body.of(rig.sdp("mc_priority=2")));
            assertEquals("MCPTT mc_priority=2", rig.takeControl(rig.server.expect(200)));
            rig.server.inDialog(invite, "INVITE", Body.of(rig.sdp("mc_priority=3")));
            rig.server.expect(100);
            SipMessage ok = rig.server.expect(200);
            assertEquals("4", sdpOf(ok).session().values('o').get(0).split(" ", -1)[2]);
            rig.server.acknowledge(ok);
            rig.act("hang-up");
            rig.server.expect("BYE");
        }
    }
}
