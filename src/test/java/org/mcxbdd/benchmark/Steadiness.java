package org.mcxbdd.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The shipped scenarios again and again, each time in a new process, while every core is kept busy. */
final class Steadiness {
    private static final int RUNS = 50;

    private record Setup(String environment, String transport) {}

    private static final Setup UDP = new Setup("reference", "udp");
    private static final Setup TCP = new Setup("reference", "tcp");
    private static final Setup SECURE = new Setup("reference-secure", "udp");
    private static final List<Setup> TURNS = List.of(UDP, TCP, UDP, TCP, UDP, TCP, UDP, TCP, UDP, SECURE);

    private Steadiness() {}

    static List<Figure> measure(Path directory) throws IOException, InterruptedException {
        Map<Setup, Map<String, String>> idle = new HashMap<>();
        for (Setup setup : List.of(UDP, TCP, SECURE)) {
            idle.put(setup, verdicts(setup, directory.resolve("idle-" + idle.size())));
        }
        List<String> differences = new ArrayList<>();
        int compared = 0;
        ExecutorService load = keepBusy();
        try {
            for (int run = 0; run < RUNS; run++) {
                Setup setup = TURNS.get(run % TURNS.size());
                Path own = directory.resolve("busy-" + run);
                Map<String, String> busy = verdicts(setup, own);
                List<String> differing = idle.get(setup).keySet().stream()
                        .filter(id -> !idle.get(setup).get(id).equals(busy.get(id)))
                        .toList();
                differing.forEach(id -> System.out.println("  " + id + " is " + busy.get(id) + " in " + own));
                differences.addAll(differing);
                compared += idle.get(setup).size();
                if (differing.isEmpty()) {
                    Files.delete(Benchmarks.emptied(own));
                }
            }
        } finally {
            load.shutdownNow();
        }
        return List.of(new Figure(
                "verdicts of " + RUNS + " busy runs",
                differences.size() + " of " + compared + " differ",
                "the same runs on idle cores",
                "none differs",
                differences.isEmpty()));
    }

    private static ExecutorService keepBusy() {
        ExecutorService load = Executors.newCachedThreadPool();
        for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
            load.execute(() -> {
                while (!Thread.currentThread().isInterrupted()) {
                    Thread.onSpinWait();
                }
            });
        }
        return load;
    }

    private static Map<String, String> verdicts(Setup setup, Path directory) throws IOException, InterruptedException {
        Path pack = Files.createDirectory(directory).resolve("pack");
        try (Job run = new Job(
                directory.resolve("run.log"),
                Job.LAUNCHER,
                "run",
                "--env",
                setup.environment(),
                "--set",
                "client.driver.transport=" + setup.transport(),
                "--set",
                "timers.scale=0",
                "--out",
                pack)) {
            run.awaitExit();
        }
        Map<String, String> verdicts = new HashMap<>();
        for (JsonNode scenario : Job.scenarios(pack)) {
            verdicts.put(scenario.get("id").asText(), scenario.get("verdict").asText());
        }
        return verdicts;
    }
}
