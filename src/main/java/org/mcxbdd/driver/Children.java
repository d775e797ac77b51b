package org.mcxbdd.driver;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcxbdd.api.DriverException;

/** Starts the programs of one driver, never through a shell, and ends all that are left of them when it is closed. */
final class Children {
    /** Java 18 changed the character set in which arguments are passed. */
    private static final Charset ARGUMENTS = Runtime.version().feature() < 18
            ? Charset.defaultCharset()
            : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private static final boolean WINDOWS = File.separatorChar == '\\';

    private final Path directory;
    private final Consumer<String> warnings;
    private final List<Child> started = new ArrayList<>();
    private boolean closed;

    Children(Path directory, Consumer<String> warnings) {
        this.directory = directory;
        this.warnings = warnings;
    }

    /** Starts a program, whose lines of output go to {@code listener}. */
    synchronized Child start(List<String> words, Consumer<String> listener) throws DriverException {
        String name = words.get(0);
        if (closed) {
            throw new DriverException(name + " was not started, because the run is ending");
        }
        if (!WINDOWS && !words.stream().allMatch(ARGUMENTS.newEncoder()::canEncode)) {
            throw new DriverException("an argument of " + name + " cannot be written in this system's character set, "
                    + ARGUMENTS + ". Set LC_ALL=C.UTF-8, or use a filter such as {text:url}");
        }
        Optional<File> setsid = Family.hasSessions() ? onPath("setsid") : Optional.empty();
        List<String> command =
                new ArrayList<>(setsid.map(File::getPath).stream().toList());
        command.add(locate(name));
        command.addAll(words.subList(1, words.size()));
        started.removeIf(Child::isGone);
        try {
            Process process = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .start();
            Child child = new Child(name, process, listener);
            started.add(child);
            return child;
        } catch (IOException e) {
            throw new DriverException(name + " cannot be started: " + e.getMessage(), e);
        }
    }

    /** For a program that nobody waits for: without this, its failure would show only as a silent client. */
    void warnIfItFails(Child child) {
        child.onFailure(() -> warnings.accept(child.describeExit()));
    }

    private String locate(String name) throws DriverException {
        if (WINDOWS && name.matches("(?i).*\\.(bat|cmd)[. ]*")) {
            throw new DriverException(name + " is a batch file, whose arguments cmd.exe would read as commands");
        }
        if (!name.contains("/") && !name.contains(File.separator)) {
            // Windows has its own rules for the search, and for suffixes.
            return WINDOWS
                    ? name
                    : onPath(name)
                            .orElseThrow(() -> new DriverException(
                                    name + " is not on the PATH. For a program beside the environment file, write ./"
                                            + name))
                            .getPath();
        }
        File file = new File(name).isAbsolute() ? new File(name) : new File(directory.toFile(), name);
        if (!WINDOWS && !isProgram(file)) {
            throw new DriverException(file + (file.exists() ? " is not executable" : " does not exist"));
        }
        return file.getPath();
    }

    private static Optional<File> onPath(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> new File(folder, name).getAbsoluteFile())
                .filter(Children::isProgram)
                .findFirst();
    }

    private static boolean isProgram(File file) {
        return file.isFile() && file.canExecute();
    }

    synchronized void close() {
        closed = true;
        started.forEach(Child::terminate);
        started.forEach(Child::end);
        started.clear();
    }
}
