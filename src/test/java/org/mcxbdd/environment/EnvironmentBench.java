package org.mcxbdd.environment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.input.InputException;

/** Loads a file called lab.yaml, with environment variables of the test's own. */
abstract class EnvironmentBench {
    final Map<String, String> variables = new HashMap<>();

    @TempDir
    Path directory;

    Environment load(byte[] file, String... assignments) throws IOException {
        return Environments.load(
                Files.write(directory.resolve("lab.yaml"), file).toString(), List.of(assignments), variables);
    }

    Environment load(String yaml, String... assignments) throws IOException {
        return load(yaml.getBytes(UTF_8), assignments);
    }

    /** The error for a wrong environment, without the directory. */
    String mistake(String yaml, String... assignments) {
        return assertThrows(InputException.class, () -> load(yaml, assignments))
                .getMessage()
                .replace(directory + File.separator, "");
    }
}
