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
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.evidence.allure.AllureReport;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.evidence.output.PackFiles;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.evidence.pdf.TestReport;
import org.mcxbdd.evidence.trace.Trace;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioRecord;

/** Turns records that hold no secret into a pack, for a run and for a merge alike. */
final class PackWriter {
    private final PackFiles files;
    private final RunRecord planned;
    private final Seal seal;
    private final AllureReport allure;
    private final List<String> remarks;
    private final Problems problems;
    private final Set<String> ids = ConcurrentHashMap.newKeySet();
    private final Map<String, ScenarioRecord> outlines = new ConcurrentHashMap<>();

    /** Scenarios are added side by side under the read lock; finishing waits for them under the write lock. */
    private final ReadWriteLock lock = new ReentrantReadWriteLock();

    private volatile CompletableFuture<?> opening = CompletableFuture.completedFuture("");
    private volatile CompletableFuture<?> warming = CompletableFuture.completedFuture("");
    private Pack.@Nullable Summary summary;

    private PackWriter(PackFiles files, RunRecord planned, Seal seal, AllureReport allure, List<String> remarks) {
        this.files = files;
        this.planned = planned;
        this.seal = seal;
        this.allure = allure;
        this.remarks = new ArrayList<>(remarks);
        this.problems = new Problems(planned.problems());
    }

    /** Opens a pack. {@code planned} lists every selected scenario as not run. */
    static PackWriter start(PackFiles files, RunRecord planned, Seal seal, Optional<Path> earlier, List<String> remarks)
            throws IOException {
        PackWriter writer = new PackWriter(files, planned, seal, new AllureReport(files, planned.setup()), remarks);
        // The first JSON takes long to write, and no scenario should wait for that.
        writer.opening = inBackground(() -> {
            writer.problems.attempt(Layout.RUN, () -> RunFile.write(files, planned));
            earlier.ifPresent(pack -> writer.problems.attempt("The history", () -> writer.allure.carryOver(pack)));
        });
        return writer;
    }

    /** Writes a throwaway pack, which loads exactly the classes that the real one needs. */
    void warmUp() {
        warming = inBackground(() -> {
            try {
                PackFiles scratch = new PackFiles(Files.createDirectory(files.scratch("rehearsal")));
                PackWriter rehearsal =
                        start(scratch, Rehearsal.run(planned), new Seal(Optional.empty()), Optional.empty(), List.of());
                rehearsal.add(Rehearsal.scenario());
                rehearsal.finish(planned.start());
            } catch (IOException expected) {
                // If the disk is at fault, the real pack will say so.
            }
        });
    }

    void add(ScenarioRecord record) {
        String id = record.info().id();
        opening.join();
        lock.readLock().lock();
        try {
            if (summary != null) {
                return;
            }
            if (!ids.add(id)) {
                problems.add("Two scenarios have the id " + id + ", and only the first is in the pack.");
                return;
            }
            outlines.put(id, Outline.of(record));
            write(Layout.journal(id), out -> Json.writeCompact(out, record));
            write(Layout.trace(id), out -> Trace.write(record, out));
            problems.attempt("The Allure result of " + id, () -> allure.add(record));
        } finally {
            lock.readLock().unlock();
        }
    }

    Pack.Summary finish(Instant end) {
        lock.writeLock().lock();
        try {
            if (summary == null) {
                summary = conclude(end);
            }
            return summary;
        } finally {
            lock.writeLock().unlock();
        }
    }

    /** A report that fails changes the verdict, so the others are written again until all state the same one. */
    private Pack.Summary conclude(Instant end) {
        opening.join();
        List<ScenarioRecord> scenarios = inPlannedOrder();
        RunRecord run;
        do {
            run = planned.concluded(end, scenarios, problems.sentences());
            writeReports(run, scenarios);
        } while (!run.problems().equals(problems.sentences()));
        warming.exceptionally(ignored -> null).join();
        try {
            files.removeScratch();
        } catch (IOException e) {
            remarks.add(PackFiles.SCRATCH + " could not be removed (" + Wording.cause(e) + ").");
        }
        return new Pack.Summary(
                run,
                files.root(),
                scenarios.stream().map(ScenarioRecord::verdict).toList(),
                List.copyOf(remarks));
    }

    private void writeReports(RunRecord run, List<ScenarioRecord> scenarios) {
        problems.attempt(Layout.SUMS, () -> seal.remove(files));
        problems.attempt(Layout.RUN, () -> RunFile.write(files, run));
        write(Layout.RESULTS, out -> Json.write(out, Results.of(run, scenarios)));
        CompletableFuture<?> beside = inBackground(() -> {
            write(Layout.PDF, out -> TestReport.write(run, scenarios, out));
            write(Layout.JUNIT, out -> JunitXml.write(run, scenarios, out));
        });
        problems.attempt(AllureReport.RESULTS, () -> allure.conclude(run, scenarios));
        write(AllureReport.PAGE, out -> allure.writePage(run, out));
        beside.join();
        problems.attempt(Layout.SUMS, () -> seal.write(files));
    }

    private List<ScenarioRecord> inPlannedOrder() {
        Map<String, Integer> places = new HashMap<>();
        planned.notRun().forEach(info -> places.putIfAbsent(info.id(), places.size()));
        return outlines.values().stream()
                .sorted(Comparator.comparing(
                        record -> places.getOrDefault(record.info().id(), places.size())))
                .toList();
    }

    private void write(String name, PackFiles.Content content) {
        problems.attempt(name, () -> files.write(name, content));
    }

    private static CompletableFuture<?> inBackground(Runnable work) {
        return CompletableFuture.runAsync(work, task -> {
            Thread thread = new Thread(task, "mcx-reports");
            thread.setDaemon(true);
            thread.start();
        });
    }
}
