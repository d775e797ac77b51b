package org.mcxbdd.evidence;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.InputException;

/** What lies in the directory of a pack. Links are listed but never followed. */
final class Contents {
    private static final long LARGEST_READ = 128L << 20;

    private final Path root;
    private final SortedMap<String, Path> entries = new TreeMap<>();

    private Contents(Path root) {
        this.root = root;
    }

    static Contents of(Path root) {
        Contents contents = new Contents(root);
        try {
            Path real = root.toRealPath();
            try (Stream<Path> paths = Files.walk(real)) {
                paths.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                        .forEach(path -> {
                            StringJoiner name = new StringJoiner("/");
                            real.relativize(path).forEach(segment -> name.add(segment.toString()));
                            contents.entries.put(name.toString(), path);
                        });
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(root + ": cannot be read (" + Wording.cause(e) + ")", e);
        }
        return contents;
    }

    Path root() {
        return root;
    }

    Set<String> names() {
        return entries.keySet();
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    List<String> journals() {
        return names().stream()
                .filter(name -> name.startsWith(Layout.SCENARIOS) && name.endsWith(Layout.JOURNAL))
                .toList();
    }

    /** The path of a regular file. A link might lead anywhere, and a pipe might never end. */
    Path file(String name) throws IOException {
        Path path = entries.get(name);
        if (path == null || !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(name + (path == null ? " is missing" : " is not a regular file"));
        }
        return path;
    }

    byte[] read(String name) throws IOException {
        Path path = file(name);
        if (Files.size(path) > LARGEST_READ) {
            throw new IOException(name + " is too large");
        }
        return Files.readAllBytes(path);
    }
}
