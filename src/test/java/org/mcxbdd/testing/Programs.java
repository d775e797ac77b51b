package org.mcxbdd.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Outside programs that tests compare us with. */
public final class Programs {
    private Programs() {}

    /** The program's path. Where it is missing the test is skipped, except in CI, where it fails. */
    public static String require(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .findFirst();
        if (System.getenv("CI") != null) {
            assertTrue(found.isPresent(), name + " must be installed in CI");
        }
        assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow().toString();
    }

    /** Runs a program to its end, which must be a success, and returns its standard output. */
    public static String output(String name, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(require(name)));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile("mcx-out", ".txt");
        Path err = Files.createTempFile("mcx-err", ".txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), name + " did not end");
            assertEquals(0, process.exitValue(), name + " failed: " + new String(Files.readAllBytes(err), UTF_8));
            return new String(Files.readAllBytes(out), UTF_8);
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
