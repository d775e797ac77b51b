package org.mcxbdd.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Service;

/** Opens drivers as a user would, from a file, and closes them after each test. */
abstract class DriverBench {
    static final UserRequest SWITCH_ON = action(Action.SWITCH_ON, Map.of("server", "[::1]:5070"));
    static final UserRequest SWITCH_OFF = action(Action.SWITCH_OFF, Map.of());
    static final UserRequest AFFILIATE = action(Action.AFFILIATE, Map.of("group", "sip:fire@example.org"));
    static final UserRequest AFFILIATED =
            Requests.question(Question.AFFILIATED, Service.MCPTT, Map.of("group", "sip:fire@example.org"));
    static final UserRequest FLOOR_GRANTED = Requests.question(Question.FLOOR_GRANTED, Service.MCPTT, Map.of());

    @TempDir
    Path directory;

    InputStream keyboard = InputStream.nullInputStream();
    private final ByteArrayOutputStream console = new ByteArrayOutputStream();
    private final List<Driver> opened = new ArrayList<>();

    static UserRequest action(Action action, Map<String, String> parameters) {
        return Requests.action(action, Service.MCPTT, parameters);
    }

    static UserRequest sds(String text) {
        return Requests.action(Action.SEND_SDS, Service.MCDATA, Map.of("text", text));
    }

    static String failure(Executable call) {
        return assertThrows(DriverException.class, call).getMessage();
    }

    static void await(BooleanSupplier event) {
        assertTrue(Background.await(event, Duration.ofMinutes(1)), "The awaited event did not come");
    }

    /** Writes the file whose {@code client.driver} has the given keys, which start on line 3. */
    Path write(String driver) throws IOException {
        return Files.writeString(directory.resolve("lab.yaml"), "client:\n  driver:\n" + driver.indent(4));
    }

    Driver open(String driver, String... assignments) throws IOException {
        Environment environment = Environments.load(write(driver).toString(), List.of(assignments));
        opened.add(Drivers.open(
                environment.client().driver(), environment, keyboard, new PrintStream(console, true, UTF_8)));
        return opened.get(opened.size() - 1);
    }

    String console() {
        return console.toString(UTF_8);
    }

    /** What a program has written to a file beside the environment so far. */
    String read(String name) {
        try {
            return Files.exists(directory.resolve(name)) ? Files.readString(directory.resolve(name)) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The process whose number a program writes to a file. */
    ProcessHandle processIn(String name) {
        await(() -> read(name).endsWith("\n"));
        return ProcessHandle.of(Long.parseLong(read(name).strip())).orElseThrow();
    }

    /** An orphan that has ended stays listed, without a command, until something reaps it. */
    static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    @AfterEach
    void closeDrivers() {
        opened.forEach(Driver::close);
    }
}
