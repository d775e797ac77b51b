package org.mcxbdd.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mcxbdd.evidence.Verification;
import org.mcxbdd.evidence.VerifyingKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code verify} command. */
@Command(
        name = "verify",
        description = "Checks that an evidence pack is whole and unchanged.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:whole and unchanged, whatever its verdict", "1:changed or incomplete", "2:no pack"})
@SuppressWarnings("NullAway.Init")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The pack.")
    private Path directory;

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description = "A PEM public key or certificate that must have signed it.")
    private Optional<Path> key = Optional.empty();

    @Override
    public Integer call() {
        Verification verification = Verification.of(directory, key.map(VerifyingKey::read));
        verification.text().lines().forEach(command.commandLine().getOut()::println);
        return verification.whole() ? 0 : 1;
    }
}
