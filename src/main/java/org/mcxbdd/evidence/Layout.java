package org.mcxbdd.evidence;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.evidence.output.PackFiles;

/** The names of a pack's files. */
final class Layout {
    /** Raised only when a reader of the earlier format would go wrong. */
    static final int FORMAT = 1;

    static final String RUN = "run.json";
    static final String RESULTS = "results.json";
    static final String JUNIT = "junit.xml";
    static final String PDF = "test-report.pdf";
    static final String SUMS = "SHA256SUMS";
    static final String SIGNATURE = "SHA256SUMS.sig";
    static final String SIGNER = "signer.pem";
    static final String INPUTS = "inputs/";
    static final String ENVIRONMENT = INPUTS + "environment.yaml";
    static final String SCENARIOS = "scenarios/";
    static final String JOURNAL = "/journal.json";
    static final String MERGED = "merged/";

    private Layout() {}

    static String journal(String scenarioId) {
        return SCENARIOS + PackFiles.safeName(scenarioId) + JOURNAL;
    }

    static String trace(String scenarioId) {
        return SCENARIOS + PackFiles.safeName(scenarioId) + "/trace.pcapng";
    }

    /** The place of a feature, which stays below inputs/ whatever its path. */
    static String feature(String path) {
        return Stream.of(path.split("[/\\\\]"))
                .filter(segment -> !segment.isEmpty() && !segment.equals("."))
                .map(PackFiles::safeName)
                .collect(Collectors.joining("/", INPUTS, ""));
    }
}
