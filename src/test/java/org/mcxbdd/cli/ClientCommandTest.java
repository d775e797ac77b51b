package org.mcxbdd.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;

@Timeout(60)
class ClientCommandTest {
    @Test
    void saysWhereItListensAndObeysTheJsonProtocolUntilItIsEnded() throws Exception {
        PipedReader printed = new PipedReader();
        PrintWriter out = new PrintWriter(new PipedWriter(printed), true);
        Thread command =
                new Thread(() -> Main.execute(out, out, "client", "--set", "client.driver.url=http://127.0.0.1:0/ue"));
        command.start();
        try (DatagramSocket server = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            String line = new BufferedReader(printed).readLine();
            Matcher where =
                    Pattern.compile("listens at (http://127.0.0.1:\\d+/ue) ").matcher(line);
            assertTrue(where.find(), line);
            URI url = URI.create(where.group(1));
            String switchOn = "{\"action\":\"switch-on\",\"service\":\"mcptt\",\"parameters\":{\"server\":\"127.0.0.1:"
                    + server.getLocalPort() + "\"}}";

            assertThat(send(url, "GET /ue", "", ""), containsString(" 405 "));
            assertThat(send(url, "POST /other", "", switchOn), containsString(" 404 "));
            assertThat(send(url, "POST /ue", "Origin: null\r\n", switchOn), containsString(" 403 "));
            assertThat(
                    send(url, "POST /ue", "", "{\"action\":\"hang-up\",\"service\":\"mcptt\"}"),
                    containsString("\"error\":\"The reference client cannot do hang-up: it is switched off\""));
            assertThat(send(url, "POST /ue", "", switchOn), containsString("{\"ok\":true}"));

            DatagramPacket packet = new DatagramPacket(new byte[9], 9);
            server.setSoTimeout(20_000);
            server.receive(packet);
            assertEquals("REGISTER ", Bytes.of(packet.getData()).utf8());
        } finally {
            command.interrupt();
            command.join();
        }
    }

    private static String send(URI url, String request, String headers, String body) throws IOException {
        try (Socket socket = new Socket(url.getHost(), url.getPort())) {
            String text = request + " HTTP/1.1\r\nHost: ue\r\nConnection: close\r\n" + headers + "Content-Length: "
                    + body.length() + "\r\n\r\n" + body;
            socket.getOutputStream().write(Bytes.ofUtf8(text).toArray());
            return Bytes.of(socket.getInputStream().readAllBytes()).utf8();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--env=reference, client.driver.type must be http",
        "--set=client.driver.url=https://127.0.0.1:0/, only at an http:// URL on loopback",
        "--set=client.driver.url=http://ue.invalid:0/, only at an http:// URL on loopback"
    })
    void refusesAnEnvironmentThatItCannotServe(String option, String reason) {
        assertThat(refusal(option), containsString(reason));
    }

    @Test
    void namesAPortThatIsInUse() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String address = "127.0.0.1:" + taken.getLocalPort();
            assertThat(refusal("--set=client.driver.url=http://" + address), containsString("listen at " + address));
        }
    }

    private static String refusal(String option) {
        StringWriter text = new StringWriter();
        assertEquals(2, Main.execute(new PrintWriter(text), new PrintWriter(text), "client", option));
        return text.toString();
    }
}
