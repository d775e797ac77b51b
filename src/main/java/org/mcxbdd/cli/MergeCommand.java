package org.mcxbdd.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.evidence.Merge;
import org.mcxbdd.evidence.Pack;
import org.mcxbdd.evidence.VerifyingKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code merge} command. */
@Command(
        name = "merge",
        description = "Makes one evidence pack from several, such as the shards of a run.",
        footer = "The exit code is that of the merged verdict, as for run. It is 2 when the packs are refused.")
@SuppressWarnings("NullAway.Init")
final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The packs.")
    private List<Path> packs;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty directory.")
    private Path out;

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description = "A PEM public key or certificate that must have signed every pack.")
    private Optional<Path> key = Optional.empty();

    @Option(names = "--signing-key", paramLabel = "FILE", description = "A PEM private key that signs the result.")
    private Optional<Path> signingKey = Optional.empty();

    @Option(names = "--history", paramLabel = "DIR", description = "An earlier pack whose trends carry over.")
    private Optional<Path> history = Optional.empty();

    @Override
    public Integer call() {
        Pack.Summary summary =
                Merge.into(out, packs, new Merge.Options(key.map(VerifyingKey::read), signingKey, history));
        ConsoleReport.conclusion(summary).lines().forEach(command.commandLine().getOut()::println);
        return summary.verdict().exitCode();
    }
}
