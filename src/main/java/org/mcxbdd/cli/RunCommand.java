package org.mcxbdd.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.Shard;
import org.mcxbdd.run.Run;
import org.mcxbdd.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcx-bdd run}. */
@Command(name = "run", description = "Runs features against the client and writes an evidence pack.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FEATURE|DIR", description = "The features to run. Without any, the shipped ones.")
    private List<Path> features = List.of();

    @Mixin
    private EnvironmentOptions environment = new EnvironmentOptions();

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            description = "A tag expression, such as '@5.3.36 and not @mcvideo'.")
    private String tags = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty directory for the pack. Default: evidence/<UTC time>.")
    private Optional<Path> out = Optional.empty();

    @Option(names = "--dry-run", description = "Checks the features and the environment, and tests nothing.")
    private boolean dryRun;

    @Option(names = "--shard", paramLabel = "I/N", description = "Runs the I-th of N shares of the scenarios.")
    private Optional<String> shard = Optional.empty();

    @Option(names = "--glue", paramLabel = "PACKAGE", description = "A package of your own steps, on the class path.")
    private List<String> glue = List.of();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter console = requireNonNull(spec).commandLine().getOut();
        Run run = new Run(new RunOptions(features, environment.load(), tags, out, shard.map(Shard::parse), glue));
        return (dryRun ? run.dryRun(console) : run.execute(console, record -> {})).exitCode();
    }
}
