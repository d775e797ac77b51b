package org.mcxbdd.evidence;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.evidence.output.PackFiles;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Shard;
import org.mcxbdd.journal.Verdict;

/** The evidence pack of one run. docs/evidence.md describes its files. */
public final class Pack {
    private static final Path DEFAULT_PARENT = Path.of("evidence");

    private final PackWriter writer;
    private final Secrets secrets;

    /**
     * What is about to run.
     *
     * @param selected in the order in which the reports list them
     * @param features by their relative paths
     */
    public record Plan(
            Environment environment,
            List<ScenarioInfo> selected,
            List<ScenarioInfo> notSelected,
            Map<String, Bytes> features,
            Optional<Shard> shard) {}

    /**
     * What came of the run.
     *
     * @param verdicts those of the scenarios that ended
     * @param remarks what the operator should know, though it bears on no verdict
     */
    public record Summary(RunRecord run, Path directory, List<Verdict> verdicts, List<String> remarks) {
        public Verdict verdict() {
            return run.verdict();
        }
    }

    private Pack(PackWriter writer, Secrets secrets) {
        this.writer = writer;
        this.secrets = secrets;
    }

    /** Claims the directory and writes the inputs. An unusable key or directory is refused before anything runs. */
    public static Pack create(Optional<Path> out, Plan plan) {
        return create(out, DEFAULT_PARENT, plan);
    }

    static Pack create(Optional<Path> out, Path defaultParent, Plan plan) {
        Environment environment = plan.environment();
        Secrets secrets = new Secrets(environment.secrets());
        Seal seal = new Seal(environment.report().signingKey().map(SigningKey::load));
        List<String> remarks = new ArrayList<>(secrets.remarks());
        Optional<Path> given = environment.report().history();
        Optional<Path> earlier = given.isPresent()
                ? EarlierPack.given(given.get(), remarks)
                : EarlierPack.newestIn(defaultParent).filter(pack -> out.isEmpty());
        Instant now = Instant.now();
        RunRecord planned = new RunRecord(
                newId(now),
                now,
                now,
                Verdict.ERROR,
                Setups.of(environment, secrets),
                plan.shard().stream().toList(),
                List.of(),
                plan.notSelected().stream().map(secrets::mask).toList(),
                plan.selected().stream().map(secrets::mask).toList(),
                List.of());
        PackFiles files = out.map(Directories::given).orElseGet(() -> Directories.below(defaultParent, now));
        try {
            PackWriter writer = PackWriter.start(files, planned, seal, earlier, remarks);
            files.write(
                    Layout.ENVIRONMENT,
                    secrets.mask(Bytes.ofUtf8(environment.maskedYaml())).toArray());
            for (Map.Entry<String, Bytes> feature : plan.features().entrySet()) {
                files.write(
                        Layout.feature(secrets.mask(feature.getKey())),
                        secrets.mask(feature.getValue()).toArray());
            }
            return new Pack(writer, secrets);
        } catch (IOException e) {
            throw Directories.unwritable(files.root(), e);
        }
    }

    static String newId(Instant time) {
        return Directories.stamp(time) + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** Starts to load the report writers in the background, so that {@link #finish()} is quick. */
    public void warmUp() {
        writer.warmUp();
    }

    /**
     * Writes a scenario's files, and returns its record with the secrets masked. Thread-safe. What cannot be written
     * makes the run an ERROR, and a record that comes after {@link #finish()} is left out.
     */
    public ScenarioRecord add(ScenarioRecord record) {
        ScenarioRecord masked = secrets.mask(record);
        writer.add(masked);
        return masked;
    }

    /** Writes the reports and the checksums. Only the first call does so; it may come from a shutdown hook. */
    public Summary finish() {
        return writer.finish(Instant.now());
    }
}
