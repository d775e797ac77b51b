package org.mcxbdd.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.journal.Shard;

/**
 * What to run, the same from the command line and from Maven.
 *
 * @param features files and directories; none for the shipped features
 * @param tags a Cucumber tag expression; empty for every scenario
 * @param glue the packages of a team's own steps
 */
public record RunOptions(
        List<Path> features,
        Environment environment,
        String tags,
        Optional<Path> out,
        Optional<Shard> shard,
        List<String> glue) {}
