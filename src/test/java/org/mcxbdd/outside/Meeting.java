package org.mcxbdd.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.testing.RawUe.PATIENCE_SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.RawSip;
import org.mcxbdd.testing.RawUe;
import org.mcxbdd.testing.UeMessages;

/** Scenarios run on another thread, while the test plays the UE and takes the user's actions over HTTP. */
final class Meeting implements AutoCloseable {
    /** Without a registration, for the tests that are about something else. */
    static final String UNREGISTERED = "preamble=none";

    static final String BY_ITSELF = "client.driver.type=none";

    final RawUe ue;
    final UeMessages write;

    private final BlockingQueue<String> actions = new LinkedBlockingQueue<>();
    private final ExecutorService runner = Executors.newSingleThreadExecutor();
    private final HttpServer user;
    private final Rig rig;
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private volatile String held;
    private Future<ScenarioRecord> running;

    Meeting(Transport transport, String... assignments) throws IOException {
        this(new RawUe(transport), assignments);
    }

    Meeting(RawUe ue, String... assignments) throws IOException {
        this.ue = ue;
        write = new UeMessages(ue);
        user = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        user.createContext("/", this::serve);
        user.start();
        List<String> settings = new ArrayList<>(UeMessages.IDENTITIES);
        if (!List.of(assignments).contains(BY_ITSELF)) {
            settings.add("client.driver={type: http, url: 'http://127.0.0.1:"
                    + user.getAddress().getPort() + "/'}");
        }
        settings.addAll(List.of("server.sip-port=0", "timers={scale: 0, message: 40s, preamble: 40s}"));
        if (List.of(assignments).contains(UNREGISTERED)) {
            settings.add("client.contact=" + write.contactUri());
        }
        settings.addAll(List.of(assignments));
        rig = new Rig(Environments.defaults(settings));
    }

    private void serve(HttpExchange exchange) throws IOException {
        JsonNode request = new ObjectMapper().readTree(exchange.getRequestBody());
        if (request.has("action")) {
            String action = request.get("action").asText();
            actions.add(action);
            if (action.equals(held)) {
                finished.join();
            }
        }
        byte[] reply = "{\"ok\": true, \"answer\": true}".getBytes(UTF_8);
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(200, reply.length);
        exchange.getResponseBody().write(reply);
        exchange.close();
    }

    /** The user takes until {@link #finishAction()} over this action, and no step's time runs meanwhile. */
    Meeting holding(String action) {
        held = action;
        return this;
    }

    void finishAction() {
        finished.complete(null);
    }

    /** Starts a shipped scenario, and returns when the server listens. */
    Meeting begin(String id) throws Exception {
        return start(onListening -> rig.shipped(id, onListening));
    }

    /** The same for a registered MCPTT client and these steps. */
    Meeting beginSteps(String steps) throws Exception {
        return start(
                onListening -> rig.steps("Given a registered MCPTT client, idle on Cell 1\n" + steps, onListening));
    }

    private Meeting start(Function<Consumer<String>, ScenarioRecord> scenario) throws Exception {
        CompletableFuture<Void> listening = new CompletableFuture<>();
        running = runner.submit(() -> {
            ScenarioRecord record = scenario.apply(server -> {
                ue.aimAt(server);
                listening.complete(null);
            });
            listening.completeExceptionally(new AssertionError(ConsoleReport.describe(record)));
            actions.add("the end of the scenario: " + ConsoleReport.describe(record));
            return record;
        });
        listening.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        return this;
    }

    /** Waits until the user is asked for these actions, and for no other between them. */
    Meeting after(String... expected) throws InterruptedException {
        for (String action : expected) {
            assertEquals(action, actions.poll(PATIENCE_SECONDS, TimeUnit.SECONDS));
        }
        return this;
    }

    /** Starts 5.3.36 without a registration, and returns when its SUBSCRIBE is due. */
    static Meeting awaitingSubscribe(Transport transport, String... assignments) throws Exception {
        List<String> settings = new ArrayList<>(List.of(assignments));
        settings.add(UNREGISTERED);
        return new Meeting(transport, settings.toArray(String[]::new))
                .begin("5.3.36-mcptt")
                .after("switch-on", "subscribe-alias");
    }

    /** The preamble {@code authorise}. Returns the REGISTER. */
    RawSip comeIntoService() throws Exception {
        after("switch-on");
        RawSip register = write.register("mcptt");
        ue.exchange(register, 200);
        ue.exchange(write.authorise("mcptt"), 200);
        return register;
    }

    /** Steps 3 to 6 of 5.3.36, and the like for affiliation. Returns the 200. */
    RawSip subscribe(RawSip request) throws Exception {
        RawSip ok = ue.exchange(request, 200);
        ue.accept("NOTIFY");
        return ok;
    }

    boolean isRunning() {
        return !running.isDone();
    }

    ScenarioRecord record() throws Exception {
        ScenarioRecord record = running.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        actions.removeIf(action -> action.startsWith("the end of"));
        return record;
    }

    @Override
    public void close() throws IOException, InterruptedException {
        finishAction();
        runner.shutdownNow();
        runner.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        rig.close();
        user.stop(0);
        ue.close();
    }
}
