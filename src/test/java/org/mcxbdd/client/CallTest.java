package org.mcxbdd.client;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.client.Rig.GROUP;
import static org.mcxbdd.client.Rig.USER_B;
import static org.mcxbdd.client.Rig.header;
import static org.mcxbdd.client.Rig.mixed;
import static org.mcxbdd.client.Rig.sdpOf;
import static org.mcxbdd.environment.Service.MCPTT;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.DriverSettings.SipTransport;

class CallTest {
    private static SipMessage call(Rig rig, String type, String mode) throws IOException {
        Part info = rig.info("<session-type>" + type + "</session-type>");
        return rig.server.start(
                "INVITE",
                mixed(rig.sdp("mc_queueing;mc_priority=3"), info),
                "Answer-Mode: " + mode,
                "Supported: 100rel, timer",
                "Session-Expires: 1800");
    }

    @Test
    void acknowledgesEachCopyOfThe200AndHangsUpInTheDialog() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("start-call", "user=" + USER_B, "commencement=manual", "floor=none");
            SipMessage invite = rig.server.expect("INVITE");
            assertEquals("Manual", header(invite, "Answer-Mode"));
            assertEquals(1, sdpOf(invite).media().size());
            rig.server.answer(invite, 180);
            SipMessage ok = rig.server.answer(invite, 200, Body.of(rig.sdp("")));
            SipMessage ack = rig.server.expect("ACK");
            rig.server.send(ok);
            assertEquals(ack.cseq(), rig.server.any().cseq());
            assertTrue(rig.ask("call-established"));

            rig.act("hang-up");
            SipMessage bye = rig.server.expect("BYE");
            assertEquals(Peer.CONTACT, bye.requestUri());
            assertEquals(header(ack, "Route"), header(bye, "Route"));
        }
    }

    @Test
    void cancelsACallThatIsStillRinging() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("start-call", "user=" + USER_B);
            SipMessage invite = rig.server.expect("INVITE");
            rig.server.answer(invite, 180);
            rig.act("hang-up");
            assertEquals(header(invite, "Via"), header(rig.server.expect("CANCEL"), "Via"));
            rig.server.answer(invite, 200, Body.of(rig.sdp("")));
            rig.server.expect("ACK");
            rig.server.expect("BYE");
        }
    }

    @ParameterizedTest
    @CsvSource({"UDP, yes", "UDP, no", "TCP, yes", "TCP, no"})
    void answersByItselfWithOrWithout100Trying(SipTransport transport, String trying) throws Exception {
        try (Rig rig = new Rig(MCPTT, transport).register("trying=" + trying)) {
            SipMessage invite = rig.server.send(call(rig, "prearranged", "Auto"));
            if (trying.equals("yes")) {
                rig.server.expect(100);
            }
            SipMessage ok = rig.server.expect(200);
            assertThat(header(ok, "Via"), not(containsString("rport")));
            assertEquals(header(invite, "Record-Route"), header(ok, "Record-Route"));
            assertEquals("1800;refresher=uas", header(ok, "Session-Expires"));
            assertEquals("MCPTT mc_priority=3", rig.takeControl(ok));
            assertEquals(List.of("97"), sdpOf(ok).media().get(0).formats());
            rig.server.acknowledge(ok);
            assertTrue(rig.ask("call-established"));

            rig.server.inDialog(ok, "BYE", Body.NONE);
            assertEquals("BYE", rig.server.expect(200).method());
        }
    }

    @Test
    void repeatsAReliable180AndItsLater200UntilEachIsAcknowledged() throws Exception {
        try (Rig rig = new Rig(MCPTT, SipTransport.UDP).register("trying=no", "reliable=yes")) {
            call(rig, "private", "Manual");
            SipMessage ringing = rig.server.expect(180);
            assertEquals("100rel", header(ringing, "Require"));
            assertEquals(ringing.toString(), rig.server.any().toString());
            rig.server.inDialog(
                    ringing, "PRACK", Body.NONE, "RAck: " + header(ringing, "RSeq") + " " + header(ringing, "CSeq"));
            assertEquals("PRACK", rig.server.expect(200).method());
            assertTrue(rig.ask("incoming-call"));

            rig.act("answer-call");
            SipMessage ok = rig.server.expect(200);
            assertEquals(ringing.tag("To"), ok.tag("To"));
            assertEquals(ok.toString(), rig.server.any().toString());
            rig.server.acknowledge(ok);
            rig.act("hang-up");
            rig.server.expect("BYE");
        }
    }

    @Test
    void repeatsAPlain180WhileItRings() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            call(rig, "private", "Manual");
            rig.server.expect(100);
            assertEquals(rig.server.expect(180).toString(), rig.server.any().toString());
        }
    }

    @Test
    void aCancelledOrDeclinedGroupCallEndsWithItsOwnStatus() throws Exception {
        try (Rig rig = new Rig(MCPTT, SipTransport.TCP).register("trying=no")) {
            SipMessage invite = call(rig, "prearranged", "Manual");
            rig.server.expect(183);
            rig.server.cancel(invite);
            assertEquals("CANCEL", rig.server.expect(200).method());
            rig.server.expect(487);

            call(rig, "prearranged", "Manual");
            rig.server.expect(183);
            rig.act("hang-up");
            assertThat(header(rig.server.expect(480), "Warning"), containsString("110 user declined"));
        }
    }

    @ParameterizedTest
    @CsvSource({"emergency, emergency-ind, mcpttp.8, 0x1000", "imminent-peril, imminentperil-ind, mcpttp.5, 0x0800"})
    void raisesAndCancelsThePriority(String priority, String element, String resource, String indicator)
            throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("start-call", "group=" + GROUP);
            rig.acceptInvite("mc_priority=3");

            rig.act("upgrade-call", "priority=" + priority, "floor=implicit");
            SipMessage up = rig.acceptInvite("mc_implicit_request");
            assertEquals(resource, header(up, "Resource-Priority"));
            assertEquals("MCPTT mc_priority=3;mc_implicit_request", rig.takeControl(up));
            assertThat(up.toString(), containsString(element + " type=\"Normal\"><mcpttBoolean>true"));
            rig.send(ControlType.FLOOR_GRANTED);
            assertTrue(rig.ask("floor-granted"));
            rig.act("release-floor");
            assertEquals(
                    List.of(indicator), rig.expect(ControlType.FLOOR_RELEASE).values(ControlField.FLOOR_INDICATOR));
            rig.send(ControlType.FLOOR_IDLE);

            rig.act("downgrade-call", "priority=" + priority);
            assertThat(
                    rig.acceptInvite("").toString(), containsString(element + " type=\"Normal\"><mcpttBoolean>false"));
            rig.act("request-floor");
            assertEquals(
                    List.of("0x8000"), rig.expect(ControlType.FLOOR_REQUEST).values(ControlField.FLOOR_INDICATOR));
        }
    }
}
