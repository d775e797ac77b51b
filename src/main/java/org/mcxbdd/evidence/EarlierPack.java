package org.mcxbdd.evidence;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.evidence.allure.AllureReport;

/** Finds the pack whose trends carry over. */
final class EarlierPack {
    private EarlierPack() {}

    /** The pack at this path, or the newest in it. Finding none is only remarked on: a job's first run has none. */
    static Optional<Path> given(Path path, List<String> remarks) {
        Optional<Path> pack = history(path.toFile()).isDirectory() ? Optional.of(path) : newestIn(path);
        if (pack.isEmpty()) {
            remarks.add(path + " holds no earlier pack, so the trends start with this one.");
        }
        return pack;
    }

    static Optional<Path> newestIn(Path parent) {
        return Stream.of(Objects.requireNonNullElse(parent.toFile().listFiles(), new File[0]))
                .filter(pack -> history(pack).isDirectory() && new File(pack, Layout.SUMS).isFile())
                .max(Comparator.<File>comparingLong(pack -> new File(pack, Layout.SUMS).lastModified())
                        .thenComparing(File::getName))
                .map(File::toPath);
    }

    private static File history(File pack) {
        return new File(pack, AllureReport.HISTORY);
    }
}
