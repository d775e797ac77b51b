package org.mcxbdd.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.TLS;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.outside.Meeting.UNREGISTERED;
import static org.mcxbdd.outside.Outcomes.assertClean;
import static org.mcxbdd.outside.Outcomes.assertFails;
import static org.mcxbdd.outside.Outcomes.assertSays;
import static org.mcxbdd.testing.RawUe.PATIENCE_SECONDS;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcxbdd.environment.Pem;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.RawSip;
import org.mcxbdd.testing.RawUe;

/** How a client and the server reach each other. */
class TransportTest {
    @TempDir
    private static Path directory;

    @SideBySide
    @ParameterizedTest
    @CsvSource({"UDP, 127.0.0.1", "TCP, 127.0.0.1", "TLS, 127.0.0.1", "UDP, ::1", "TCP, ::1", "TLS, ::1"})
    void requestsToTheUeTakeTheWayThatItCameBy(Transport transport, String address) throws Exception {
        int tlsPort = Ports.free();
        try (Meeting meeting = meeting(transport, address, tlsPort, "preamble=authorise")) {
            meeting.begin("5.3.36-mcptt");
            if (transport == TLS) {
                meeting.ue.aimAt(":" + tlsPort);
            }
            meeting.comeIntoService();
            meeting.after("subscribe-alias").subscribe(meeting.write.subscribeAlias());

            ScenarioRecord record = assertClean(meeting.record());
            assertEquals(
                    1,
                    Outcomes.packets(record)
                            .map(packet -> packet.hop().direction() == Direction.FROM_UE
                                    ? packet.hop().source()
                                    : packet.hop().destination())
                            .distinct()
                            .count());
            assertTrue(Outcomes.packets(record).allMatch(packet -> packet.hop().transport() == transport));
            assertEquals(
                    address,
                    Outcomes.fromUe(record)
                            .findFirst()
                            .orElseThrow()
                            .hop()
                            .source()
                            .address());
        }
    }

    @SideBySide
    @ParameterizedTest
    @CsvSource({"UDP, 127.0.0.1", "TCP, 127.0.0.1", "TLS, 127.0.0.1", "TCP, ::1"})
    void aClientThatHasNotRegisteredIsReachedAtItsContact(Transport transport, String address) throws Exception {
        try (Meeting meeting = meeting(transport, address, 0, UNREGISTERED).begin("5.3.33-mcptt")) {
            RawSip message = meeting.ue.accept("MESSAGE");

            assertTrue(message.header("Via").startsWith("SIP/2.0/" + transport), message.toString());
            assertClean(meeting.record());
        }
    }

    @SideBySide
    @ParameterizedTest
    @EnumSource(names = {"TCP", "TLS"})
    void aClientThatHasClosedItsConnectionGetsANewOne(Transport transport) throws Exception {
        int tlsPort = Ports.free();
        try (Meeting meeting = meeting(transport, "127.0.0.1", tlsPort, "preamble=authorise")) {
            meeting.holding("subscribe-alias").beginSteps("""
                    When the user asks for the functional alias status
                    And the server sends a SIP MESSAGE that configures location reporting
                    Then the UE answers 200 OK
                    """);
            if (transport == TLS) {
                meeting.ue.aimAt(":" + tlsPort);
            }
            meeting.comeIntoService();

            meeting.after("subscribe-alias").ue.hangUp();
            meeting.finishAction();
            meeting.ue.accept("MESSAGE");

            Entry.Packet last = Outcomes.fromUe(assertClean(meeting.record()))
                    .reduce((a, b) -> b)
                    .orElseThrow();
            assertEquals(meeting.ue.port(), last.hop().source().port());
            assertEquals(transport, last.hop().transport());
        }
    }

    @SideBySide
    @Test
    void aClientThatSpeaksClearTextToTheTlsPortIsToldSo() throws Exception {
        int tlsPort = Ports.free();
        try (Meeting meeting = new Meeting(TCP, UNREGISTERED, "server.tls-port=" + tlsPort)) {
            meeting.holding("subscribe-alias").beginSteps("""
                    When the user asks for the functional alias status
                    Then step 1: the UE sends a SIP SUBSCRIBE within 200 milliseconds
                    """);
            meeting.after("switch-on", "subscribe-alias").ue.aimAt(":" + tlsPort);

            meeting.ue.send(meeting.write.subscribeAlias());
            meeting.finishAction();

            assertSays(assertFails(meeting.record(), "1", "procedure/missing"), "TLS connection", "failed");
        }
    }

    @SideBySide
    @Test
    void aContactThatRefusesTheConnectionIsNamed() throws Exception {
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress("127.0.0.1", 0));
            String place = "127.0.0.1:" + reserved.getLocalPort();
            try (Meeting meeting = new Meeting(
                    TCP, UNREGISTERED, "client.contact=sip:" + place + ";transport=tcp", "timers.message=300ms")) {
                ScenarioRecord record = meeting.begin("5.3.33-mcptt").record();

                assertSays(assertFails(record, "3", "procedure/missing"), place, "refused");
            }
        }
    }

    @SideBySide
    @Test
    void anotherAddressIsCountedAndIgnored() throws Exception {
        InetAddress other = InetAddress.getByName("127.0.0.2");
        try (DatagramSocket stranger = bindOrSkip(other);
                Meeting meeting = Meeting.awaitingSubscribe(UDP);
                Socket connection = new Socket(meeting.ue.address(), meeting.ue.serverPort(), other, 0)) {
            byte[] wrong = meeting.write
                    .subscribeAlias()
                    .with("Expires", "1")
                    .toString()
                    .getBytes(ISO_8859_1);
            for (int copy = 0; copy < 3; copy++) {
                stranger.send(new DatagramPacket(wrong, wrong.length, meeting.ue.address(), meeting.ue.serverPort()));
            }
            connection.setSoTimeout(PATIENCE_SECONDS * 1000);
            assertEquals(-1, connection.getInputStream().read());

            meeting.subscribe(meeting.write.subscribeAlias());

            ScenarioRecord record = assertClean(meeting.record());
            assertTrue(
                    Outcomes.notes(record).stream()
                            .anyMatch(note -> note.startsWith("Ignored 4 packets from 127.0.0.2")),
                    Outcomes.notes(record).toString());
            assertEquals(
                    0,
                    Outcomes.packets(record)
                            .filter(packet -> packet.hop().toString().contains("127.0.0.2"))
                            .count());
        }
    }

    private static DatagramSocket bindOrSkip(InetAddress address) {
        try {
            return new DatagramSocket(0, address);
        } catch (SocketException e) {
            return abort("This host has no " + address.getHostAddress());
        }
    }

    @SideBySide
    @Test
    void twoScenariosAtOnceKeepTheirOwnMessages() throws Exception {
        try (Meeting one = Meeting.awaitingSubscribe(UDP);
                Meeting other = Meeting.awaitingSubscribe(UDP)) {
            RawSip first = one.write.subscribeAlias();
            RawSip second = other.write.subscribeAlias();

            one.ue.exchange(first, 200);
            other.ue.exchange(second, 200);
            one.ue.accept("NOTIFY");
            other.ue.accept("NOTIFY");

            assertHoldsOnly(first.header("Call-ID"), assertClean(one.record()));
            assertHoldsOnly(second.header("Call-ID"), assertClean(other.record()));
        }
    }

    private static void assertHoldsOnly(String callId, ScenarioRecord record) {
        assertEquals(
                Collections.nCopies(4, true),
                Outcomes.packets(record)
                        .filter(packet -> packet.role() == Entry.Role.PROCEDURE)
                        .map(packet -> packet.bytes().latin1().contains(callId + "\r\n"))
                        .toList());
    }

    private static Meeting meeting(Transport transport, String address, int tlsPort, String preamble) throws Exception {
        bindOrSkip(InetAddress.getByName(address)).close();
        List<String> settings =
                new ArrayList<>(List.of(preamble, "client.address=" + address, "server.address=" + address));
        SSLContext tls = null;
        if (transport == TLS) {
            tls = trustingOnlyItself();
            settings.addAll(List.of(
                    "server.tls-port=" + tlsPort,
                    "server.tls.certificate=" + directory.resolve("certificate.pem"),
                    "server.tls.key=" + directory.resolve("key.pem")));
        }
        return new Meeting(new RawUe(transport, address, tls), settings.toArray(String[]::new));
    }

    /** One certificate serves both sides, so a handshake shows that the server presents the configured one. */
    private static synchronized SSLContext trustingOnlyItself() throws Exception {
        Path certificate = directory.resolve("certificate.pem");
        Path key = directory.resolve("key.pem");
        if (!Files.exists(certificate)) {
            Programs.output(
                    "openssl",
                    "req",
                    "-x509",
                    "-newkey",
                    "rsa:2048",
                    "-nodes",
                    "-subj",
                    "/CN=lab",
                    "-keyout",
                    key.toString(),
                    "-out",
                    certificate.toString());
        }
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setKeyEntry(
                "lab",
                Pem.privateKey(key),
                new char[0],
                Pem.certificates(certificate).toArray(Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, new char[0]);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }
}
