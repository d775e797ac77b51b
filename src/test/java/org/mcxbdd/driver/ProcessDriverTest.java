package org.mcxbdd.driver;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.mcxbdd.api.Driver;
import org.mcxbdd.testing.Programs;

class ProcessDriverTest extends DriverBench {
    private static final String RECORDER = "echo \"started $1\" >> lines; cat >> lines";

    private Driver process(String script, String... assignments) throws IOException {
        Programs.require("sh");
        Files.writeString(directory.resolve("client.sh"), script);
        return open("""
                type: process
                program: [sh, client.sh, '{server-port}']
                actions:
                  affiliate: join {group}
                  send-sds: say {text}
                questions:
                  affiliated: member {group}
                """, assignments);
    }

    @Test
    void oneProgramGetsALineForEachActionOfTheRun() throws Exception {
        Driver driver = process(RECORDER, "client.driver.actions.switch-off=quit");
        for (var action : List.of(SWITCH_ON, AFFILIATE, SWITCH_OFF, SWITCH_ON, sds("déjà\tvu"))) {
            driver.perform(action);
        }

        await(() -> read("lines").endsWith("vu\n"));
        assertEquals("started 5070\njoin sip:fire@example.org\nquit\nsay déjà\tvu\n", read("lines"));
    }

    @Test
    void aProgramThatLivesUntilSwitchOffIsStartedForEachScenario() throws Exception {
        Driver driver = process("echo $$ > pid; cat", "client.driver.until=switch-off");
        driver.perform(SWITCH_ON);
        ProcessHandle first = processIn("pid");
        Files.delete(directory.resolve("pid"));

        driver.perform(SWITCH_OFF);
        assertFalse(runs(first));
        driver.perform(SWITCH_ON);

        assertFalse(processIn("pid").equals(first));
    }

    @Test
    void aValueCannotStartASecondLine() throws Exception {
        Driver driver = process(RECORDER);
        driver.perform(SWITCH_ON);
        for (String end : List.of("\n", "\r", "\u0085", "\u2028", "\u0004")) {
            assertThat(
                    failure(() -> driver.perform(sds("a" + end + "quit"))), containsString("cannot go into one line"));
        }
        driver.perform(sds("last"));

        await(() -> read("lines").endsWith("last\n"));
        assertEquals("started 5070\nsay last\n", read("lines"));
    }

    @Test
    void theFirstYesOrNoAfterAQuestionIsItsAnswer() throws Exception {
        Driver driver = process("read q; echo 'no news'; echo ' YES '; read q; printf 'yesterday\\nno\\r\\n'; cat");

        assertEquals(Optional.of(true), driver.ask(AFFILIATED));
        assertEquals(Optional.of(false), driver.ask(AFFILIATED));
        assertEquals(Optional.empty(), driver.ask(FLOOR_GRANTED));
    }

    @Test
    void aLineThatMatchesBothOwnPatternsIsANo() throws Exception {
        Driver driver = process(
                "read q; echo 'state: not joined'; read q; printf 'state: joined'",
                "client.driver.answer-yes=joined",
                "client.driver.answer-no=not joined");

        assertEquals(Optional.of(false), driver.ask(AFFILIATED));
        assertEquals(Optional.of(true), driver.ask(AFFILIATED));
    }

    @Test
    void aLateAnswerIsNotTakenForTheNextQuestion() throws Exception {
        Driver driver = process("read q; echo asked > lines; read q; echo yes; echo no; cat");
        CompletableFuture<String> abandoned = new CompletableFuture<>();
        Thread caller = new Thread(() -> abandoned.complete(failure(() -> driver.ask(AFFILIATED))));
        caller.start();
        await(() -> !read("lines").isEmpty());
        caller.interrupt();
        assertEquals("The question affiliated was interrupted", abandoned.get(1, TimeUnit.MINUTES));

        assertEquals(Optional.of(false), driver.ask(AFFILIATED));
    }

    @Test
    void aProgramThatHasDiedFailsEachRequestUntilTheNextSwitchOn() throws Exception {
        Driver driver =
                process("[ -e crashed ] && exec cat > lines; touch crashed; read q; echo out of memory; exit 3");
        driver.perform(SWITCH_ON);

        String death = "failed: sh exited with code 3. Its last output: \"out of memory\"";
        assertEquals("The question affiliated " + death, failure(() -> driver.ask(AFFILIATED)));
        assertEquals("The action affiliate " + death, failure(() -> driver.perform(AFFILIATE)));
        driver.perform(SWITCH_OFF);
        driver.perform(SWITCH_ON);
        driver.perform(AFFILIATE);

        await(() -> read("lines").equals("join sip:fire@example.org\n"));
    }

    @Test
    void aProgramThatDoesNotReadCannotHoldUpTheRun() throws Exception {
        Driver driver = process("exec sleep 600", "client.driver.timeout=300ms");

        assertThat(failure(() -> driver.perform(sds("x".repeat(300_000)))), containsString("took longer than 300 ms"));
    }
}
