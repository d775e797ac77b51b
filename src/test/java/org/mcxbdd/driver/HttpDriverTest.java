package org.mcxbdd.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.api.Driver;

class HttpDriverTest extends DriverBench {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private ServerSocket server;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
    }

    @AfterEach
    void stopListening() throws IOException {
        server.close();
    }

    private String address() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    /** A driver whose peer sends these bytes for every request, and then closes the connection. */
    private Driver answeredWith(String reply, String... assignments) throws IOException {
        Background.start("peer", () -> {
            while (true) {
                try (Socket socket = server.accept()) {
                    requests.add(readRequest(socket.getInputStream()));
                    socket.getOutputStream().write(reply.getBytes(UTF_8));
                }
            }
        });
        return open("type: http\nurl: http://" + address() + "/ut", assignments);
    }

    private static String readRequest(InputStream in) throws IOException {
        String head = "";
        while (!head.endsWith("\r\n\r\n")) {
            head += (char) in.readNBytes(1)[0];
        }
        int length = Integer.parseInt(head.replaceFirst("(?s).*Content-Length: (\\d+).*", "$1"));
        return head + new String(in.readNBytes(length), UTF_8);
    }

    private static String ok(String body) {
        return "HTTP/1.0 200 OK\r\n\r\n" + body;
    }

    @Test
    void anActionIsPostedOnceAsJson() throws Exception {
        answeredWith(ok("{\"ok\": true}")).perform(sds("Grüße \"A\""));

        assertEquals(1, requests.size());
        assertThat(requests.get(0), startsWith("POST /ut HTTP/1.1\r\nHost: " + address() + "\r\n"));
        assertThat(requests.get(0), containsString("Content-Type: application/json\r\n"));
        assertThat(requests.get(0), endsWith("""
                {"action":"send-sds","service":"mcdata","parameters":{"text":"Grüße \\"A\\""},\
                "text":"Send the short data message \\"Grüße \\"A\\"\\"."}"""));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false", "null,"})
    void aQuestionIsAnsweredYesNoOrUnknown(String json, Boolean answer) throws Exception {
        Driver driver =
                answeredWith("HTTP/1.1 100 Continue\r\n\r\n" + ok("\uFEFF{\"ok\": true, \"answer\": " + json + "}"));

        assertEquals(Optional.ofNullable(answer), driver.ask(AFFILIATED));
        assertThat(requests.get(0), containsString("{\"question\":\"affiliated\","));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"ok": false, "error": "no network"}            | the client refused: "no network"
            {"ok": true}                                    | the reply needs "answer": true, false or null
            {"ok": true, "answer": "yes"}                   | the reply needs "answer": true, false or null
            {"ok": "true", "answer": true}                  | the reply needs "ok": true or false
            {"ok": true, "answer": false, "answer": true}   | the reply is not one JSON object
            {"ok": true, "answer": true} {}                 | the reply is not one JSON object
            <html>Welcome</html>                            | the reply is not one JSON object, but "<html>Welcome</html>"
            ''                                              | the reply is not one JSON object, but empty
            """)
    void aMalformedReplyIsNeverAnAnswer(String body, String problem) throws Exception {
        Driver driver = answeredWith(ok(body));

        assertThat(failure(() -> driver.ask(AFFILIATED)), startsWith("The question affiliated failed: " + problem));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HTTP/1.1 500 Oops~~{"ok": true}                    | answered HTTP 500 with "{"ok": true}"
            HTTP/1.1 307 Moved~Location: /other~~              | answered HTTP 307, and redirects are not followed
            HTTP/1.1 200 OK~Content-Length: 99~~{"ok": true}   | closed the connection without a whole reply
            HTTP/1.1 200 OK~Content-Length: 9999999~~          | sent a reply of more than 65536 bytes
            SIP/2.0 is what I speak~~                          | sent a reply that is not valid HTTP
            ''                                                 | closed the connection without a whole reply
            """)
    void aFaultOfHttpIsNamedAndTheRequestIsNotRepeated(String reply, String problem) throws Exception {
        Driver driver = answeredWith(reply.replace("~", "\r\n"));

        assertThat(
                failure(() -> driver.perform(AFFILIATE)),
                startsWith("The action affiliate failed: http://" + address() + "/ut " + problem));
        assertEquals(1, requests.size());
    }

    @Test
    void aReplyWithoutALengthIsBoundedToo() throws Exception {
        Driver driver = answeredWith(ok(" ".repeat(70_000) + "{\"ok\": true}"));

        assertThat(failure(() -> driver.perform(AFFILIATE)), endsWith("sent a reply of more than 65536 bytes"));
    }

    @Test
    void credentialsAreSentButNeverShown() throws Exception {
        Driver driver = answeredWith(
                "HTTP/1.1 401 No\r\n\r\nbad key k-12345",
                "client.driver.url=http://lab:tiger%4042@" + address() + "?token=t-678",
                "client.driver.headers.X-Api-Key=k-12345");

        String message = failure(() -> driver.perform(AFFILIATE));

        assertThat(message, endsWith("http://" + address() + " answered HTTP 401 with \"bad key ********\""));
        assertThat(requests.get(0), startsWith("POST /?token=t-678 "));
        assertThat(requests.get(0), containsString("Authorization: Basic bGFiOnRpZ2VyQDQy\r\nX-Api-Key: k-12345\r\n"));
    }

    @Test
    void aSilentPeerRunsIntoTheTimeLimit() throws Exception {
        Driver driver = open("type: http\ntimeout: 200ms\nurl: http://" + address());

        assertThat(
                failure(() -> driver.perform(AFFILIATE)),
                startsWith("The action affiliate took longer than 200 ms (client.driver.timeout)"));
    }

    @Test
    void aPortThatNobodyListensOnIsNamed() throws Exception {
        try (Socket bound = new Socket()) {
            bound.bind(new InetSocketAddress(server.getInetAddress(), 0));
            String url = "http://127.0.0.1:" + bound.getLocalPort() + "/";
            Driver driver = open("type: http\nurl: " + url + "?key=k-12345");

            String message = failure(() -> driver.perform(AFFILIATE));

            assertThat(message, containsString(url + " cannot be reached (Connection refused"));
            assertThat(message, not(containsString("k-12345")));
        }
    }
}
