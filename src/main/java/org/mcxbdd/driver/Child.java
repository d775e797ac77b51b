package org.mcxbdd.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.input.Printable;

/** A program that a driver started. */
final class Child {
    /** How long a program has to end by itself, before the next harder means. */
    static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Duration LAST_OUTPUT = Duration.ofMillis(500);

    private final String name;
    private final Process process;
    private final Family family;
    private final Output output;
    private final CompletableFuture<?> outputEnd;
    private volatile boolean dismissed;
    private boolean terminated;

    Child(String name, Process process, Consumer<String> listener) {
        this.name = name;
        this.process = process;
        this.family = new Family(process.toHandle());
        Output lines = new Output(listener);
        this.output = lines;
        this.outputEnd = Background.start("mcx-driver-output", () -> lines.drain(process.getInputStream()));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Whether nothing is left of the program, nor of what it started. */
    boolean isGone() {
        return !process.isAlive() && family.living().isEmpty();
    }

    int awaitExit() throws InterruptedException {
        return process.waitFor();
    }

    /** Completes after the last line of output. */
    CompletableFuture<?> outputEnd() {
        return outputEnd;
    }

    /** Runs the task if the program exits with an error before we end it. */
    void onFailure(Runnable task) {
        Background.run("mcx-driver-watch", () -> {
            if (process.onExit().join().exitValue() != 0 && !dismissed) {
                task.run();
            }
        });
    }

    void writeLine(String line) throws DriverException {
        OutputStream input = process.getOutputStream();
        try {
            Background.start("mcx-driver-input", () -> {
                        input.write((line + "\n").getBytes(UTF_8));
                        input.flush();
                        return line;
                    })
                    .get();
        } catch (ExecutionException e) {
            throw new DriverException(describeExit(), e);
        } catch (InterruptedException e) {
            end();
            Thread.currentThread().interrupt();
            throw new DriverException(describe("does not read its input, and has been ended"), e);
        }
    }

    void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // The program has closed its end first, to the same effect.
        }
    }

    /** Lets the program work off its input and leave, before it is ended. */
    void finish() {
        dismissed = true;
        family.remember();
        closeInput();
        Background.await(() -> !process.isAlive(), PATIENCE);
        end();
    }

    /** Asks the program and all that it started to end, once, without waiting. */
    synchronized void terminate() {
        dismissed = true;
        if (!terminated) {
            terminated = true;
            family.remember();
            family.living().forEach(ProcessHandle::destroy);
        }
    }

    /** Ends the program and all that it started, by force if need be. */
    void end() {
        terminate();
        if (!Background.await(this::isGone, PATIENCE)) {
            Background.await(
                    () -> {
                        family.living().forEach(ProcessHandle::destroyForcibly);
                        return isGone();
                    },
                    PATIENCE);
        }
    }

    /** For a program that has ended, or has closed a pipe as if it were about to. */
    String describeExit() {
        Background.await(() -> !process.isAlive() && outputEnd.isDone(), LAST_OUTPUT);
        return describe(
                process.isAlive() ? "has closed its input or output" : "exited with code " + process.exitValue());
    }

    /** The arguments are left out: they may hold a password in an encoding that no mask would find. */
    String describe(String state) {
        String tail = output.tail();
        return name + " " + state + (tail.isEmpty() ? "" : ". Its last output: \"" + Printable.of(tail) + "\"");
    }
}
