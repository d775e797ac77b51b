package org.mcxbdd.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.mcxbdd.testing.Browser;

/** Many scenarios in one run, in a small heap. */
final class Scale {
    private static final int FEW = 200;
    private static final int MANY = 2_000;

    /** Linear growth, with a tenth for noise. */
    private static final int MOST_TIMES = 11;

    private static final int MOST_SECONDS_TO_OPEN = 60;

    private static final String OUTLINE = """
            Feature: Scale
              Scenario Outline: <service> client in <procedure>
                Given a registered <service> client, idle on Cell 1
                Then procedure <procedure> takes place
                Examples:
                  | service | procedure |
            """;

    private static final List<String> ROWS = List.of(
            "| MCPTT | 5.3.3 |",
            "| MCData | 5.3.3 |",
            "| MCPTT | 5.3.4 |",
            "| MCVideo | 5.3.30 |",
            "| MCPTT | 5.3.32 |",
            "| MCData | 5.3.33 |",
            "| MCPTT | 5.3.36 |",
            "| MCPTT | 5.3A.1 |",
            "| MCVideo | 5.3B.1 |",
            "| MCData | 5.3C.1 |");

    private Scale() {}

    static List<Figure> measure(Path directory) throws IOException, InterruptedException {
        CountedRun.Outcome few = run(directory, FEW);
        CountedRun.Outcome many = run(directory, MANY);
        double ratio = many.seconds() / few.seconds();
        return List.of(
                new Figure(
                        MANY + " scenarios, -Xmx512m",
                        Figure.seconds(many.seconds()) + Figure.times(ratio),
                        FEW + " scenarios " + Figure.seconds(few.seconds()),
                        "at most " + MOST_TIMES + " times",
                        ratio <= MOST_TIMES),
                count("threads", many.before().threads(), many.after().threads()),
                count(
                        "file descriptors",
                        many.before().descriptors(),
                        many.after().descriptors()),
                opening(directory));
    }

    private static CountedRun.Outcome run(Path directory, int scenarios) throws IOException, InterruptedException {
        Path own = Files.createDirectory(directory.resolve(Integer.toString(scenarios)));
        Job.seconds(
                own.resolve("run.log"),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                CountedRun.class.getName(),
                feature(own, ROWS.size()),
                feature(own, scenarios),
                own);
        return CountedRun.Outcome.in(own);
    }

    private static Path feature(Path directory, int scenarios) throws IOException {
        return Files.writeString(
                directory.resolve(scenarios + ".feature"),
                OUTLINE + (String.join("\n", ROWS) + "\n").repeat(scenarios / ROWS.size()));
    }

    private static Figure count(String what, long before, long after) {
        return new Figure(what + " afterwards", Long.toString(after), "before " + before, "no more", after <= before);
    }

    /** Until the overview counts every scenario. */
    private static Figure opening(Path directory) throws IOException {
        Path report = directory.resolve(MANY + "/pack/allure-report.html");
        try (Browser browser = new Browser(directory.resolve("profile"))) {
            long start = System.nanoTime();
            browser.open(report);
            browser.await("document.querySelector('.splash__title')?.textContent.trim() == '" + MANY + "'");
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Figure(
                    "the report opens in Chromium",
                    Figure.seconds(seconds),
                    String.format(Locale.ROOT, "a file of %.0f MB", Files.size(report) / 1e6),
                    "within " + MOST_SECONDS_TO_OPEN + " s",
                    seconds <= MOST_SECONDS_TO_OPEN);
        }
    }
}
