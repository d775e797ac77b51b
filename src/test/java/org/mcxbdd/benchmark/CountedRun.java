package org.mcxbdd.benchmark;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mcxbdd.cli.Main;

/**
 * Runs a feature and counts this process's threads and file descriptors before and after. A small run comes first,
 * since the JDK keeps some of both from their first use on. As a program: {@code CountedRun SMALL LARGE DIRECTORY}.
 */
public final class CountedRun {
    private static final String FILE = "counts.txt";

    /** Netty's one global thread ends when it has been idle for a second. */
    private static final long SETTLING_MILLIS = 2_500;

    record Counts(long threads, long descriptors) {
        private static Counts now() throws InterruptedException {
            Thread.sleep(SETTLING_MILLIS);
            return new Counts(
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
                            .getOpenFileDescriptorCount());
        }
    }

    record Outcome(Counts before, Counts after, double seconds) {
        static Outcome in(Path directory) throws IOException {
            List<Long> numbers = Files.readAllLines(directory.resolve(FILE)).stream()
                    .map(Long::valueOf)
                    .toList();
            return new Outcome(
                    new Counts(numbers.get(0), numbers.get(1)),
                    new Counts(numbers.get(2), numbers.get(3)),
                    numbers.get(4) / 1e9);
        }
    }

    private CountedRun() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path directory = Path.of(arguments[2]);
        run(arguments[0], directory.resolve("small"));
        Counts before = Counts.now();
        long start = System.nanoTime();
        run(arguments[1], directory.resolve("pack"));
        long nanos = System.nanoTime() - start;
        Counts after = Counts.now();
        Files.write(
                directory.resolve(FILE),
                List.of(before.threads(), before.descriptors(), after.threads(), after.descriptors(), nanos).stream()
                        .map(String::valueOf)
                        .toList());
    }

    private static void run(String feature, Path pack) {
        PrintWriter out = new PrintWriter(System.out, true);
        int code = Main.execute(out, out, "run", feature, "--set", "timers.scale=0", "--out", pack.toString());
        if (code != 0) {
            System.exit(code);
        }
    }
}
