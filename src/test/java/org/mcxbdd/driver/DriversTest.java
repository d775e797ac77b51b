package org.mcxbdd.driver;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.input.InputException;

class DriversTest extends DriverBench {
    /** Says yes to the question that its settings name, and deletes a file when it is closed. */
    public static final class Configured implements Driver {
        private final Map<String, String> settings;

        public Configured(Map<String, String> settings) {
            this.settings = settings;
            if (!settings.containsKey("lock")) {
                throw new IllegalArgumentException("lock is missing");
            }
        }

        @Override
        public void perform(UserRequest action) {
            throw new AssertionError("no button for " + settings.get("password"));
        }

        @Override
        public Optional<Boolean> ask(UserRequest question) {
            return Optional.of(question.name().equals(settings.get("yes")));
        }

        @Override
        public void close() {
            assertTrue(new File(settings.get("lock")).delete());
        }
    }

    /** Blocks until it is interrupted, and has no answer at all. */
    public static final class Plain implements Driver {
        @Override
        public void perform(UserRequest action) {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }

        @Override
        public Optional<Boolean> ask(UserRequest question) {
            return null;
        }
    }

    private String mistake(String driver) {
        return assertThrows(InputException.class, () -> open(driver))
                .getMessage()
                .replace(directory + File.separator, "");
    }

    @Test
    void withoutADriverActionsSucceedAndQuestionsHaveNoAnswer() throws Exception {
        Driver driver = open("type: none");
        driver.perform(AFFILIATE);

        assertEquals(Optional.empty(), driver.ask(AFFILIATED));
    }

    @Test
    void theSettingsTellWhichActionsTheClientDoesByItself() {
        DriverSettings command = Environments.defaults(
                        List.of("client.driver={type: command, actions: {other: [], hang-up: [true]}}"))
                .client()
                .driver();

        assertFalse(command.delivers("affiliate"));
        assertTrue(command.delivers("hang-up"));
        assertTrue(command.delivers("switch-on"));
        assertFalse(new DriverSettings.None().delivers("hang-up"));
    }

    @Test
    void aCustomDriverGetsItsSettingsAndIsClosed() throws Exception {
        File lock = Files.createFile(directory.resolve("lock")).toFile();
        Driver driver = open(
                "type: custom\nclass: " + Configured.class.getName()
                        + "\nsettings: {yes: affiliated, password: tiger-42}",
                "client.driver.settings.lock=" + lock);

        assertEquals(Optional.of(true), driver.ask(AFFILIATED));
        assertEquals(Optional.of(false), driver.ask(FLOOR_GRANTED));
        assertEquals(
                "The action affiliate failed: java.lang.AssertionError: no button for ********",
                failure(() -> driver.perform(AFFILIATE)));
        driver.close();
        assertFalse(lock.exists());
    }

    @Test
    void aCustomDriverHasATimeLimitAndMustAnswer() throws Exception {
        String plain = "type: custom\nclass: " + Plain.class.getName();

        assertThat(
                failure(() -> open(plain + "\ntimeout: 50ms").perform(AFFILIATE)),
                startsWith("The action affiliate took longer than 50 ms"));
        assertThat(failure(() -> open(plain).ask(AFFILIATED)), endsWith("the driver's answer is null"));
    }

    @Test
    void aClassThatCannotBeADriverIsAMistakeWithItsPlace() {
        String custom = "type: custom\nclass: ";

        assertEquals(
                "lab.yaml:4: client.driver.class names com.example.Absent, which is not on the class path.",
                mistake(custom + "com.example.Absent"));
        assertThat(mistake(custom + "java.lang.String"), endsWith("does not implement org.mcxbdd.api.Driver."));
        assertThat(mistake(custom + Driver.class.getName()), containsString("must be a public class with"));
        assertThat(mistake(custom + Configured.class.getName()), endsWith("lock is missing"));
        assertThat(mistake(custom + Plain.class.getName() + "\nsettings: {a: b}"), endsWith("the settings as a Map."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            afiliate: [x]                     | afiliate is not an action. Did you mean "affiliate"?
            affiliate: [x, '{grop}']          | affiliate has {grop}, which is not one of its placeholders. Did you mean "group"?
            hang-up: [x, '{group}']           | hang-up has {group}, which is not one of its placeholders.
            affiliate: [x, '{group:uri}']     | affiliate has {group:uri}, whose filter does not exist. Did you mean "url"?
            affiliate: [x, '{px_MCX_InK}']    | affiliate has {px_MCX_InK}, but ixit.px_MCX_InK is not set.
            send-sds: ['./{text}']            | send-sds has {text} in the name of the program, where only {name} and {service}
            """)
    void aWrongNameInAnEntryIsFoundBeforeAnythingRuns(String entry, String problem) {
        assertThat(
                mistake("type: command\nactions:\n  " + entry),
                startsWith("lab.yaml:5: client.driver.actions." + problem));
    }

    @Test
    void theProcessDriversProgramAndQuestionsAreCheckedToo() {
        assertThat(mistake("type: process\nprogram: [x, '{sever}']"), containsString("Did you mean \"server\"?"));
        assertThat(
                mistake("type: process\nprogram: [x]\nquestions: {affiliate: x}"),
                endsWith("is not a question. Did you mean \"affiliated\"?"));
    }
}
