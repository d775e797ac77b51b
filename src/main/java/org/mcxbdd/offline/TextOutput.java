package org.mcxbdd.offline;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcxbdd.codec.capture.Flow;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.evidence.ConsoleReport;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Verdict;

/** Results for a terminal. Only our own lines start at the margin. */
final class TextOutput implements Output {
    private static final int LONGEST_TEXT = 200;

    private final PrintWriter out;
    private final List<Verdict> files = new ArrayList<>();

    /** The rules that this file has shown as not checked. There are only so many rules and reasons. */
    private final Set<List<String>> explained = new HashSet<>();

    TextOutput(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void message(Result result) {
        Result.Place place = result.place();
        Flow flow = place.flow();
        String word = result.outcome() == Result.Outcome.NOT_JUDGED
                ? "SKIP"
                : result.outcome().name();
        List<Check> notChecked = result.notChecked();
        String position = place.position();
        print(Printable.of(word + "  " + place.file() + (position.isEmpty() ? "" : ", " + position) + ": ")
                + Printable.cut(result.summary(), LONGEST_TEXT)
                + (flow == null ? "" : " from " + Hosts.text(flow.source()))
                + (result.table() == null ? "" : "  " + citation(result.table()))
                + (notChecked.isEmpty() ? "" : "  (" + notChecked.size() + " not checked)")
                + (result.reason() == null ? "" : "  (" + Printable.cut(result.reason(), LONGEST_TEXT) + ")"));
        if (result.checks().size() > notChecked.size()) {
            ConsoleReport.findings(result.checks()).lines().forEach(this::print);
        }
        Map<String, Set<String>> elementsByReason = new LinkedHashMap<>();
        for (Check check : notChecked) {
            if (explained.add(List.of(check.rule(), check.actual()))) {
                elementsByReason
                        .computeIfAbsent(check.actual(), reason -> new LinkedHashSet<>())
                        .add(check.element());
            }
        }
        elementsByReason.forEach((reason, elements) ->
                print(Printable.of("  not checked: " + String.join(", ", elements) + " (" + reason + ")")));
    }

    @Override
    public void file(FileResult result) {
        files.add(result.verdict());
        explained.clear();
        String counts =
                result.passed() + " passed, " + result.failed() + " failed, " + result.notJudged() + " not judged";
        boolean any = result.passed() + result.failed() + result.notJudged() > 0;
        String text = result.problem() != null
                ? result.problem() + (any ? " (" + counts + ")" : "")
                : (result.verdict() == Verdict.INCONC ? "nothing in it could be judged (" + counts + ")" : counts);
        print(Printable.of(result.verdict() + "  " + result.file() + ": " + text));
        result.remarks().forEach(remark -> print("  " + Printable.of(remark)));
        print("");
        out.flush();
    }

    @Override
    public void end(Verdict verdict) {
        if (files.size() > 1) {
            print(verdict + "  " + files.size() + " files: "
                    + files.stream()
                            .distinct()
                            .sorted()
                            .map(each -> Collections.frequency(files, each) + " " + each)
                            .collect(Collectors.joining(", ")));
        }
        out.flush();
    }

    private static String citation(String table) {
        return table.startsWith("RFC")
                ? table.replace("RFC", "RFC ")
                : (table.contains("-") ? "Table " : "Clause ") + table;
    }

    /** Unlike println, this leaves flushing to the buffer. */
    private void print(String line) {
        out.write(line);
        out.write(System.lineSeparator());
    }
}
