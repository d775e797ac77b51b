package org.mcxbdd.driver;

import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;

/** Opens the driver that an environment asks for. */
public final class Drivers {
    private Drivers() {}

    /**
     * A driver for a whole run, of any type but the reference client. Each call has a time limit and ends when its thread
     * is interrupted. Closing it, or Ctrl-C, ends the programs that it started.
     */
    public static Driver open(DriverSettings settings, Environment environment) {
        return open(settings, environment, System.in, System.err);
    }

    /** Finds the mistakes that loading cannot know of: an action, a question or a placeholder that does not exist. */
    public static void check(Environment environment) {
        EntryCheck.run(environment.client().driver(), environment.ixit());
    }

    static Driver open(DriverSettings settings, Environment environment, InputStream keyboard, PrintStream console) {
        EntryCheck.run(settings, environment.ixit());
        Consumer<String> warnings = text -> console.println("WARN   " + environment.mask(text));
        Driver driver;
        Duration timeout;
        if (settings instanceof DriverSettings.Http http) {
            driver = new HttpDriver(http);
            timeout = http.timeout();
        } else if (settings instanceof DriverSettings.Command command) {
            driver = new CommandDriver(
                    command.entries(), new Placeholders(environment), new Children(command.directory(), warnings));
            timeout = command.timeout();
        } else if (settings instanceof DriverSettings.LongLived process) {
            driver = new ProcessDriver(
                    process, new Placeholders(environment), new Children(process.directory(), warnings));
            timeout = process.timeout();
        } else if (settings instanceof DriverSettings.Operator operator) {
            driver = new OperatorDriver(keyboard, console);
            timeout = operator.timeout();
        } else if (settings instanceof DriverSettings.Custom custom) {
            driver = CustomDrivers.create(custom, environment);
            timeout = custom.timeout();
        } else if (settings instanceof DriverSettings.None) {
            return new Nobody();
        } else {
            throw new IllegalArgumentException("The reference client is made for each scenario, not opened here");
        }
        return Supervised.start(driver, timeout, environment::mask, warnings);
    }

    /** The client acts by itself, and nobody watches it. */
    private static final class Nobody implements Driver {
        @Override
        public void perform(UserRequest action) {}

        @Override
        public Optional<Boolean> ask(UserRequest question) {
            return Optional.empty();
        }
    }
}
