package org.mcxbdd.client;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mcxbdd.client.Rig.header;
import static org.mcxbdd.client.Rig.sdpOf;
import static org.mcxbdd.environment.Service.MCPTT;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.Digest;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.DriverSettings.SipTransport;

class RegistrationTest {
    @ParameterizedTest
    @CsvSource({"UDP, 127.0.0.1", "TCP, 127.0.0.1", "UDP, ::1", "TCP, ::1"})
    void registersAndThenPublishesItsSettingsAlongTheServiceRoute(SipTransport transport, String address)
            throws Exception {
        Assumptions.assumeTrue(canBind(address), "this machine has no " + address);
        String[] settings = {"preamble=authorise", "client.address=" + address, "server.address=" + address};
        try (Rig rig = new Rig(MCPTT, transport, settings)) {
            SipMessage register = rig.switchOn();
            assertEquals(Optional.of(600_000L), register.expires());
            assertThat(header(register, "Contact"), containsString(";+g.3gpp.mcptt;"));
            rig.server.answer(
                    register,
                    200,
                    "Service-Route: <sip:orig@scscf.invalid;lr>",
                    "P-Associated-URI: <sip:a@ims.invalid>");

            SipMessage publish = rig.server.expect("PUBLISH");
            assertEquals("poc-settings", publish.event());
            assertEquals("4294967295", header(publish, "Expires"));
            assertEquals(Optional.of("sip:a@ims.invalid"), publish.uriOf("From"));
            assertEquals(
                    "sip:orig@scscf.invalid;lr",
                    publish.headers().items("Route").get(1).uri());
            rig.server.answer(publish, 200, "Expires: 4294967295");
            rig.server.expectQuiet();
        }
    }

    private static boolean canBind(String address) {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByName(address))) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    @Test
    void answersOneChallengeAndGivesUpAtTheSecond() throws Exception {
        try (Rig rig = new Rig(MCPTT, SipTransport.UDP, "security.sip=digest", "security.password=pässword")) {
            String challenge = "WWW-Authenticate: Digest realm=\"r\", nonce=\"n\", qop=\"auth\", opaque=\"o\"";
            SipMessage first = rig.switchOn();
            rig.server.answer(first, 401, challenge);

            SipMessage second = rig.server.expect("REGISTER");
            HeaderValue credentials = HeaderValue.parseCredentials(header(second, "Authorization"));
            assertEquals(first.callId(), second.callId());
            assertEquals(Optional.of("o"), credentials.parameter("opaque"));
            assertEquals(
                    Optional.of(Digest.response(credentials, "REGISTER", Bytes.ofUtf8("pässword"), Bytes.EMPTY)),
                    credentials.parameter("response"));

            rig.server.answer(second, 401, challenge);
            assertEquals(
                    "The reference client cannot do subscribe-alias: its REGISTER ended with 401",
                    assertThrows(DriverException.class, () -> rig.act("subscribe-alias"))
                            .getMessage());
            rig.server.expectQuiet();
        }
    }

    @Test
    void authorisesEveryServiceWhenItIsSwitchedOnOnlyOnce() throws Exception {
        try (Rig rig = Rig.registered(MCPTT, "preamble=authorise", "client.restart=once")) {
            for (String service : List.of("mcptt", "mcvideo", "mcdata")) {
                assertEquals(
                        "urn:urn-7:3gpp-service.ims.icsi." + service,
                        header(rig.server.expect("PUBLISH"), "P-Preferred-Service"));
            }
        }
    }

    @Test
    void withoutAPreambleItSendsNothingAndListensAtItsContact() throws Exception {
        InetSocketAddress contact;
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            contact = (InetSocketAddress) free.getLocalSocketAddress();
        }
        String setting = "client.contact=sip:a@127.0.0.1:" + contact.getPort();
        try (Rig rig = new Rig(MCPTT, SipTransport.UDP, "preamble=none", setting)) {
            rig.act("switch-on", "server=" + rig.server.hostPort());
            rig.server.sendTo(contact);
            rig.server.expectQuiet();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            switch-on   | server=mcx.invalid:5060 | the parameter server is not an IP address and port: mcx.invalid:5060
            affiliate   | user=sip:a@b            | the parameter group is missing
            raise-alert | group=no uri            | the parameter group is not a URI: no uri
            send-sds    | user=sip:a@b            | only MCData has that
            hang-up     | a=b                     | it is in no on-demand call
            dance       | a=b                     | no such action
            """)
    void saysWhyItCannotAct(String action, String parameter, String reason) throws Exception {
        try (Rig rig = Rig.registered(MCPTT, "timers.message=100ms")) {
            rig.server.expectQuiet();
            assertEquals(
                    "The reference client cannot do " + action + ": " + reason,
                    assertThrows(DriverException.class, () -> rig.act(action, parameter))
                            .getMessage());
        }
    }

    @ParameterizedTest
    @EnumSource
    void switchingOffEndsItsThreadsAndFreesItsPorts(SipTransport transport) throws Exception {
        Set<Thread> started = new HashSet<>();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (Rig rig = new Rig(MCPTT, transport).register()) {
            rig.act("open-session");
            Sdp offer = sdpOf(rig.acceptInvite("mc_priority=3"));
            started.addAll(Thread.getAllStackTraces().keySet());
            started.removeAll(before);

            rig.act("switch-off");
            for (var media : offer.media()) {
                new DatagramSocket(media.port(), InetAddress.getByName("127.0.0.1")).close();
            }
            assertThat(started.toString(), containsString("reference-client"));
            for (Thread thread : started) {
                thread.join(Peer.PATIENCE_MILLIS);
                assertFalse(thread.isAlive(), thread.getName());
            }
        }
    }
}
