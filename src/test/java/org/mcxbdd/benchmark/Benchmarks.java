package org.mcxbdd.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The program behind {@code ./benchmarks}. It exits with 1 when a target is missed, and with 2 for an unknown name. */
public final class Benchmarks {
    private static final Path WORK = Path.of("target", "benchmarks").toAbsolutePath();

    private interface Benchmark {
        List<Figure> measure(Path directory) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("run", WholeRun::measure);
        all.put("latency", Latency::measure);
        all.put("check", CheckSpeed::measure);
        all.put("scale", Scale::measure);
        all.put("steady", Steadiness::measure);
        List<String> names = List.copyOf(arguments.length == 0 ? all.keySet() : List.of(arguments));
        if (!all.keySet().containsAll(names)) {
            System.err.println("ERROR  The benchmarks are: " + String.join(", ", all.keySet()) + ".");
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        boolean met = true;
        for (String name : names) {
            System.out.println(System.lineSeparator() + name);
            for (Figure figure : all.get(name).measure(emptied(WORK.resolve(name)))) {
                System.out.println(figure.line());
                met &= figure.met();
            }
        }
        System.exit(met ? 0 : 1);
    }

    static Path emptied(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(Files.createDirectories(directory))) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return Files.createDirectory(directory);
    }
}
