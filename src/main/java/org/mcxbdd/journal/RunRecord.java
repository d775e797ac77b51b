package org.mcxbdd.journal;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcxbdd.environment.Service;
import org.mcxbdd.environment.Waiver;

/**
 * All that the reports say about a run beyond its scenarios. It holds no secret.
 *
 * @param id unique to this pack
 * @param verdict that of the whole run, which allows for {@link #complete()} and {@code problems}
 * @param shards the parts of a split run that this pack holds; empty when the run was not split
 * @param mergedFrom the ids of the packs that were merged into this one
 * @param notRun selected, but without a record, because the run was stopped
 * @param problems what could not be written to the pack
 */
public record RunRecord(
        String id,
        Instant start,
        Instant end,
        Verdict verdict,
        Setup setup,
        List<Shard> shards,
        List<String> mergedFrom,
        List<ScenarioInfo> notSelected,
        List<ScenarioInfo> notRun,
        List<String> problems) {

    /**
     * What was tested, by whom and under which conditions.
     *
     * @param settings the keys of the environment that bear on a verdict, such as {@code security.sip}
     * @param scale multiplies the specification's fixed waits
     * @param selfTest whether the client was the reference client
     */
    public record Setup(
            String toolVersion,
            String client,
            List<Service> services,
            String laboratory,
            String operator,
            Map<String, String> settings,
            Map<String, Boolean> ics,
            Map<String, String> ixit,
            List<Waiver> waivers,
            double scale,
            boolean selfTest) {

        /** The scale as a person writes it, such as {@code 0.1}. */
        public String scaleText() {
            return BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString();
        }

        /** The notices that are known before the run starts. */
        public List<String> notices() {
            List<String> notices = new ArrayList<>();
            if (selfTest) {
                notices.add("Self-test: the client is mcx-bdd's own reference client.");
            }
            if (scale != 1) {
                notices.add("timers.scale is " + scaleText() + ": the fixed waits are not the specification's.");
            }
            notices.add("The radio is simulated and informative: it decides no verdict.");
            return notices;
        }
    }

    /** This run once these scenarios have ended. A pack with a problem is an ERROR, and one with a gap no PASS. */
    public RunRecord concluded(Instant now, List<ScenarioRecord> ended, List<String> allProblems) {
        Set<String> ids = ended.stream().map(record -> record.info().id()).collect(Collectors.toSet());
        List<ScenarioInfo> left =
                notRun.stream().filter(info -> !ids.contains(info.id())).toList();
        Verdict gravest = allProblems.isEmpty()
                ? Verdict.ofRun(ended.stream().map(ScenarioRecord::verdict).toList())
                : Verdict.ERROR;
        if (gravest == Verdict.PASS && !(left.isEmpty() && missingShards().isEmpty())) {
            gravest = Verdict.INCONC;
        }
        return new RunRecord(
                id, start, now, gravest, setup, shards, mergedFrom, notSelected, left, List.copyOf(allProblems));
    }

    /** The shards that a merge was not given. The pack of a single shard lacks none. */
    public List<Shard> missingShards() {
        if (mergedFrom.isEmpty() || shards.isEmpty()) {
            return List.of();
        }
        int count = shards.get(0).count();
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> new Shard(index, count))
                .filter(shard -> !shards.contains(shard))
                .toList();
    }

    public boolean complete() {
        return gaps().isEmpty();
    }

    /** Why the pack is incomplete, a sentence for each cause. */
    public List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (!notRun.isEmpty()) {
            gaps.add(notRun.size() + " of the selected scenarios did not run to the end.");
        }
        if (!missingShards().isEmpty()) {
            gaps.add("Missing shards: " + listed(missingShards()) + ".");
        }
        gaps.addAll(problems);
        return gaps;
    }

    /** What every report must say, so that nobody takes a verdict for more than it is. The gravest comes first. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (!complete()) {
            notices.add("INCOMPLETE: " + String.join(" ", gaps()));
        }
        if (mergedFrom.isEmpty() && !shards.isEmpty()) {
            notices.add("This is shard " + listed(shards) + " of a split run.");
        }
        notices.addAll(setup.notices());
        return notices;
    }

    private static String listed(List<Shard> shards) {
        return shards.stream().map(Shard::toString).collect(Collectors.joining(", "));
    }
}
