package org.mcxbdd.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.run.script.FeatureFile;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Step;

/** The feature files that a run used, under names that are safe inside its pack. */
final class Inputs {
    private Inputs() {}

    static Map<String, Bytes> of(Library library, List<Plan> plans) {
        Set<String> used = plans.stream()
                .flatMap(plan -> Stream.concat(
                        Stream.of(plan.scenario().info().location()),
                        plan instanceof Plan.Ready ready
                                ? ready.script().steps().stream()
                                        .flatMap(Step::flattened)
                                        .map(Step::location)
                                : Stream.empty()))
                .map(location -> location.substring(0, location.lastIndexOf(':')))
                .collect(Collectors.toSet());
        Map<String, Bytes> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (FeatureFile file : library.files()) {
            if (used.contains(file.name())) {
                String name = inside(file.name());
                String free = name;
                for (int copy = 2;
                        !files.computeIfAbsent(free, unused -> file.bytes()).equals(file.bytes());
                        copy++) {
                    free = copy + "/" + name;
                }
            }
        }
        return files;
    }

    /** A file outside the working directory keeps only its own name. */
    private static String inside(String name) {
        Path path = Path.of(name);
        return path.isAbsolute() || path.startsWith("..") ? "features/" + path.getFileName() : name;
    }
}
