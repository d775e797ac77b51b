package org.mcxbdd.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.mcxbdd.testing.Packs;

/** A program that a benchmark has started, timed from its start to its exit. Its output goes to a file. */
final class Job implements AutoCloseable {
    static final Path LAUNCHER = Path.of("mcx-bdd").toAbsolutePath();

    private final Path log;
    private final long start = System.nanoTime();
    private final Process process;

    Job(Path log, Object... command) throws IOException {
        this.log = log;
        process = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Runs a program that must succeed, and says how many seconds it took. */
    static double seconds(Path log, Object... command) throws IOException, InterruptedException {
        try (Job job = new Job(log, command)) {
            job.awaitSuccess();
            return (System.nanoTime() - job.start) / 1e9;
        }
    }

    /** The scenarios in a pack's results.json. */
    static List<JsonNode> scenarios(Path pack) throws IOException {
        return StreamSupport.stream(
                        Packs.json(pack.resolve("results.json"))
                                .get("scenarios")
                                .spliterator(),
                        false)
                .toList();
    }

    int awaitExit() throws InterruptedException {
        if (!process.waitFor(20, TimeUnit.MINUTES)) {
            throw new IllegalStateException("The program did not end; see " + log);
        }
        return process.exitValue();
    }

    void awaitSuccess() throws InterruptedException {
        if (awaitExit() != 0) {
            throw new IllegalStateException("The program exited with " + process.exitValue() + "; see " + log);
        }
    }

    /** The rest of the first line that holds this text, as soon as it is printed. */
    String awaitAfter(String text) throws IOException, InterruptedException {
        do {
            String printed = Files.readString(log);
            int at = printed.indexOf(text);
            if (at >= 0 && printed.indexOf('\n', at) >= 0) {
                return printed.substring(at + text.length(), printed.indexOf('\n', at));
            }
        } while (!process.waitFor(2, TimeUnit.MILLISECONDS));
        throw new IllegalStateException("The program never printed \"" + text + "\"; see " + log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
