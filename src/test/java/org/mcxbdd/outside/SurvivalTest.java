package org.mcxbdd.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.testing.UeMessages.octets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.RawUe;
import org.mcxbdd.testing.UeMessages;

/** Clients that die or flood, one after another, against a whole run in a JVM with 256 MB. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SurvivalTest {
    private static final long MOST_FLOOD_BYTES = 1L << 30;

    private static final String KILLED = """
              Scenario: Killed on %s
                Given a registered MCPTT client, idle on Cell 1
                When the user asks for the functional alias status
                Then the UE sends a SIP SUBSCRIBE
                When the server answers 200 OK
                And the server sends a SIP NOTIFY
                Then step 1: the UE answers 200 OK within 500 milliseconds
            """;

    private static final String FLOODED = """
              Scenario: %s
                Given an MCPTT client that is switched off
                Then step 1: the UE sends a SIP REFER
            """;

    /** Each costs the server most in another respect: waiting requests, journal, bytes, headers, XML. */
    private static final List<Flood> FLOODS = List.of(
            new Flood("Requests on UDP", UDP, UeMessages::subscribeAlias),
            new Flood("Background traffic on UDP", UDP, write -> write.toServer("OPTIONS", "mcptt")),
            new Flood(
                    "Bytes on TCP",
                    TCP,
                    write -> write.toServer("OPTIONS", "mcptt")
                            .withBody(
                                    "application/octet-stream", octets("00ff80").repeat(80_000))),
            new Flood(
                    "Headers on TCP",
                    TCP,
                    write -> write.affiliate()
                            .plus(Collections.nCopies(240, "X:1").toArray(String[]::new))),
            new Flood(
                    "XML on TCP",
                    TCP,
                    write -> write.authorise("mcptt")
                            .replace("</mcptt-Params>", "<a/>".repeat(60_000) + "</mcptt-Params>")));

    @TempDir
    private Path directory;

    private final List<Process> started = new ArrayList<>();
    private final StringBuilder console = new StringBuilder();

    private record Flood(String name, Transport transport, Function<UeMessages, Object> message) {}

    @AfterEach
    void endPrograms() {
        started.forEach(Process::destroyForcibly);
    }

    @SideBySide
    @Test
    void aKilledClientFailsAtTheStepThatItLeft() throws Exception {
        Programs.require("sipp");
        Process run = start(KILLED.formatted("UDP") + KILLED.formatted("TCP"));

        killAfterNotify(nextServer(run), "u1");
        killAfterNotify(nextServer(run), "t1");

        assertEquals(List.of("procedure/missing", "procedure/missing"), failures(run), console::toString);
    }

    @SideBySide
    @Test
    void aFloodEndsAtALimitWithAWholePack() throws Exception {
        Process run = start(
                FLOODS.stream().map(flood -> FLOODED.formatted(flood.name())).collect(Collectors.joining()));

        for (Flood flood : FLOODS) {
            pour(flood, nextServer(run));
        }

        assertEquals(Collections.nCopies(FLOODS.size(), "procedure/limit"), failures(run), console::toString);
    }

    private Process start(String scenarios) throws IOException {
        Path feature = Files.writeString(directory.resolve("rough.feature"), "Feature: Rough\n" + scenarios);
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.mcxbdd.cli.Main",
                        "run",
                        feature.toString(),
                        "--env=environments/sipp.yaml",
                        "--set=client.driver.type=none",
                        "--set=server.sip-port=0",
                        "--set=timers.message=60s",
                        "--out=" + directory.resolve("pack"))
                .redirectErrorStream(true)
                .start();
        started.add(run);
        return run;
    }

    private String nextServer(Process run) throws IOException {
        return awaitLine(run, "listening on ").replaceFirst(".*listening on ", "");
    }

    private String awaitLine(Process program, String text) throws IOException {
        for (String line; (line = program.inputReader().readLine()) != null; ) {
            console.append(line).append('\n');
            if (line.contains(text)) {
                return line;
            }
        }
        throw new AssertionError("No \"" + text + "\" in:\n" + console);
    }

    /** The example script, which stalls where it would answer the NOTIFY. */
    private void killAfterNotify(String server, String transport) throws IOException {
        String script = Files.readString(Path.of("environments/sipp/5.3.36.xml"))
                .replaceFirst(
                        "(?s)<recv request=\"NOTIFY\"/>.*",
                        "<recv request='NOTIFY'><action><exec command='echo notified'/></action></recv>"
                                        .replace('\'', '"')
                                + "<pause milliseconds=\"60000\"/></scenario>");
        List<String> command = new ArrayList<>(List.of(
                Programs.require("sipp"),
                server,
                "-sf",
                Files.writeString(directory.resolve("stalls.xml"), script).toString()));
        command.addAll(List.of(("-m 1 -nostdin -timeout 60 -i 127.0.0.1 -bind_local -ci 127.0.0.1 -mi 127.0.0.1 -p "
                        + Ports.free() + " -t " + transport)
                .split(" ")));
        Process sipp = new ProcessBuilder(command).redirectErrorStream(true).start();
        started.add(sipp);
        awaitLine(sipp, "notified");
        sipp.destroyForcibly();
    }

    /** Sends, and reads nothing, until the server's port has closed. */
    private static void pour(Flood flood, String server) throws Exception {
        try (RawUe identity = new RawUe(flood.transport())) {
            identity.aimAt(server);
            UeMessages write = new UeMessages(identity);
            InetSocketAddress target = new InetSocketAddress(identity.address(), identity.serverPort());
            try (ByteChannel channel =
                    flood.transport() == UDP ? DatagramChannel.open().connect(target) : SocketChannel.open(target)) {
                for (long sent = 0; sent < MOST_FLOOD_BYTES; ) {
                    long before = sent;
                    sent += channel.write(ByteBuffer.wrap(
                            flood.message().apply(write).toString().getBytes(ISO_8859_1)));
                    // About 15 MB a second, which leaves the server a processor.
                    Thread.sleep((sent >> 14) - (before >> 14));
                }
                throw new AssertionError("The server outlasted the flood");
            } catch (IOException closed) {
                // The scenario is over.
            }
        }
    }

    /** The broken rule of each scenario, all of which must have failed at step 1, from a pack that verifies. */
    private List<String> failures(Process run) throws Exception {
        run.inputReader().lines().forEach(line -> console.append(line).append('\n'));
        assertEquals(1, run.waitFor(), console::toString);
        Path pack = directory.resolve("pack");
        assertEquals(0, Mcx.run("verify", pack).code());
        assertTrue(Files.exists(pack.resolve("allure-report.html")) && Files.exists(pack.resolve("test-report.pdf")));
        List<String> rules = new ArrayList<>();
        for (JsonNode scenario : new ObjectMapper()
                .readTree(pack.resolve("results.json").toFile())
                .get("scenarios")) {
            JsonNode last = scenario.get("steps").get(scenario.get("steps").size() - 1);
            assertEquals("FAIL", last.get("verdict").asText(), console::toString);
            rules.addAll(last.findValuesAsText("rule"));
        }
        return rules;
    }
}
