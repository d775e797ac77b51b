package org.mcxbdd.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.outside.Outcomes.assertFails;
import static org.mcxbdd.outside.Outcomes.assertSays;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.Programs;

/**
 * A plain SIP phone in 5.3.33. It can register, but it is no MCX client: where that is a precondition the verdict is
 * INCONC, and where SIP alone is asked for, it refuses the MESSAGE and fails.
 */
class BaresipTest {
    private static final String PASSWORD = "s3same";

    @TempDir
    private Path directory;

    @SideBySide
    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void itRegistersWithDigestAndFailsByRefusingTheMessage(String transport) throws Exception {
        ScenarioRecord record = run(transport, PASSWORD, "preamble=register");

        assertSays(assertFails(record, "3", "procedure/status"), "got 415");
        assertEquals(List.of("401", "200"), answersToRegister(record));
        assertTrue(Outcomes.findings(record).stream()
                .anyMatch(check -> check.rule().equals("5.5.2.13-1/Contact;+g.3gpp.mcptt")));
    }

    @SideBySide
    @Test
    void itsRegisterIsNotThatOfAnMcxClient() throws Exception {
        ScenarioRecord record = assertVerdict(Verdict.INCONC, run("udp", PASSWORD, "preamble=authorise"));

        assertTrue(Rig.brokenRules(record).contains("5.5.2.13-1/Contact;+g.3gpp.mcptt"));
        assertTrue(Rig.brokenRules(record).stream().allMatch(rule -> rule.startsWith("5.5.2.13-1/")));
    }

    @SideBySide
    @Test
    void aWrongPasswordCannotBeWaivedIntoARegistration() throws Exception {
        ScenarioRecord record = run("udp", "barley", "preamble=register", "waivers=[{rule: '*', reason: Phone}]");

        assertEquals(List.of("401", "403"), answersToRegister(record));
        assertVerdict(Verdict.INCONC, record);
    }

    private static List<String> answersToRegister(ScenarioRecord record) {
        return Outcomes.packets(record)
                .filter(packet -> packet.role() == Entry.Role.PROCEDURE)
                .map(packet -> packet.bytes().latin1())
                .filter(text -> text.startsWith("SIP/2.0 ") && text.contains(" REGISTER\r\n"))
                .map(text -> text.substring(8, 11))
                .toList();
    }

    private ScenarioRecord run(String transport, String password, String... assignments) throws IOException {
        Path program = Path.of(Programs.require("baresip"));
        int port = Ports.free();
        // baresip resolves no name here, and could ask nobody but this socket.
        try (DatagramSocket dns = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0))) {
            Files.writeString(directory.resolve("config"), """
                    sip_listen 127.0.0.1:0
                    net_interface 127.0.0.1
                    dns_server 127.0.0.1:%s
                    module_path %s
                    module g711.so
                    module_tmp account.so
                    module_app contact.so
                    module_app menu.so
                    """.formatted(
                            dns.getLocalPort(), program.toRealPath().resolveSibling("../lib/baresip/modules")));
            Files.writeString(directory.resolve("contacts"), "<sip:other@127.0.0.1>\n");
            Files.writeString(
                    directory.resolve("accounts"),
                    "<sip:phone@127.0.0.1>;auth_pass=%s;outbound=\"sip:127.0.0.1:%s;transport=%s\"\n"
                            .formatted(password, port, transport));
            List<String> settings = new ArrayList<>(List.of(
                    "client.driver={type: command, actions: {other: [], switch-on: {background: true, run: ['" + program
                            + "', '-4', '-t', '60', '-f', '" + directory + "']}}}",
                    "server.sip-port=" + port,
                    "security={sip: digest, password: " + PASSWORD + "}",
                    "timers={scale: 0, message: 40s}",
                    "px_MCX_SIP_HomeDomain_A=127.0.0.1",
                    "px_MCX_SIP_PrivateUserId_A=phone",
                    "px_MCX_SIP_PublicUserId_A_1=sip:phone@127.0.0.1"));
            settings.addAll(List.of(assignments));
            try (Rig rig = new Rig(Environments.defaults(settings))) {
                return rig.shipped("5.3.33-mcptt");
            }
        }
    }
}
