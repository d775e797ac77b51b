package org.mcxbdd.client;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.client.Rig.GROUP;
import static org.mcxbdd.client.Rig.USER_B;
import static org.mcxbdd.client.Rig.header;
import static org.mcxbdd.client.Rig.mixed;
import static org.mcxbdd.client.Rig.wrapped;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.DriverSettings.SipTransport;

class PresenceTest {
    private static final String ACTIVE = "Subscription-State: active;expires=4294967295";

    private static Body pidf(String item) {
        String xml = "<presence xmlns='urn:ietf:params:xml:ns:pidf' xmlns:a='urn:3gpp:ns:mcpttPresInfo:1.0'"
                + " xmlns:f='urn:3gpp:ns:mcpttPresInfoFA:1.0'><tuple id='c'><status>" + item
                + "</status></tuple></presence>";
        return mixed(Part.of("application/pidf+xml", Bytes.ofUtf8(xml)));
    }

    @ParameterizedTest
    @EnumSource
    void takesANotifyThatOvertakesThe200AndUnsubscribesInItsDialog(SipTransport transport) throws Exception {
        try (Rig rig = new Rig(MCPTT, transport).register()) {
            rig.act("subscribe-alias");
            SipMessage subscribe = rig.server.expect("SUBSCRIBE");
            assertThat(subscribe.toString(), containsString("<anyExt><request-type>functional-alias-status-det"));
            Body active = pidf("<f:functionalAlias functionalAliasID='sip:fa@x' status='activated'/>");
            SipMessage notify = rig.server.inDialog(subscribe, "NOTIFY", active, "Event: presence", ACTIVE);
            assertThat(header(rig.server.expect(200), "Via"), containsString(header(notify, "Via")));
            rig.server.answer(subscribe, 200, "Expires: 4294967295");
            assertTrue(rig.ask("alias-active", "alias=sip:fa@x"));

            rig.act("unsubscribe-alias");
            SipMessage end = rig.server.expect("SUBSCRIBE");
            assertEquals(Peer.CONTACT, end.requestUri());
            assertEquals(Optional.of("server"), end.tag("To"));
            assertEquals("0", header(end, "Expires"));
            assertEquals("sip:pcscf.invalid;lr", end.uriOf("Route").orElseThrow());
        }
    }

    @Test
    void publishesTheWholeSetUnderItsEntityTagAndForgetsWhatWasRefused() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("affiliate", "group=sip:one@x");
            rig.server.answer(rig.server.expect("PUBLISH"), 200, "SIP-ETag: e1");
            rig.act("affiliate", "group=sip:refused@x");
            SipMessage second = rig.server.expect("PUBLISH");
            assertEquals("e1", header(second, "SIP-If-Match"));
            assertThat(second.toString(), containsString("group=\"sip:one@x\""));
            rig.server.answer(second, 423, "Min-Expires: 4294967295");
            rig.server.expectQuiet();

            rig.act("deaffiliate", "group=sip:one@x");
            SipMessage last = rig.server.expect("PUBLISH");
            assertEquals("0", header(last, "Expires"));
            assertThat(last.toString(), not(containsString("group=")));
        }
    }

    @Test
    void tellsTheUserOnlyWhatTheServerHasReported() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("subscribe-affiliation", "user=" + USER_B);
            SipMessage subscribe = rig.server.expect("SUBSCRIBE");
            rig.server.answer(subscribe, 200, "Expires: 7200");
            String[] about = {"user=" + USER_B, "group=" + GROUP};

            report(rig, subscribe, "status='affiliating'");
            assertFalse(rig.ask("affiliated", about));
            report(rig, subscribe, "status='affiliated'");
            assertTrue(rig.ask("affiliated", about));
            report(rig, subscribe, "");
            assertTrue(rig.ask("not-affiliated", about));
        }
    }

    private static void report(Rig rig, SipMessage subscribe, String status) throws IOException {
        Body body = pidf("<a:affiliation group='" + GROUP + "' " + status + "/>");
        rig.server.send(rig.server.inDialog(subscribe, "NOTIFY", body, "Event: presence", ACTIVE));
        rig.server.expect(200);
    }

    @Test
    void asksAnotherUserToAffiliateAndAffiliatesWhenItsOwnUserAccepts() throws Exception {
        try (Rig rig = Rig.registered(MCPTT)) {
            rig.act("affiliate", "user=" + USER_B, "group=" + GROUP, "mode=negotiated");
            SipMessage command = rig.server.expect("MESSAGE");
            rig.server.answer(command, 200);

            rig.server.start("MESSAGE", command.body());
            rig.server.expect(200);
            assertTrue(rig.ask("affiliation-requested", "group=" + GROUP));
            rig.server.expectQuiet();
            rig.act("accept-affiliation", "group=" + GROUP);
            assertThat(rig.server.expect("PUBLISH").toString(), containsString("group=\"" + GROUP));
        }
    }

    @Test
    void answersADoubledGroupSelectionRequestWithOneMessage() throws Exception {
        try (Rig rig = Rig.registered(MCVIDEO)) {
            Part request = rig.info(wrapped("calling-user-id", USER_B) + wrapped("calling-group-id", GROUP)
                    + "<anyExt><request-type>group-selection-change-request</request-type></anyExt>");
            rig.server.send(rig.server.start("MESSAGE", mixed(request)));
            rig.server.expect(200);
            String answer = rig.server.expect("MESSAGE").toString();
            assertThat(answer, containsString("<selected-group-change-outcome>success<"));
            assertThat(answer, containsString("<entry uri=\"" + USER_B));
            rig.server.expectQuiet();
        }
    }
}
