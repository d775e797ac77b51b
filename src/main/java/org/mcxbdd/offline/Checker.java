package org.mcxbdd.offline;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.rules.Judge;

/** Judges saved messages and captures. Each file stands alone: nothing learnt from one applies to the next. */
public final class Checker {
    private final Environment environment;
    private final List<UeAddress> ues;

    /** {@code ues} are the UEs that the user has named; with none, the messages decide. */
    public Checker(Environment environment, List<UeAddress> ues) {
        this.environment = environment;
        this.ues = List.copyOf(ues);
    }

    /** Prints each result as it comes, and returns the gravest verdict of the files. */
    public Verdict check(List<Path> files, PrintWriter out, boolean json) {
        Output output = json ? new JsonOutput(out) : new TextOutput(out);
        Judge judge = new Judge(environment);
        List<Verdict> verdicts = new ArrayList<>();
        for (Path file : files) {
            FileResult result = new FileCheck(file, new Sides(ues), new Examiner(environment, judge), output).run();
            output.file(result);
            verdicts.add(result.verdict());
        }
        Verdict verdict = Verdict.ofRun(verdicts);
        output.end(verdict);
        return verdict;
    }
}
