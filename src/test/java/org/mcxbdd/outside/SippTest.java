package org.mcxbdd.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.outside.Outcomes.assertClean;
import static org.mcxbdd.outside.Outcomes.assertFails;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Programs;

/** SIPp plays the UE, from scripts that restate the specification and owe nothing to the reference client. */
class SippTest {
    private static final String EXAMPLE = "environments/sipp/5.3.36.xml";

    private static final List<Script> SCRIPTS = List.of(
            new Script("5.3.3-mcptt", own("5.3.3"), "mcptt;audio", "mcptt", "8", "5.3.3.4-1/Contact;audio"),
            new Script(
                    "5.3.31-mcptt",
                    own("5.3.31"),
                    "P-Preferred-Service:",
                    "P-Asserted-Service:",
                    "4",
                    "5.5.2.7.1-1/P-Preferred-Service"),
            new Script(
                    "5.3.34-mcptt-joining",
                    own("5.3.34"),
                    "<pi:p-id>first-change</pi:p-id>",
                    "",
                    "2",
                    "5.5.3.5.1-1/pidf/p-id"),
            new Script(
                    "5.3.36-mcptt",
                    Path.of(EXAMPLE),
                    "Expires: 4294967295\n    Accept",
                    "Expires: 3600\n    Accept",
                    "3",
                    "5.3.36.4-1/Expires"),
            new Script(
                    "5.3C.1-mcdata-sds-one-to-one",
                    own("5.3C.1"),
                    "\\x81",
                    "\\x82",
                    "2",
                    "5.5.3.8.1-1/signalling/disposition-request"),
            new Script("5.3A.1-mcptt-implicit-request", own("5.3A.1"), "    [routes]\n", "", "5", "5.5.2.1.1-1/Route"),
            new Script(
                    "5.3.4-mcptt-group",
                    own("5.3.4"),
                    "    Require: timer\n",
                    "",
                    "3a1-5(b)",
                    "5.5.2.17.1.1-1/Require"));

    @TempDir
    private Path directory;

    /** Where the scripts ask for floor control messages, which SIPp cannot take. */
    @AutoClose
    private final DatagramSocket control;

    SippTest() throws IOException {
        control = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0));
    }

    /** A conforming script, and the one edit that makes its twin break {@code rule} at {@code step}. */
    private record Script(String scenario, Path file, String right, String wrong, String step, String rule) {
        @Override
        public String toString() {
            return scenario;
        }
    }

    /** Who starts SIPp. */
    private enum Starter {
        PERSON,
        COMMAND_DRIVER
    }

    private static Path own(String clause) {
        return Path.of("src/test/resources/sipp", clause + ".xml");
    }

    static Stream<Arguments> everyWay() {
        return SCRIPTS.stream()
                .flatMap(script -> Stream.of(Starter.values())
                        .flatMap(starter -> Stream.of(
                                Arguments.of(script, Transport.UDP, starter),
                                Arguments.of(script, Transport.TCP, starter))));
    }

    static Stream<Arguments> eachTransport() {
        return SCRIPTS.stream()
                .flatMap(script -> Stream.of(Arguments.of(script, Transport.UDP), Arguments.of(script, Transport.TCP)));
    }

    @SideBySide
    @ParameterizedTest
    @MethodSource("everyWay")
    void aConformingScriptPassesWithNoFinding(Script script, Transport transport, Starter starter) throws Exception {
        ScenarioRecord record = play(script, Files.readString(script.file()), transport, starter, true);

        assertClean(record);
        assertEquals(
                List.of(transport),
                Outcomes.packets(record)
                        .filter(packet -> packet.protocol() == Entry.Protocol.SIP)
                        .map(packet -> packet.hop().transport())
                        .distinct()
                        .toList());
    }

    @SideBySide
    @ParameterizedTest
    @MethodSource("eachTransport")
    void itsFaultyTwinFailsAtTheEditedStep(Script script, Transport transport) throws Exception {
        String[] around = Files.readString(script.file()).split(Pattern.quote(script.right()), -1);
        assertEquals(2, around.length, "The edit must apply in one place");

        ScenarioRecord record = play(script, String.join(script.wrong(), around), transport, Starter.PERSON, false);

        assertFails(record, script.step(), script.rule());
    }

    @SideBySide
    @Test
    void theShippedExampleWorksAsItsCommentSays() {
        Programs.require("sipp");

        Mcx run = Mcx.run(
                "run",
                "--env",
                "sipp",
                "--tags",
                "@5.3.36",
                "--set",
                "server.sip-port=0",
                "--set",
                "timers.scale=0",
                "--out",
                directory.resolve("pack"));

        assertEquals(0, run.code(), run.text());
        assertTrue(run.text().contains("PASS  5.3.36-mcptt"), run.text());
    }

    private ScenarioRecord play(Script script, String text, Transport transport, Starter starter, boolean toItsEnd)
            throws IOException, InterruptedException {
        Path file = Files.writeString(directory.resolve("ue.xml"), text);
        int port = Ports.free();
        String options = "{server} -m 1 -nostdin -timeout 60 -i 127.0.0.1 -bind_local -ci 127.0.0.1 -mi 127.0.0.1 -p "
                + port + " -key control_port " + control.getLocalPort()
                + (transport == Transport.UDP ? " -t u1" : " -t t1");
        List<String> command = Stream.concat(
                        Stream.of(Programs.require("sipp"), "-sf", file.toString()), Stream.of(options.split(" ")))
                .toList();
        List<String> settings = new ArrayList<>(List.of(
                "server.sip-port=0",
                "timers.scale=0",
                "timers.message=40s",
                "client.services=mcptt,mcdata",
                "pc_MCData_SDS=true",
                starter == Starter.PERSON
                        ? "client.driver.type=none"
                        : command.stream()
                                .map(word -> "'" + word + "'")
                                .collect(Collectors.joining(
                                        ", ", "client.driver.actions.switch-on={background: true, run: [", "]}"))));
        if (!text.contains("REGISTER")) {
            settings.add("preamble=none");
            settings.add("client.contact=sip:userA@127.0.0.1:" + port + ";transport="
                    + transport.name().toLowerCase(Locale.ROOT));
        }
        List<Process> started = new ArrayList<>();
        try (Rig rig = new Rig(Environments.load("environments/sipp.yaml", settings))) {
            ScenarioRecord record = rig.shipped(script.scenario(), server -> {
                if (starter == Starter.PERSON) {
                    started.add(start(command, server));
                }
            });
            if (toItsEnd && starter == Starter.PERSON) {
                assertClean(record);
                assertTrue(started.get(0).waitFor(30, TimeUnit.SECONDS), "SIPp still waits for a message");
                assertEquals(0, started.get(0).exitValue(), Files.readString(directory.resolve("sipp.txt")));
            }
            return record;
        } finally {
            started.forEach(Process::destroyForcibly);
        }
    }

    private Process start(List<String> command, String server) {
        try {
            return new ProcessBuilder(command.stream()
                            .map(word -> word.replace("{server}", server))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(directory.resolve("sipp.txt").toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
