package org.mcxbdd.client;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mcxbdd.environment.Service.MCPTT;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.environment.DriverSettings.SipTransport;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.tls.ServerCertificate;

/** The log-in that succeeds is part of every scenario in the secure environment; these are the ones that do not. */
class LogInTest {
    private static final ServerCertificate CERTIFICATE = ServerCertificate.of(Environments.defaults(List.of()));

    private static ServerSocket listen() throws Exception {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setKeyEntry(
                "server", CERTIFICATE.key(), new char[0], CERTIFICATE.chain().toArray(Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, new char[0]);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        ServerSocket listener =
                tls.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        listener.setSoTimeout(Peer.PATIENCE_MILLIS);
        return listener;
    }

    private static Socket connect(Rig rig, ServerSocket listener, String pin) throws Exception {
        rig.register("https=127.0.0.1:" + listener.getLocalPort(), "certificate-sha256=" + pin);
        Socket connection = listener.accept();
        connection.setSoTimeout(Peer.PATIENCE_MILLIS);
        return connection;
    }

    private static Rig rig() throws IOException {
        return new Rig(MCPTT, SipTransport.UDP, "preamble=full", "ics.pc_MCX_KMS_RequestSecurity=false");
    }

    private static String failureOfLogIn(Rig rig) {
        return assertThrows(DriverException.class, () -> rig.act("log-in", "username=u", "password=p"))
                .getMessage();
    }

    @Test
    void sendsNothingToAServerWithAnotherCertificate() throws Exception {
        try (Rig rig = rig();
                ServerSocket listener = listen();
                Socket connection = connect(rig, listener, "00".repeat(32))) {
            assertThrows(IOException.class, () -> connection.getInputStream().read());
            assertThat(failureOfLogIn(rig), containsString("certificate is not the one that switch-on named"));
        }
    }

    @Test
    void saysWhichRequestWasRefused() throws Exception {
        String pin =
                Crypto.sha256(Bytes.of(CERTIFICATE.chain().get(0).getEncoded())).hex();
        try (Rig rig = rig();
                ServerSocket listener = listen();
                Socket connection = connect(rig, listener, pin)) {
            assertEquals(
                    "GET ", Bytes.of(connection.getInputStream().readNBytes(4)).utf8());
            connection.getOutputStream().write(HttpMessage.response(404).bytes().toArray());
            assertThat(failureOfLogIn(rig), containsString("GET /cms/initial-ue-config got HTTP 404"));
        }
    }
}
