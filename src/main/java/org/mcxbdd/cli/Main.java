package org.mcxbdd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Printable;
import org.mcxbdd.input.Shipped;
import org.mcxbdd.journal.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the jar. */
@Command(
        name = "mcx-bdd",
        description = "Tests MCPTT, MCVideo and MCData clients against 3GPP TS 36.579-1.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            ListCommand.class,
            StepsCommand.class,
            RulesCommand.class,
            VerifyCommand.class,
            MergeCommand.class,
            InitCommand.class,
            ClientCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Under the POSIX locale, the usual one in CI, the platform would print every accent as a question mark.
        Charset platform = Charset.forName(System.getProperty("native.encoding"));
        Charset charset = platform.equals(StandardCharsets.US_ASCII) ? UTF_8 : platform;
        System.exit(execute(
                new PrintWriter(new OutputStreamWriter(System.out, charset), true),
                new PrintWriter(new OutputStreamWriter(System.err, charset), true),
                arguments));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setExpandAtFiles(false)
                    .setOut(out)
                    .setErr(err)
                    .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, err))
                    .execute(arguments);
        } catch (Error e) {
            // The JVM would exit with 1, which means FAIL.
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Throwable problem, PrintWriter err) {
        if (problem instanceof InputException) {
            err.println("ERROR  " + Printable.lines(String.valueOf(problem.getMessage())));
        } else {
            problem.printStackTrace(err);
        }
        return Verdict.ERROR.exitCode();
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"mcx-bdd " + Shipped.version()};
        }
    }
}
