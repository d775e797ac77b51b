package org.mcxbdd.evidence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.RunRecord;

/** The reasons for which packs are not merged. */
final class MergeChecks {
    private MergeChecks() {}

    static void require(List<Verification> packs, Path out) {
        for (int index = 0; index < packs.size(); index++) {
            Verification pack = packs.get(index);
            if (!pack.unchanged()) {
                throw new InputException(pack.contents().root() + " cannot be merged:\n" + pack.text());
            }
            requireOutside(pack.contents().root(), out);
            for (Verification earlier : packs.subList(0, index)) {
                requireFit(earlier, pack);
            }
        }
    }

    private static void requireOutside(Path pack, Path out) {
        try {
            if (out.toFile().getCanonicalFile().toPath().startsWith(pack.toRealPath())) {
                throw new InputException("--out " + out + " lies in the pack " + pack + ", which would change it.");
            }
        } catch (IOException e) {
            throw Directories.unwritable(out, e);
        }
    }

    private static void requireFit(Verification one, Verification other) {
        RunRecord first = one.run();
        RunRecord second = other.run();
        if (first.id().equals(second.id())) {
            throw refusal(one, other, "they are the same pack");
        }
        List<String> differences = Setups.differences(first.setup(), second.setup());
        if (!differences.isEmpty()) {
            throw refusal(one, other, "they differ in " + String.join(", ", differences));
        }
        if (!first.shards().isEmpty()
                && !second.shards().isEmpty()
                && first.shards().get(0).count() != second.shards().get(0).count()) {
            throw refusal(
                    one,
                    other,
                    "shards " + first.shards().get(0) + " and "
                            + second.shards().get(0) + " are not of the same split");
        }
        for (Map.Entry<String, String> file : one.listed().entrySet()) {
            String name = file.getKey();
            String sum = other.listed().get(name);
            if (sum != null && name.startsWith(Layout.SCENARIOS) && name.endsWith(Layout.JOURNAL)) {
                String id = name.substring(Layout.SCENARIOS.length(), name.length() - Layout.JOURNAL.length());
                throw refusal(one, other, "both hold the scenario " + id);
            }
            boolean feature = name.startsWith(Layout.INPUTS) && !name.equals(Layout.ENVIRONMENT);
            if (sum != null && feature && !sum.equals(file.getValue())) {
                throw refusal(one, other, "they ran different versions of " + name);
            }
        }
    }

    private static InputException refusal(Verification one, Verification other, String why) {
        return new InputException(Printable.of(
                one.contents().root() + " and " + other.contents().root() + " cannot be merged: " + why + "."));
    }
}
