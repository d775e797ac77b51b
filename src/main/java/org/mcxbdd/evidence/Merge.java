package org.mcxbdd.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.evidence.output.PackFiles;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Shard;
import org.mcxbdd.journal.Verdict;

/** Makes one pack from several. Every report is written anew from their journals. */
public final class Merge {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Comparator<ScenarioInfo> NATURAL = Comparator.comparing(info -> NUMBER.matcher(info.id())
            .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group()));

    /** What is kept of each input beside its journals, to show where the merged pack came from. */
    private static final List<String> PROVENANCE =
            List.of(Layout.RUN, Layout.ENVIRONMENT, Layout.SUMS, Layout.SIGNATURE, Layout.SIGNER);

    private final List<Verification> packs;

    /**
     * How to merge.
     *
     * @param key the key that must have signed every input
     * @param signingKey a PEM private key that signs the result
     * @param history an earlier pack whose trends carry over
     */
    public record Options(Optional<VerifyingKey> key, Optional<Path> signingKey, Optional<Path> history) {}

    /** The part of a journal that says which scenario it is. */
    record Named(ScenarioInfo info) {}

    private Merge(List<Verification> packs) {
        this.packs = packs;
    }

    /** Nothing is written until every input has been verified and found to belong with the others. */
    public static Pack.Summary into(Path out, List<Path> inputs, Options options) {
        Seal seal = new Seal(options.signingKey().map(SigningKey::load));
        List<String> remarks = new ArrayList<>();
        Optional<Path> earlier = options.history().flatMap(path -> EarlierPack.given(path, remarks));
        Merge merge = new Merge(inputs.stream()
                .map(input -> Verification.of(input, options.key()))
                .toList());
        MergeChecks.require(merge.packs, out);
        RunRecord planned = merge.planned();
        PackFiles files = Directories.given(out);
        try {
            PackWriter writer = PackWriter.start(files, planned, seal, earlier, remarks);
            for (Verification pack : merge.packs) {
                copyInputs(pack, files);
                for (String name : pack.contents().journals()) {
                    writer.add(journal(pack, name, ScenarioRecord.class));
                }
            }
            return writer.finish(planned.end());
        } catch (IOException e) {
            throw Directories.unwritable(out, e);
        }
    }

    private RunRecord planned() {
        Map<String, ScenarioInfo> selected = new HashMap<>();
        for (Verification pack : packs) {
            pack.contents().journals().stream()
                    .map(name -> journal(pack, name, Named.class).info())
                    .forEach(info -> selected.put(info.id(), info));
        }
        each(RunRecord::notRun).forEach(info -> selected.putIfAbsent(info.id(), info));
        Map<String, ScenarioInfo> notSelected = new HashMap<>();
        each(RunRecord::notSelected).forEach(info -> notSelected.putIfAbsent(info.id(), info));
        notSelected.keySet().removeAll(selected.keySet());
        List<RunRecord> runs = packs.stream().map(Verification::run).toList();
        return new RunRecord(
                Pack.newId(Instant.now()),
                runs.stream()
                        .map(RunRecord::start)
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                runs.stream().map(RunRecord::end).max(Comparator.naturalOrder()).orElseThrow(),
                Verdict.ERROR,
                Setups.merged(runs.stream().map(RunRecord::setup).toList()),
                each(RunRecord::shards)
                        .distinct()
                        .sorted(Comparator.comparing(Shard::index))
                        .toList(),
                runs.stream().map(RunRecord::id).toList(),
                notSelected.values().stream().sorted(NATURAL).toList(),
                selected.values().stream().sorted(NATURAL).toList(),
                each(run -> run.problems().stream()
                                .map(problem -> "In " + run.id() + ": " + problem)
                                .toList())
                        .toList());
    }

    private <T> Stream<T> each(Function<RunRecord, List<T>> part) {
        return packs.stream().flatMap(pack -> part.apply(pack.run()).stream());
    }

    private static void copyInputs(Verification pack, PackFiles files) throws IOException {
        String own = Layout.MERGED + PackFiles.safeName(pack.run().id()) + "/";
        for (String name : pack.contents().names()) {
            boolean provenance = PROVENANCE.contains(name);
            if (provenance || name.startsWith(Layout.INPUTS) || name.startsWith(Layout.MERGED)) {
                Path file = pack.contents().file(name);
                files.write(provenance ? own + name : name, out -> Files.copy(file, out));
            }
        }
    }

    private static <T> T journal(Verification pack, String name, Class<T> type) {
        try {
            return Json.read(pack.contents().file(name), type);
        } catch (IOException e) {
            throw new InputException(
                    pack.contents().root() + ": " + name + " cannot be read (" + Wording.cause(e) + ")", e);
        }
    }
}
