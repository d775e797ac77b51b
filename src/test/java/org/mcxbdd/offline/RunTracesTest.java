package org.mcxbdd.offline;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItems;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.testing.Mcx;

/** What passes in a run has no error in its trace, where there is less to go by. */
class RunTracesTest {
    @TempDir
    private Path pack;

    private Checked checkRun(String environment) throws IOException {
        Mcx run = Mcx.run(
                "run",
                "--env",
                environment,
                "--set",
                "timers.scale=0",
                "--tags",
                "@5.3A.11 or @5.3C.13",
                "--out",
                pack);
        assertEquals(0, run.code(), run.text());
        try (Stream<Path> scenarios = Files.list(pack.resolve("scenarios"))) {
            Stream<String> traces =
                    scenarios.map(scenario -> scenario.resolve("trace.pcapng").toString());
            Checked checked =
                    Checked.run(Stream.concat(Stream.of("--json"), traces).toArray(String[]::new));
            assertEquals(0, checked.exitCode(), checked.out());
            return checked;
        }
    }

    @Test
    void sipMsrpAndFloorControlAreJudged() throws IOException {
        assertThat(
                checkRun("reference").judged(),
                hasItems("PASS INVITE", "PASS REFER", "PASS MSRP SEND", "PASS Floor Request", "PASS Floor Ack"));
    }

    @Test
    void whatIsEncryptedIsSaidToBeSoAndFailsNothing() throws IOException {
        Checked checked = checkRun("reference-secure");
        assertThat(checked.judged(), hasItems("PASS INVITE", "PASS REFER"));
        assertThat(checked.json().get("messages").toString(), containsString("\"reason\":\"it is encrypted"));
        assertThat(checked.json().get("files").toString(), containsString("encrypted with SRTCP"));
    }
}
