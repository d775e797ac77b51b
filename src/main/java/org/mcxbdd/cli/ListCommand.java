package org.mcxbdd.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcx-bdd list}. */
@Command(name = "list", description = "Lists the procedures and test cases, with their services.")
final class ListCommand implements Runnable {
    @Parameters(paramLabel = "FEATURE|DIR", description = "The features to list. Without any, the shipped ones.")
    private List<Path> features = List.of();

    @Option(names = "--scenarios", description = "Lists each scenario too, with its id and tags.")
    private boolean scenarios;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        Library.of(features).scenarios().stream()
                .map(Scenario::info)
                .collect(Collectors.groupingBy(
                        info -> info.location().substring(0, info.location().lastIndexOf(':')),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(infos -> print(infos, out));
        out.println();
        out.println("[test suite]: restated from the official test suite, TS 36.579-5, and not from the prose.");
        out.println("Run one with: mcx-bdd run --tags @CLAUSE");
    }

    private void print(List<ScenarioInfo> infos, PrintWriter out) {
        ScenarioInfo first = infos.get(0);
        String clause = Objects.requireNonNullElse(first.clause(), "");
        String services = infos.stream()
                .map(ScenarioInfo::service)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .map(Service::title)
                .collect(Collectors.joining(" "));
        String marks = mark(first, "@test-case", "test case")
                + mark(first, "@example", "examples")
                + mark(first, "@withdrawn", "withdrawn")
                + mark(first, "@from-suite", "test suite");
        String title = first.feature().substring(clause.length()).strip();
        out.println(Printable.of(String.format(Locale.ROOT, "%-8s %-21s %s%s", clause, services, title, marks)));
        if (scenarios) {
            infos.forEach(info ->
                    out.println(Printable.of("           " + info.id() + "  " + String.join(" ", info.tags()))));
        }
    }

    private static String mark(ScenarioInfo info, String tag, String words) {
        return info.tags().contains(tag) ? "  [" + words + "]" : "";
    }
}
