package org.mcxbdd.driver;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.testing.Programs;

class CommandDriverTest extends DriverBench {
    private static final String AWKWARD = "it's \"two\"  words; $(echo x) `echo y` * {service} $1 \\ \n-second line";

    @BeforeEach
    void writeAProgramThatRecordsItsArguments() throws IOException {
        Programs.require("sh");
        Path program = Files.writeString(directory.resolve("record"), "#!/bin/sh\nprintf '<%s>' \"$@\" >> arguments\n");
        assertTrue(program.toFile().setExecutable(true));
    }

    private Driver command(String keys, String... assignments) throws IOException {
        return open("type: command\n" + keys, assignments);
    }

    @Test
    void textReachesTheProgramAsOneUnchangedArgument() throws Exception {
        command("actions: {send-sds: [./record, '{text}', 'to={group}', '{service}']}")
                .perform(sds(AWKWARD));

        assertEquals("<" + AWKWARD + "><to=><mcdata>", read("arguments"));
    }

    @Test
    void theShellFilterKeepsTextWholeWhereAnotherShellReadsTheArguments() throws Exception {
        command("actions: {send-sds: [sh, -c, './record {text:shell} {group:shell}']}")
                .perform(sds(AWKWARD));

        assertEquals("<" + AWKWARD + "><>", read("arguments"));
    }

    @Test
    void theOtherFiltersEncodeUtf8() throws Exception {
        command("actions: {send-sds: [./record, '{text:url}', '{text:base64}']}")
                .perform(sds("é +&"));

        assertEquals("<%C3%A9%20%2B%26><w6kgKyY=>", read("arguments"));
    }

    @Test
    void accentsArriveWholeOrAreRefused() throws Exception {
        Driver driver = command("actions: {send-sds: [./record, '{text}']}");

        if (Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode("é")) {
            driver.perform(sds("é"));
            assertEquals("<é>", read("arguments"));
        } else {
            assertThat(failure(() -> driver.perform(sds("é"))), containsString("Set LC_ALL=C.UTF-8"));
        }
    }

    @Test
    void laterActionsKnowTheServerAndTheIxit() throws Exception {
        Driver driver = command("""
                actions:
                  affiliate: [./record, '{server}', '{server-host}', '{server-port}', '{px_MCX_APN}', '{{print}}', '$${X}']
                """);
        driver.perform(SWITCH_ON);
        driver.perform(AFFILIATE);

        assertEquals("<[::1]:5070><::1><5070><mcx-apn><{print}><${X}>", read("arguments"));
    }

    @Test
    void switchingOnCanPassOnWhatTheFullPreambleNeeds() throws Exception {
        command("actions: {switch-on: [./record, '{https}', '{certificate-sha256}', '{sentence}']}")
                .perform(action(Action.SWITCH_ON, Map.of("certificate-sha256", "ab12")));

        assertEquals(
                "<><ab12><Switch the client on, and trust the certificate whose SHA-256 is ab12.>", read("arguments"));
    }

    @Test
    void theEntryCalledOtherServesEveryActionWithoutOne() throws Exception {
        Driver driver = command("actions: {other: [./record, '{name}', '{sentence}'], switch-off: []}");
        driver.perform(AFFILIATE);
        driver.perform(SWITCH_OFF);

        assertEquals("<affiliate><Affiliate to sip:fire@example.org.>", read("arguments"));
    }

    @Test
    void anActionWithoutAnEntryFailsUnlessItSwitchesTheClient() throws Exception {
        Driver driver = command("actions: {hang-up: }");
        driver.perform(SWITCH_ON);
        driver.perform(action(Action.HANG_UP, Map.of()));
        driver.perform(SWITCH_OFF);

        assertEquals(
                "The action affiliate failed: client.driver.actions has no entry \"affiliate\". Add one, or an empty one if"
                        + " the client does this by itself",
                failure(() -> driver.perform(AFFILIATE)));
    }

    @Test
    void onlyExitCodesZeroAndOneAnswerAQuestion() throws Exception {
        String keys = "actions: {}\nquestions: {affiliated: [sh, -c, 'exit %d']}";

        assertEquals(Optional.of(true), command(keys.formatted(0)).ask(AFFILIATED));
        assertEquals(Optional.of(false), command(keys.formatted(1)).ask(AFFILIATED));
        assertEquals(Optional.empty(), command(keys.formatted(0)).ask(FLOOR_GRANTED));
        assertEquals(
                "The question affiliated failed: sh exited with code 2",
                failure(() -> command(keys.formatted(2)).ask(AFFILIATED)));
    }

    @Test
    void aFailureShowsTheEndOfTheOutputAsPlainTextWithoutSecrets() throws Exception {
        Driver driver = command(
                "actions: {affiliate: [sh, -c, 'yes | head -c 3000000; printf \"\\033[31mbad tiger-42\" >&2; exit 1']}",
                "security.password=tiger-42");

        String message = failure(() -> driver.perform(AFFILIATE));

        assertThat(message, startsWith("The action affiliate failed: sh exited with code 1. Its last output: \"..."));
        assertThat(message, endsWith("y\\n\\u001b[31mbad ********\""));
        assertThat(message.length(), lessThan(2000));
    }

    @Test
    void aProgramThatCannotBeStartedIsNamed() throws Exception {
        assertThat(
                failure(() -> command("actions: {affiliate: [record]}").perform(AFFILIATE)),
                endsWith("record is not on the PATH. For a program beside the environment file, write ./record"));
        assertThat(
                failure(() -> command("actions: {affiliate: [./lab.yaml]}").perform(AFFILIATE)),
                endsWith("lab.yaml is not executable"));
        assertThat(
                failure(() -> command("actions: {affiliate: [./absent]}").perform(AFFILIATE)),
                endsWith("absent does not exist"));
    }

    @Test
    void aProgramThatReadsItsInputSeesItsEnd() throws Exception {
        command("actions: {affiliate: [sh, -c, 'cat; ./record done']}").perform(AFFILIATE);

        assertEquals("<done>", read("arguments"));
    }

    @Test
    void aBackgroundProgramRunsUntilTheClientIsSwitchedOff() throws IOException, DriverException {
        Driver driver =
                command("actions: {switch-on: {run: [sh, -c, 'echo $$ > pid; exec sleep 600'], background: yes}}");
        driver.perform(SWITCH_ON);
        ProcessHandle client = processIn("pid");
        assertTrue(client.isAlive());

        driver.perform(SWITCH_OFF);

        assertFalse(runs(client));
        assertEquals("", console());
    }

    @Test
    void aBackgroundProgramThatFailsIsReportedOnTheConsole() throws Exception {
        command("actions: {switch-on: {run: [sh, -c, 'echo no such scenario; exit 7'], background: true}}")
                .perform(SWITCH_ON);

        await(() -> console().endsWith("\n"));
        assertEquals(
                "WARN   sh exited with code 7. Its last output: \"no such scenario\"",
                console().strip());
    }
}
