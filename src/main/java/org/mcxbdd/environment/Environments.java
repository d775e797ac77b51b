package org.mcxbdd.environment;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.SavedText;
import org.mcxbdd.input.Shipped;

/** Loads an environment. Every mistake in it is an {@link InputException} that names the file, the line and the key. */
public final class Environments {
    private static final String FOLDER = "environments";
    private static final String SUFFIX = ".yaml";
    private static final int MAX_BYTES = 1 << 20;

    private Environments() {}

    /**
     * Loads a file, or an environment by name: the one in ./environments, or else the shipped one.
     *
     * @param assignments KEY=VALUE, as {@code --set} takes them
     */
    public static Environment load(String nameOrFile, List<String> assignments) {
        return load(nameOrFile, assignments, System.getenv());
    }

    /** The environment that an empty file would give. */
    public static Environment defaults(List<String> assignments) {
        return parse("defaults", "", new Place("defaults", "", workingDirectory()), assignments, System.getenv());
    }

    static Environment load(String nameOrFile, List<String> assignments, Map<String, String> variables) {
        boolean isName = nameOrFile.matches("[\\w-]+");
        String byName = FOLDER + "/" + nameOrFile + SUFFIX;
        Optional<File> file = (isName ? Stream.of(nameOrFile, byName) : Stream.of(nameOrFile))
                .map(File::new)
                .filter(candidate -> candidate.exists() && !candidate.isDirectory())
                .findFirst();
        if (file.isPresent()) {
            if (file.get().length() > MAX_BYTES) {
                throw new InputException(file.get() + " is larger than 1 MiB, so it is not an environment file.");
            }
            Path path = file.get().toPath();
            Path directory = Objects.requireNonNull(path.toAbsolutePath().getParent());
            return parse(
                    nameOrFile,
                    SavedText.decode(SavedText.bytes(path), path.toString()),
                    new Place(path.toString(), "", directory),
                    assignments,
                    variables);
        }
        if (!isName) {
            throw notFound(nameOrFile);
        }
        return shipped(nameOrFile, assignments, variables);
    }

    /** A shipped environment, even where a file of the same name lies in ./environments. */
    public static Environment shipped(String name, List<String> assignments) {
        return shipped(name, assignments, Map.of());
    }

    private static Environment shipped(String name, List<String> assignments, Map<String, String> variables) {
        String path = FOLDER + "/" + name + SUFFIX;
        String text = SavedText.decode(Shipped.read(path).orElseThrow(() -> notFound(name)));
        return parse(name, text, new Place(path, "", workingDirectory()), assignments, variables);
    }

    private static Environment parse(
            String name, String text, Place origin, List<String> assignments, Map<String, String> values) {
        Problems problems = new Problems();
        Written written = new Written(problems);
        written.add(YamlReader.file(text, origin));
        assignments.forEach(assignment -> problems.attempt(() -> written.set(assignment)));
        Variables variables = new Variables(values);
        Settings settings = new Settings(written.values(), origin, variables, problems);
        problems.throwIfAny();
        CrossChecks.run(settings, problems);
        problems.throwIfAny();
        return new Assembly(settings, origin.directory()).environment(name, Secrets.of(settings, variables.uses()));
    }

    private static Path workingDirectory() {
        return Path.of("").toAbsolutePath();
    }

    private static InputException notFound(String nameOrFile) {
        List<String> names = Shipped.list(FOLDER).stream()
                .filter(path -> path.endsWith(SUFFIX))
                .map(path -> path.substring(FOLDER.length() + 1, path.length() - SUFFIX.length()))
                .toList();
        return new InputException("The environment \"" + nameOrFile + "\" is not a file, nor one of the shipped ones: "
                + String.join(", ", names) + ".");
    }
}
