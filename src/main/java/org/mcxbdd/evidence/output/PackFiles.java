package org.mcxbdd.evidence.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * The files of a pack that is being written. Each appears whole or not at all, and its checksum is taken from the bytes
 * as they are written, so that a change made to it during the run shows too. Thread-safe.
 */
public final class PackFiles {
    /** Holds unfinished files. It exists only while the pack is being written. */
    public static final String SCRATCH = ".partial";

    private static final int LONGEST_NAME = 200;

    private final Path root;
    private final SortedMap<String, String> checksums = new ConcurrentSkipListMap<>();
    private final AtomicLong drafts = new AtomicLong();

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Claims a directory. Of two runs that try at once, one gets a {@code FileAlreadyExistsException}. */
    public PackFiles(Path root) throws IOException {
        this.root = root;
        Files.createDirectory(root.resolve(SCRATCH));
    }

    /** Any text as one file name that every file system, locale and {@code sha256sum} take as it is. */
    public static String safeName(String text) {
        StringBuilder name = new StringBuilder();
        boolean onlyDots = text.replace(".", "").isEmpty();
        for (byte unit : text.getBytes(UTF_8)) {
            boolean plain = unit > 0 && (Character.isLetterOrDigit(unit) || "-_.".indexOf(unit) >= 0) && !onlyDots;
            name.append(
                    plain
                            ? Character.toString(unit)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(unit));
        }
        return name.length() <= LONGEST_NAME
                ? name.toString()
                : name.substring(0, LONGEST_NAME) + "-" + Sha256.of(text).substring(0, 16);
    }

    public Path root() {
        return root;
    }

    /** A path that is removed when the pack is finished. */
    public Path scratch(String name) {
        return root.resolve(SCRATCH).resolve(name);
    }

    public void write(String name, byte[] bytes) throws IOException {
        write(name, out -> out.write(bytes));
    }

    /** Writes a file, in place of an earlier one of that name, which is gone even if this fails. */
    public void write(String name, Content content) throws IOException {
        remove(name);
        Path draft = scratch(drafts.incrementAndGet() + ".tmp");
        MessageDigest digest = Sha256.digest();
        try {
            try (OutputStream out =
                    new BufferedOutputStream(new DigestOutputStream(Files.newOutputStream(draft), digest))) {
                content.writeTo(out);
            }
            Path file = root.resolve(name);
            Path parent = file.getParent();
            if (parent != null && !Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(draft);
            throw e;
        }
        checksums.put(name, HexFormat.of().formatHex(digest.digest()));
    }

    /** Removes a file that this pack wrote. */
    public void remove(String name) throws IOException {
        if (checksums.remove(name) != null) {
            Files.deleteIfExists(root.resolve(name));
        }
    }

    /** The SHA-256 of each file, by its name. */
    public SortedMap<String, String> checksums() {
        return new TreeMap<>(checksums);
    }

    /** Ends the writing. */
    public void removeScratch() throws IOException {
        try (Stream<Path> paths = Files.walk(root.resolve(SCRATCH))) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
