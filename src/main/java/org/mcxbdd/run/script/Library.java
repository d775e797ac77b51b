package org.mcxbdd.run.script;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.SavedText;
import org.mcxbdd.input.Shipped;

/** The feature files of a run: those to be run, and those whose procedures and states they can call. */
public final class Library {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** Such that 5.3.4 comes before 5.3.10. */
    private static final Comparator<String> NATURAL_ORDER = Comparator.comparing(name -> NUMBER.matcher(name)
            .replaceAll(number -> "0".repeat(Math.max(0, 9 - number.group().length())) + number.group()));

    private final List<FeatureFile> shipped;
    private final List<FeatureFile> given;
    private final List<FeatureFile> own;

    private Library(List<FeatureFile> shipped, List<FeatureFile> given, List<FeatureFile> own) {
        this.shipped = shipped;
        this.given = given;
        this.own = own;
    }

    /** Reads these files and directories; with none, the shipped features are the ones to run. */
    public static Library of(List<Path> paths) {
        List<FeatureFile> shipped = Shipped.list("features").stream()
                .filter(name -> name.endsWith(".feature"))
                .sorted(NATURAL_ORDER)
                .map(name -> FeatureReader.read(
                        name, null, Bytes.of(Shipped.read(name).orElseThrow())))
                .toList();
        if (paths.isEmpty()) {
            return new Library(shipped, shipped, List.of());
        }
        Map<Path, FeatureFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> found = Files.isDirectory(path) ? featuresBelow(path, Integer.MAX_VALUE) : List.of(path);
            if (found.isEmpty()) {
                throw new InputException(path + ": holds no .feature file");
            }
            found.forEach(file -> files.computeIfAbsent(file.toAbsolutePath().normalize(), key -> read(file)));
        }
        List<FeatureFile> given = List.copyOf(files.values());
        paths.stream().filter(path -> !Files.isDirectory(path)).forEach(file -> addNeighbours(file, files));
        return new Library(shipped, given, List.copyOf(files.values()));
    }

    /** A single file can call the procedures that lie beside it. One that cannot be read is not this run's concern. */
    private static void addNeighbours(Path file, Map<Path, FeatureFile> files) {
        for (Path neighbour : featuresBelow(Objects.requireNonNullElse(file.getParent(), Path.of("")), 1)) {
            files.computeIfAbsent(neighbour.toAbsolutePath().normalize(), key -> {
                try {
                    FeatureFile read = read(neighbour);
                    return read.scenarios().stream().anyMatch(Library::isMeantToBeCalled) ? read : null;
                } catch (InputException unreadable) {
                    return null;
                }
            });
        }
    }

    private static boolean isMeantToBeCalled(Scenario scenario) {
        return scenario.hasTag("@procedure") || scenario.hasTag("@state");
    }

    private static FeatureFile read(Path file) {
        return FeatureReader.read(
                file.normalize().toString().replace(File.separatorChar, '/'), file, Bytes.of(SavedText.bytes(file)));
    }

    private static List<Path> featuresBelow(Path directory, int depth) {
        try (Stream<Path> files = Files.walk(directory, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".feature"))
                    .filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(Path::toString, NATURAL_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(directory + ": cannot be read (" + e.getMessage() + ")", e);
        }
    }

    /** The scenarios to run, each with an id of its own, also where file names compare without case. */
    public List<Scenario> scenarios() {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> counts = new HashMap<>();
        List<Scenario> all = new ArrayList<>();
        for (FeatureFile file : given) {
            for (Scenario scenario :
                    file.scenarios().stream().filter(Scenario::runsByItself).toList()) {
                String wanted = scenario.info().id();
                String id = wanted;
                while (!taken.add(id.toLowerCase(Locale.ROOT))) {
                    id = wanted + "-" + (counts.merge(wanted, 1, Integer::sum) + 1);
                }
                all.add(scenario.withId(id));
            }
        }
        return all;
    }

    /** A team's own files come first, so that they can replace a shipped procedure or state. */
    public List<FeatureFile> files() {
        return Stream.concat(own.stream(), shipped.stream()).toList();
    }

    /** The feature whose title begins with this name, or else the one that is tagged with it. */
    Optional<FeatureFile> procedure(String name) {
        return Stream.concat(
                        files().stream().filter(file -> file.heading().equalsIgnoreCase(name)),
                        own.stream().filter(file -> file.tags().contains("@" + name)))
                .findFirst();
    }

    List<String> procedureNames() {
        return files().stream()
                .filter(file -> file.tags().contains("@" + file.heading())
                        || file.tags().contains("@procedure"))
                .map(FeatureFile::heading)
                .toList();
    }

    /** Every state, for whichever service. */
    public List<Scenario> states() {
        return files().stream()
                .flatMap(file -> file.scenarios().stream())
                .filter(scenario -> scenario.hasTag("@state"))
                .toList();
    }

    /** The ids of the rules in the features' tables, for those rows that name their table. */
    public List<String> ruleIds() {
        List<String> ids = new ArrayList<>();
        files().stream()
                .flatMap(file -> file.scenarios().stream())
                .flatMap(scenario -> scenario.steps().stream())
                .map(Step::table)
                .filter(table -> !table.isEmpty() && table.get(0).containsAll(List.of("element", "table")))
                .forEach(table -> table.stream()
                        .skip(1)
                        .forEach(row -> ids.add(row.get(table.get(0).indexOf("table")) + "/"
                                + row.get(table.get(0).indexOf("element")))));
        return ids;
    }

    /** The texts of the shipped steps, from which a misspelt one gets its suggestions. */
    public List<String> phrases() {
        return Stream.concat(
                        shipped.stream()
                                .flatMap(file -> file.scenarios().stream())
                                .flatMap(scenario -> scenario.steps().stream())
                                .map(Step::fullText),
                        states().stream().map(state -> state.info().name()))
                .distinct()
                .toList();
    }
}
