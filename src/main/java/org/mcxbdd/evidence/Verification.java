package org.mcxbdd.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcxbdd.evidence.output.PackFiles;
import org.mcxbdd.evidence.output.Sha256;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.RunRecord;

/**
 * Whether a pack is whole and unchanged. The names in the list are only compared with what a walk of the directory
 * finds, so no name and no link can make this read anything outside the pack.
 */
public final class Verification {
    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) [ *](.+)");

    private final Contents contents;
    private final Optional<RunRecord> run;
    private final SortedMap<String, String> listed = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();
    private String signature = "It is not signed, so this shows no damage, but not who made it.";

    private Verification(Contents contents, Optional<VerifyingKey> key) {
        this.contents = contents;
        this.run = readRun();
        if (!contents.has(Layout.SUMS)) {
            faults.add("incomplete  " + Layout.SUMS + " is missing: the run was killed or could not finish, or the file"
                    + " was removed. Nothing can be checked. The journals of "
                    + Wording.count(contents.journals().size(), "scenario") + " are in " + Layout.SCENARIOS + ".");
            return;
        }
        try {
            byte[] list = contents.read(Layout.SUMS);
            readList(list);
            compare();
            checkSignature(list, key);
        } catch (IOException e) {
            faults.add("unreadable  " + Wording.cause(e));
        }
    }

    /** Checks a pack, and with a key also that this key signed it. Throws if the directory holds no pack. */
    public static Verification of(Path directory, Optional<VerifyingKey> key) {
        if (!Files.isDirectory(directory)) {
            throw new InputException(
                    directory + (Files.exists(directory) ? " is not a directory" : ": no such directory"));
        }
        if (Stream.of(Layout.SUMS, Layout.RUN, Layout.RESULTS, PackFiles.SCRATCH)
                .noneMatch(name -> Files.exists(directory.resolve(name)))) {
            throw new InputException(
                    directory + " is not an evidence pack: it has no " + Layout.RUN + " and no " + Layout.SUMS + "."
                            + EarlierPack.newestIn(directory)
                                    .map(pack -> " Did you mean " + pack + "?")
                                    .orElse(""));
        }
        return new Verification(Contents.of(directory), key);
    }

    /** Unchanged since it was written, and with nothing left out. */
    public boolean whole() {
        return unchanged() && run.filter(RunRecord::complete).isPresent();
    }

    /** The result for a person: a line for each fault, then the conclusion. */
    public String text() {
        List<String> lines = new ArrayList<>(faults);
        if (unchanged()) {
            run.ifPresent(record -> record.gaps().forEach(gap -> lines.add("incomplete  " + gap)));
        }
        lines.add(
                whole()
                        ? "OK  " + contents.root() + " is whole and unchanged: " + Wording.count(listed.size(), "file")
                                + ". " + signature
                        : "NOT OK  " + contents.root()
                                + (unchanged() ? " is unchanged, but incomplete." : " does not verify."));
        if (unchanged()) {
            run.ifPresent(record -> {
                lines.add("  Pack " + record.id() + ", client " + record.setup().client() + ", verdict "
                        + record.verdict() + ".");
                record.notices().stream().skip(record.complete() ? 0 : 1).forEach(notice -> lines.add("  " + notice));
            });
        }
        return String.join("\n", lines.stream().map(Printable::of).toList());
    }

    boolean unchanged() {
        return faults.isEmpty();
    }

    Contents contents() {
        return contents;
    }

    /** The record of a pack that is {@link #unchanged()}. */
    RunRecord run() {
        return run.orElseThrow();
    }

    /** The checksums that held, by file name. */
    SortedMap<String, String> listed() {
        return listed;
    }

    private Optional<RunRecord> readRun() {
        try {
            return Optional.of(RunFile.read(contents.file(Layout.RUN)));
        } catch (IOException e) {
            faults.add("unreadable  " + Layout.RUN + ": " + Printable.cut(Wording.cause(e), 200));
            return Optional.empty();
        }
    }

    private void readList(byte[] list) {
        int number = 0;
        for (String line : new String(list, UTF_8).lines().toList()) {
            number++;
            Matcher parts = LINE.matcher(line);
            if (!parts.matches() || listed.putIfAbsent(parts.group(2), parts.group(1)) != null) {
                faults.add("changed     " + Layout.SUMS + ", line " + number + ": " + Printable.cut(line, 100));
            }
        }
    }

    private void compare() {
        for (Map.Entry<String, String> entry : listed.entrySet()) {
            String name = entry.getKey();
            try {
                if (!contents.has(name)) {
                    faults.add("missing     " + name);
                } else if (!Sha256.of(contents.file(name)).equals(entry.getValue())) {
                    faults.add("changed     " + name);
                }
            } catch (IOException e) {
                faults.add("unreadable  " + name + ": " + Wording.cause(e));
            }
        }
        contents.names().stream()
                .filter(name ->
                        !listed.containsKey(name) && !name.equals(Layout.SUMS) && !name.equals(Layout.SIGNATURE))
                .forEach(name -> faults.add("added       " + name));
    }

    private void checkSignature(byte[] list, Optional<VerifyingKey> given) throws IOException {
        boolean named = contents.has(Layout.SIGNER) || listed.containsKey(Layout.SIGNER);
        if (!contents.has(Layout.SIGNATURE)) {
            if (named || given.isPresent()) {
                faults.add("missing     " + Layout.SIGNATURE + (named ? "" : ": the pack is not signed"));
            }
            return;
        }
        try {
            VerifyingKey key = given.isPresent() ? given.get() : VerifyingKey.read(contents.file(Layout.SIGNER));
            if (!key.signed(list, contents.read(Layout.SIGNATURE))) {
                faults.add("signature   " + Layout.SUMS + " was changed, or not signed by "
                        + (given.isPresent() ? "the given key" : "the key in " + Layout.SIGNER));
            }
            signature = "It is signed by " + (given.isPresent() ? "the given key" : "the key that it carries")
                    + ", SHA-256 " + key.fingerprint() + "."
                    + (given.isPresent() ? "" : " Use --key to show whose that is.");
        } catch (IOException | InputException e) {
            faults.add("signature   cannot be checked: " + e.getMessage());
        }
    }
}
