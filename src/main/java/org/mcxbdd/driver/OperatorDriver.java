package org.mcxbdd.driver;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.Printable;

/** Tells a person at the console what to do on the client, and asks what it shows. */
final class OperatorDriver implements Driver {
    private static final int ATTEMPTS = 5;

    private final BufferedReader keyboard;
    private final PrintStream console;

    /** A read cannot be cancelled, so the one of a prompt that timed out goes on. */
    private @Nullable Future<Optional<String>> reading;

    OperatorDriver(InputStream keyboard, PrintStream console) {
        this.keyboard = new BufferedReader(new InputStreamReader(keyboard, StandardCharsets.UTF_8));
        this.console = console;
    }

    @Override
    public void perform(UserRequest action) throws DriverException {
        if (!prompt("DO    ", action, "Press Enter when it is done, or type n if it cannot be done", "|y|yes")) {
            throw new DriverException("the operator could not do it");
        }
    }

    @Override
    public Optional<Boolean> ask(UserRequest question) throws DriverException {
        return Optional.of(prompt("CHECK ", question, "Type y or n", "y|yes"));
    }

    private boolean prompt(String label, UserRequest request, String instruction, String yes) throws DriverException {
        String service = Service.named(request.service()).map(Service::title).orElse(request.service());
        if (reading != null && reading.isDone()) {
            // That line was meant for the prompt that timed out.
            reading = null;
        }
        console.println(label + " " + Printable.of(service + ": " + request.text()));
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            console.println("       " + instruction + ".");
            console.flush();
            String typed = readLine().strip().toLowerCase(Locale.ROOT);
            if (typed.matches(yes + "|n|no")) {
                return typed.matches(yes);
            }
        }
        throw new DriverException("the operator typed neither y nor n in " + ATTEMPTS + " attempts");
    }

    private String readLine() throws DriverException {
        if (reading == null) {
            reading = Background.start("mcx-driver-keyboard", () -> Optional.ofNullable(keyboard.readLine()));
        }
        String closed = "standard input is closed, so no operator can answer. Run mcx-bdd in a terminal";
        try {
            Optional<String> line = reading.get();
            reading = null;
            return line.orElseThrow(() -> new DriverException(closed));
        } catch (ExecutionException e) {
            throw new DriverException(closed, e);
        } catch (InterruptedException e) {
            console.println("       This is no longer awaited.");
            Thread.currentThread().interrupt();
            throw new DriverException("the operator has not answered", e);
        }
    }
}
