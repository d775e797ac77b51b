package org.mcxbdd.elements;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The vocabulary files that lie beside these classes. */
final class DataFile {
    private DataFile() {}

    /** The lines that are neither blank nor a comment. */
    static List<String> lines(String name) {
        try (InputStream in = Objects.requireNonNull(DataFile.class.getResourceAsStream(name + ".txt"), name)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
