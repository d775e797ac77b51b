package org.mcxbdd.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.mcxbdd.client.ReferenceClient;
import org.mcxbdd.client.RemoteControl;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code client} command. */
@Command(
        name = "client",
        description =
                "Runs the reference client behind the http driver, until Ctrl-C. The default environment is http.")
@SuppressWarnings("NullAway.Init")
final class ClientCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private EnvironmentOptions options;

    /** The client holds nothing but sockets and sends nothing as it ends, so Ctrl-C needs no handler. */
    @Override
    public Integer call() {
        Environment environment = options.load("http");
        if (!(environment.client().driver() instanceof DriverSettings.Http http)) {
            throw new InputException(environment.name()
                    + ": client.driver.type must be http for the client command, as in the environment http");
        }
        try (RemoteControl control =
                new RemoteControl(http.url(), new ReferenceClient(environment, http.transport()))) {
            command.commandLine()
                    .getOut()
                    .println("The reference client listens at " + control.url() + " (Ctrl-C ends it)");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
