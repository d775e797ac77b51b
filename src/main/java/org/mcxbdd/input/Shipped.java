package org.mcxbdd.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The project's features/, environments/ and allure-config/, which the build copies into the jar. */
public final class Shipped {
    private static final String ROOT = "org/mcxbdd/shipped/";

    private Shipped() {}

    /** The file at a path such as {@code environments/reference.yaml}. */
    public static Optional<byte[]> read(String path) {
        try (InputStream in = Shipped.class.getResourceAsStream("/" + ROOT + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The paths of all files below a directory such as {@code features}, sorted. */
    public static List<String> list(String directory) {
        try {
            Path origin = Path.of(Shipped.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(origin)) {
                return list(origin.resolve(ROOT), directory);
            }
            try (FileSystem jar = FileSystems.newFileSystem(origin)) {
                return list(jar.getPath(ROOT), directory);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The shipped " + directory + " cannot be listed", e);
        }
    }

    private static List<String> list(Path root, String directory) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve(directory))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    /** The version of mcx-bdd. */
    public static String version() {
        return new String(read("version.txt").orElseThrow(), UTF_8).strip();
    }
}
