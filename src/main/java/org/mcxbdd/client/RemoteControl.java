package org.mcxbdd.client;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import org.mcxbdd.api.Driver;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.driver.UpperTesterJson;
import org.mcxbdd.input.InputException;

/** The serving end of the {@code http} driver: it hands each request to a client, one at a time. */
public final class RemoteControl implements AutoCloseable {
    private static final int HTTP_PORT = 80;

    private final Driver client;
    private final String path;
    private final HttpServer server;

    /** Starts to listen at the URL, which must be plain HTTP on loopback, because anyone who reaches it is the user. */
    public RemoteControl(URI url, Driver client) {
        this.client = client;
        path = url.getRawPath().isEmpty() ? "/" : url.getRawPath();
        InetSocketAddress address = new InetSocketAddress(loopback(url), url.getPort() < 0 ? HTTP_PORT : url.getPort());
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException e) {
            throw new InputException(
                    "client.driver.url: cannot listen at " + Hosts.text(address) + " (" + e.getMessage() + ")", e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    private static InetAddress loopback(URI url) {
        Optional<InetAddress> host = url.getHost().equalsIgnoreCase("localhost")
                ? Optional.of(InetAddress.getLoopbackAddress())
                : Hosts.literal(url.getHost());
        return host.filter(address ->
                        address.isLoopbackAddress() && url.getScheme().equalsIgnoreCase("http"))
                .orElseThrow(() -> new InputException("client.driver.url: the reference client listens only at an"
                        + " http:// URL on loopback, such as http://127.0.0.1:8090/"));
    }

    /** Where it listens, with the port that it was given if it asked for 0. */
    public String url() {
        return "http://" + Hosts.text(server.getAddress()) + path;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] request = exchange.getRequestBody().readNBytes(Limits.MESSAGE_BYTES + 1);
            int status = statusOf(exchange, request.length);
            if (status != 200) {
                exchange.getResponseHeaders().set("Allow", "POST");
                exchange.sendResponseHeaders(status, -1);
                return;
            }
            byte[] reply = UpperTesterJson.serve(Bytes.of(request), client).toArray();
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, reply.length);
            exchange.getResponseBody().write(reply);
        }
    }

    private int statusOf(HttpExchange exchange, int length) {
        if (!Objects.equals(exchange.getRequestURI().getRawPath(), path)) {
            return 404;
        }
        if (!exchange.getRequestMethod().equals("POST")) {
            return 405;
        }
        // A browser on this machine would otherwise let any web page be the user.
        if (exchange.getRequestHeaders().containsKey("Origin")) {
            return 403;
        }
        return length > Limits.MESSAGE_BYTES ? 413 : 200;
    }

    /** Switches the client off, which ends a request that is waiting for it, and stops listening. */
    @Override
    public void close() {
        client.close();
        server.stop(0);
    }
}
