package org.mcxbdd.evidence.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;

/** The words for a result, so that every report uses the same. They are not yet {@link Printable}. */
public final class Wording {
    private Wording() {}

    /** Such as {@code 5.3.36 MCPTT}; without a clause, the scenario's name takes its place. */
    public static String subject(ScenarioInfo info) {
        if (info.service() == null) {
            return Objects.requireNonNullElse(info.clause(), info.name());
        }
        String service = info.service().title();
        return info.clause() == null ? info.name() + " (" + service + ")" : info.clause() + " " + service;
    }

    /** The id, which no other scenario has, and the name. */
    public static String title(ScenarioInfo info) {
        return info.id() + ": " + info.name();
    }

    /** Such as {@code FAIL at step 3: the UE sends a SIP SUBSCRIBE}. */
    public static String headline(ScenarioRecord record) {
        return record.verdict()
                + record.stoppedAt()
                        .map(step -> (step.preamble() ? " in the preamble," : "") + " at "
                                + (step.label() == null ? "\"" + step.title() + "\"" : step.title()))
                        .orElse("");
    }

    /** What keeps a run from passing that none of its scenarios shows. */
    public static Optional<String> faultOfRun(RunRecord run, List<ScenarioRecord> scenarios) {
        if (!run.complete()) {
            return Optional.of("The pack is incomplete. " + String.join(" ", run.gaps()));
        }
        return scenarios.stream().allMatch(record -> record.verdict() == Verdict.NOT_APPLICABLE)
                ? Optional.of("No scenario ran.")
                : Optional.empty();
    }

    /** The findings of the step at which a scenario stopped, those that fail it first. */
    public static List<Check> findingsAtStop(ScenarioRecord record) {
        return record.stoppedAt().stream()
                .flatMap(step -> step.checks().stream())
                .filter(Check::finding)
                .sorted((one, other) -> Boolean.compare(other.fails(), one.fails()))
                .toList();
    }

    /** Why a scenario is no PASS, where the findings do not say it. */
    public static Optional<String> reason(ScenarioRecord record) {
        boolean explained = findingsAtStop(record).stream().anyMatch(Check::fails);
        return record.stoppedAt()
                .map(StepRecord::reason)
                .or(() -> explained ? Optional.empty() : Optional.ofNullable(record.reason()));
    }

    public static String whySkipped(StepRecord step) {
        return Objects.requireNonNullElse(step.reason(), "Skipped.");
    }

    /** {@code held}, {@code not checked}, {@code waived}, {@code warning} or {@code error}. */
    public static String result(Check check) {
        return switch (check.outcome()) {
            case HELD -> "held";
            case NOT_CHECKED -> "not checked";
            case BROKEN -> check.waiver() != null ? "waived" : lowerCase(check.severity());
        };
    }

    /** A constant as users write it, such as {@code each-scenario}. */
    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Such as {@code 0.412}. */
    public static String seconds(long milliseconds) {
        return milliseconds / 1000 + "."
                + String.valueOf(1000 + Math.abs(milliseconds % 1000)).substring(1);
    }

    /** Such as {@code 1 scenario} or {@code 2 scenarios}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** What went wrong with a file, for a person. */
    public static String cause(Throwable problem) {
        Throwable root = problem;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (root instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        return root.getClass() == IOException.class && root.getMessage() != null ? root.getMessage() : root.toString();
    }
}
