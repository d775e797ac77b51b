package org.mcxbdd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.offline.Checker;
import org.mcxbdd.offline.UeAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code check} command. */
@Command(
        name = "check",
        description = "Judges the UE's messages in saved text and in pcap or pcapng captures.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:no errors, also when nothing could be judged",
            "1:a message has an error",
            "2:a file cannot be read, or holds no SIP"
        })
final class CheckCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "SIP or MSRP as text, or a capture; also gzipped.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--ue",
            paramLabel = "ADDRESS[:PORT]",
            description = "Judges this UE, where the messages do not show which side it is. May be repeated.")
    private List<String> ues = new ArrayList<>();

    @Option(names = "--json", description = "Prints the results as JSON.")
    private boolean json;

    @Mixin
    private EnvironmentOptions environment = new EnvironmentOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Checker checker = new Checker(
                environment.loadOrDefaults(), ues.stream().map(UeAddress::parse).toList());
        Verdict verdict = checker.check(files, spec.commandLine().getOut(), json);
        // A file with nothing to judge is no pass, but it has no error either.
        return verdict == Verdict.INCONC ? 0 : verdict.exitCode();
    }
}
