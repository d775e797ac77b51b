package org.mcxbdd.environment;

import java.nio.file.Path;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Printable;

/**
 * Where a value was written.
 *
 * @param source a file and line, or {@code --set}
 * @param key the dotted key
 * @param directory what a relative path is relative to
 */
record Place(String source, String key, Path directory) {
    Place below(String name) {
        return new Place(source, key.isEmpty() ? name : key + "." + name, directory);
    }

    /** An error whose sentence has the key as its subject. A control character is shown as its escape. */
    InputException error(String problem) {
        return new InputException(Printable.of(this + " " + problem));
    }

    @Override
    public String toString() {
        return source + ": " + (key.isEmpty() ? "the file" : key);
    }
}
