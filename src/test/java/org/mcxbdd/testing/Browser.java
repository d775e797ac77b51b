package org.mcxbdd.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Headless Chromium, driven by its DevTools protocol over a pipe. It can resolve no name. */
public final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final BufferedReader from;
    private final Writer to;
    private final List<JsonNode> events = new ArrayList<>();
    private String session;
    private int calls;

    public Browser(Path profile) throws IOException {
        // Chromium wants the pipe on descriptors 3 and 4, which only a shell can arrange. As root it has no sandbox.
        ProcessBuilder builder = new ProcessBuilder(
                "sh",
                "-c",
                "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >/dev/null",
                Programs.require("chromium"),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--remote-debugging-pipe",
                "--user-data-dir=" + profile,
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-extensions",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1400,1000",
                "about:blank");
        builder.environment().put("HOME", Files.createDirectories(profile).toString());
        process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(process::destroyForcibly);
        from = process.inputReader(UTF_8);
        to = process.outputWriter(UTF_8);
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .textValue();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .textValue();
        for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
            call(domain + ".enable", Map.of());
        }
    }

    public void open(Path file) throws IOException {
        events.clear();
        call("Page.navigate", Map.of("url", file.toUri().toString()));
        while (events("Page.loadEventFired").isEmpty()) {
            events.add(receive());
        }
    }

    /** The value of a JavaScript expression, once it has one that is not empty, false or 0. */
    public String await(String expression) throws IOException {
        return evaluate("""
                new Promise((done, fail) => {
                  const look = () => { const value = (%s); if (value) { watch.disconnect(); done(String(value)); } };
                  const watch = new MutationObserver(look);
                  watch.observe(document, {childList: true, subtree: true, attributes: true});
                  setTimeout(() => fail(new Error('It never came. The page says: ' + document.body.innerText)), 60000);
                  look();
                })""".formatted(expression));
    }

    /** Clicks the last element that matches and holds a text, once there is one. */
    public void click(String selector, String text) throws IOException {
        String element = "[...document.querySelectorAll(%s)].filter(e => e.textContent.includes(%s)).pop()"
                .formatted(JSON.writeValueAsString(selector), JSON.writeValueAsString(text));
        await(element);
        evaluate(element + ".click()");
    }

    public String evaluate(String expression) throws IOException {
        JsonNode reply =
                call("Runtime.evaluate", Map.of("expression", expression, "awaitPromise", true, "returnByValue", true));
        assertFalse(reply.has("exceptionDetails"), () -> expression + "\n" + reply);
        return reply.at("/result/value").asText();
    }

    /** The parameters of each event of one kind since the page was opened. */
    public List<JsonNode> events(String method) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(method))
                .map(event -> event.get("params"))
                .toList();
    }

    public JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        int id = ++calls;
        to.write(JSON.writeValueAsString(
                        session == null
                                ? Map.of("id", id, "method", method, "params", parameters)
                                : Map.of("id", id, "method", method, "params", parameters, "sessionId", session))
                + "\0");
        to.flush();
        JsonNode message = receive();
        for (; message.path("id").asInt() != id; message = receive()) {
            events.add(message);
        }
        assertNotNull(message.get("result"), message::toString);
        return message.get("result");
    }

    private JsonNode receive() throws IOException {
        StringBuilder message = new StringBuilder();
        for (int character = from.read(); character != 0; character = from.read()) {
            if (character < 0) {
                throw new IOException("Chromium has ended");
            }
            message.append((char) character);
        }
        return JSON.readTree(message.toString());
    }

    /** Chromium ends when its pipe closes. Its helpers write to the profile until they are gone too. */
    @Override
    public void close() throws IOException {
        List<ProcessHandle> helpers = process.descendants().toList();
        to.close();
        process.onExit().join();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }
}
