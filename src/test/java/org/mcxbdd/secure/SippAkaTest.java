package org.mcxbdd.secure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.Programs;

class SippAkaTest {
    private static final String OPTIONS = "-sf src/test/resources/sipp/aka.xml -m 1 -nostdin -timeout 60 -timeout_error"
            + " -i 127.0.0.1 -bind_local -ci 127.0.0.1 -mi 127.0.0.1 ";

    @Test
    void sippVerifiesOurMilenageChallengeAndWeAcceptItsResponse() throws Exception {
        Programs.require("sipp");
        List<String> settings = List.of(
                "server.sip-port=0",
                "client.driver.type=none",
                "security.sip=aka",
                "security.aka.algorithm=milenage",
                "security.aka.k=" + Bytes.ofUtf8("subscriber-key-1").hex(),
                "security.aka.op=" + Bytes.ofUtf8("operator-value-1").hex(),
                "security.aka.amf=" + Bytes.ofUtf8("AB").hex(),
                "waivers=[{rule: '5.5.2.13-1/*', reason: SIPp is no IMS client}]");
        AtomicReference<String> server = new AtomicReference<>();
        FutureTask<String> sipp = new FutureTask<>(() -> Programs.output("sipp", (OPTIONS + server.get()).split(" ")));
        try (Rig rig = new Rig(Environments.defaults(
                Stream.concat(Secure.TIMERS.stream(), settings.stream()).toList()))) {
            ScenarioRecord record = rig.steps("""
                    Given an MCPTT client that is switched off
                    And the server answers by itself what brings the client into service
                    When the user switches the UE on
                    Then procedure 5.3.2.4 takes place
                    """, address -> {
                server.set(address);
                new Thread(sipp).start();
            });

            sipp.get();
            assertEquals(
                    List.of("401 Unauthorized (REGISTER)", "200 OK (REGISTER)"),
                    Secure.sentByServer(Rig.assertVerdict(Verdict.PASS, record))
                            .map(Entry.Packet::summary)
                            .distinct()
                            .toList());
        }
    }
}
