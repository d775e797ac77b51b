package org.mcxbdd.packaged;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Packs;

/** The runnable jar, away from the checkout. */
class JarIT {
    @TempDir
    Path directory;

    @Test
    void itRunsAloneInAnEmptyDirectoryUnderATurkishLocale() throws Exception {
        Files.copy(Launched.JAR, directory.resolve("mcx-bdd.jar"));
        Launched run = Launched.in(
                directory,
                Launched.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-jar",
                "mcx-bdd.jar",
                "run",
                "--set",
                "timers.scale=0",
                "--set",
                "client.driver.transport=tcp");
        assertEquals(0, run.code(), run.text());
        assertThat(run.text(), not(containsString("WARN")));
        assertEquals(0, Mcx.run("verify", Launched.packIn(directory)).code());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(120)
    void aRunThatIsStoppedKeepsWhatHadEndedAndIsMarkedIncomplete(boolean killed) throws Exception {
        Files.writeString(directory.resolve("f.feature"), """
                Feature: F
                  Scenario: quick
                    Given a registered MCPTT client, idle on Cell 1
                    When procedure 5.3.33 takes place
                  Scenario: slow
                    Given a registered MCPTT client, idle on Cell 1
                    Then the UE sends nothing for 100 seconds
                """);
        Path log = directory.resolve("log.txt");
        Process run = Launched.start(
                directory,
                log,
                List.of(
                        Launched.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Launched.JAR.toString(),
                        "run",
                        "f.feature",
                        "--set",
                        "timers.scale=0",
                        "--out",
                        "pack"));
        try {
            while (!Files.readString(log).contains("PASS") && !run.waitFor(50, TimeUnit.MILLISECONDS)) {
                Thread.onSpinWait();
            }
            if (killed) {
                run.destroyForcibly();
            } else {
                run.destroy();
            }
            assertNotEquals(0, run.waitFor());
        } finally {
            run.destroyForcibly();
        }
        Path pack = directory.resolve("pack");
        assertEquals(
                "PASS",
                Packs.json(pack.resolve("scenarios/f-quick-mcptt/journal.json"))
                        .get("verdict")
                        .asText());
        assertEquals(!killed, Files.exists(pack.resolve("allure-report.html")), Files.readString(log));
        Mcx verify = Mcx.run("verify", pack);
        assertEquals(1, verify.code());
        assertThat(verify.text().toLowerCase(Locale.ROOT), containsString("incomplete"));
    }
}
