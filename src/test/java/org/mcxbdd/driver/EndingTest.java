package org.mcxbdd.driver;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.testing.Programs;

/** Whatever ends a call or a run, no program stays behind. */
class EndingTest extends DriverBench {
    private static final String WITH_GRANDCHILD =
            "type: command\nactions: {affiliate: [sh, -c, 'sleep 600 & echo $! > pid; wait']}";

    /** A run that never closes its driver. */
    public static void main(String[] file) throws DriverException {
        Environment environment = Environments.load(file[0], List.of());
        Drivers.open(environment.client().driver(), environment).perform(AFFILIATE);
    }

    @BeforeEach
    void needsAShell() {
        Programs.require("sh");
    }

    @Test
    void aProgramThatTakesTooLongIsReportedWithTheLimit() throws Exception {
        Driver driver = open("type: command\ntimeout: 200ms\nactions: {affiliate: [sleep, '600']}");

        assertThat(
                failure(() -> driver.perform(AFFILIATE)),
                startsWith("The action affiliate took longer than 200 ms (client.driver.timeout)"));
    }

    @Test
    void anInterruptEndsTheCallAndTheProgramWithItsDescendants() throws Exception {
        Driver driver = open(WITH_GRANDCHILD);
        CompletableFuture<String> outcome = new CompletableFuture<>();
        Thread caller = new Thread(() -> outcome.complete(failure(() -> driver.perform(AFFILIATE)) + ", "
                + Thread.currentThread().isInterrupted()));
        caller.start();
        ProcessHandle grandchild = processIn("pid");

        caller.interrupt();

        assertEquals("The action affiliate was interrupted, true", outcome.get(1, TimeUnit.MINUTES));
        await(() -> !runs(grandchild));
    }

    @Test
    void closingEndsWhatAFinishedProgramLeftBehind() throws Exception {
        assumeTrue(Family.hasSessions(), "Only Linux tells whose an orphan was");
        Programs.require("setsid");
        Driver driver =
                open("type: command\nactions: {switch-on: [sh, -c, 'sleep 600 > /dev/null 2>&1 & echo $! > pid']}");
        driver.perform(SWITCH_ON);
        ProcessHandle orphan = processIn("pid");
        assertTrue(orphan.isAlive());

        driver.close();

        assertFalse(runs(orphan));
        assertEquals("The action switch-on came after the driver was closed", failure(() -> driver.perform(SWITCH_ON)));
    }

    @Test
    void aProgramThatIgnoresTheSignalIsKilledEvenByAnInterruptedThread() throws Exception {
        Driver driver = open("""
                type: command
                actions: {switch-on: {run: [sh, -c, 'trap "" TERM; echo $$ > pid; exec sleep 600'], background: true}}
                """);
        driver.perform(SWITCH_ON);
        ProcessHandle stubborn = processIn("pid");

        Thread.currentThread().interrupt();
        driver.close();

        assertTrue(Thread.interrupted());
        assertFalse(runs(stubborn));
    }

    @Test
    void aSignalThatEndsTheRunEndsItsProgramsToo() throws Exception {
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndingTest.class.getName(),
                        write(WITH_GRANDCHILD).toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            ProcessHandle grandchild = processIn("pid");

            run.destroy();

            assertTrue(run.waitFor(1, TimeUnit.MINUTES));
            assertFalse(runs(grandchild));
        } finally {
            run.destroy();
        }
    }
}
