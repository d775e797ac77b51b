package org.mcxbdd.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.driver.Drivers;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import picocli.CommandLine.Option;

/** The options that choose an environment, for every command that needs one. */
final class EnvironmentOptions {
    @Option(
            names = "--env",
            paramLabel = "NAME|FILE",
            description = "The environment: a YAML file, or a name such as reference.")
    private @Nullable String nameOrFile;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes one key of the environment, such as timers.message=30s.")
    private List<String> assignments = new ArrayList<>();

    /** The chosen environment, or else the reference client's. */
    Environment load() {
        return load("reference");
    }

    /** The chosen environment, or else the one of this name. */
    Environment load(String fallback) {
        Environment environment = Environments.load(nameOrFile == null ? fallback : nameOrFile, assignments);
        Drivers.check(environment);
        return environment;
    }

    /** The chosen environment, or else the defaults, which give no identity to compare with. */
    Environment loadOrDefaults() {
        return nameOrFile == null ? Environments.defaults(assignments) : load();
    }
}
