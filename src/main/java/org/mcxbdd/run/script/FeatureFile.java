package org.mcxbdd.run.script;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;

/**
 * One feature file.
 *
 * @param name its path as reports give it
 * @param path null for a shipped one
 * @param bytes as it was saved
 */
public record FeatureFile(
        String name, @Nullable Path path, Bytes bytes, String title, List<String> tags, List<Scenario> scenarios) {
    /** The first word of the title, by which a procedure is called. */
    String heading() {
        return title.split(" ", 2)[0];
    }
}
