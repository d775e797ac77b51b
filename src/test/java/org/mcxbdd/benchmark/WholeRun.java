package org.mcxbdd.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Every shipped scenario with its real waits, from the command to the sealed pack. */
final class WholeRun {
    private static final double MOST_TIMES = 1.5;

    private WholeRun() {}

    static List<Figure> measure(Path directory) throws IOException, InterruptedException {
        // With all protection on, the cores set the time and not the waits.
        return List.of(
                run(directory, "reference"), run(directory, "reference-secure").withoutTarget());
    }

    private static Figure run(Path directory, String environment) throws IOException, InterruptedException {
        Path pack = directory.resolve(environment);
        double seconds = Job.seconds(
                directory.resolve(environment + ".log"), Job.LAUNCHER, "run", "--env", environment, "--out", pack);
        double waited = Job.scenarios(pack).stream()
                .mapToDouble(scenario -> scenario.get("waited_ms").asLong() / 1e3)
                .max()
                .orElseThrow();
        return new Figure(
                "--env " + environment,
                Figure.seconds(seconds) + Figure.times(seconds / waited),
                "longest scenario's waits " + Figure.seconds(waited),
                "at most " + MOST_TIMES + " times",
                seconds <= MOST_TIMES * waited);
    }
}
