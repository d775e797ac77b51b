package org.mcxbdd.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mcx-bdd steps}. */
@Command(name = "steps", description = "Lists the step phrases, with what each does.")
final class StepsCommand implements Runnable {
    @Option(names = "--markdown", description = "Prints the step manual, with an example of each step.")
    private boolean markdown;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public void run() {
        requireNonNull(spec).commandLine().getOut().print(markdown ? StepManual.markdown() : StepManual.text());
    }
}
