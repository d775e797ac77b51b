package org.mcxbdd.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that has run to its end in a directory of its own. */
record Launched(int code, String text) {
    static final Path JAR = Path.of("target/mcx-bdd.jar").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    static Process start(Path directory, Path log, List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    static Launched in(Path directory, String... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("mcx-launched", ".txt");
        Process process = start(directory, log, List.of(command));
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "It did not end");
            return new Launched(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    /** The one pack below a directory's {@code evidence/}. */
    static Path packIn(Path directory) throws IOException {
        try (Stream<Path> packs = Files.list(directory.resolve("evidence"))) {
            return packs.max(Comparator.naturalOrder()).orElseThrow();
        }
    }
}
