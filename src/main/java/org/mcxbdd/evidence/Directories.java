package org.mcxbdd.evidence;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.mcxbdd.evidence.output.PackFiles;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.InputException;

/** Claims the directory of a new pack, and never one that holds anything. */
final class Directories {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Directories() {}

    /** A time as part of a name, such as {@code 20260302T093000Z}. */
    static String stamp(Instant time) {
        return STAMP.format(time);
    }

    static PackFiles given(Path directory) {
        try {
            if (Files.exists(directory) && !Files.isDirectory(directory)) {
                throw new InputException(directory + " is a file. Give --out a new or empty directory.");
            }
            if (!Files.exists(directory)) {
                Files.createDirectories(directory);
            }
            try (Stream<Path> entries = Files.list(directory)) {
                if (entries.findAny().isPresent()) {
                    throw taken(directory);
                }
            }
            return new PackFiles(directory);
        } catch (IOException e) {
            throw Files.exists(directory.resolve(PackFiles.SCRATCH)) ? taken(directory) : unwritable(directory, e);
        }
    }

    /** A new directory that is named for the time. Further runs of the same second get -2, -3 and so on. */
    static PackFiles below(Path parent, Instant time) {
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Path directory = parent.resolve(stamp(time));
            for (int number = 2; !created(directory); number++) {
                directory = parent.resolve(stamp(time) + "-" + number);
            }
            return new PackFiles(directory);
        } catch (IOException e) {
            throw unwritable(parent, e);
        }
    }

    private static boolean created(Path directory) throws IOException {
        try {
            Files.createDirectory(directory);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    private static InputException taken(Path directory) {
        return new InputException(
                directory + " is not empty, and a pack is never overwritten. Give --out a new or empty directory.");
    }

    static InputException unwritable(Path directory, IOException problem) {
        String cause = problem instanceof FileAlreadyExistsException file
                ? file.getFile() + " is not a directory"
                : Wording.cause(problem);
        return new InputException(directory + ": the pack cannot be written (" + cause + ")", problem);
    }
}
