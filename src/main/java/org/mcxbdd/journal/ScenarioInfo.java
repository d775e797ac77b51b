package org.mcxbdd.journal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.environment.Service;

/**
 * What is known of a scenario before it runs.
 *
 * @param id unique in a run, safe as a file name, and stable across edits of the steps, such as {@code 5.3.36-mcptt}
 * @param clause of a procedure or an official test case; null for a team's own scenario
 * @param service null when no step names one
 * @param description that of the feature
 * @param location {@code file:line}
 */
public record ScenarioInfo(
        String id,
        @Nullable String clause,
        @Nullable Service service,
        String feature,
        String description,
        String name,
        String location,
        List<String> tags) {}
