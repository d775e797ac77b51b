package org.mcxbdd.evidence.allure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.evidence.output.PackFiles;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;
import org.mcxbdd.input.SavedText;
import org.mcxbdd.input.Shipped;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;

/** The Allure part of one pack. Most of the work is done as each scenario is added, which is thread-safe. */
public final class AllureReport {
    public static final String RESULTS = "allure-results";
    public static final String PAGE = "allure-report.html";

    /** The trends with this run in them, for the next pack to carry on. */
    public static final String HISTORY = "allure-history";

    private static final String TREND = "history-trend.json";
    private static final List<String> HISTORY_FILES =
            List.of("history.json", TREND, "categories-trend.json", "duration-trend.json");

    private final PackFiles files;
    private final RunRecord.Setup setup;
    private final Path blocks;
    private final Set<String> written = ConcurrentHashMap.newKeySet();
    private volatile long runNumber = 1;

    public AllureReport(PackFiles files, RunRecord.Setup setup) throws IOException {
        this.files = files;
        this.setup = setup;
        this.blocks = Files.createFile(files.scratch("blocks"));
        files.write(RESULTS + "/categories.json", configured("categories.json"));
    }

    /** Copies the history of an earlier pack to where Allure looks for it. */
    public void carryOver(Path pack) throws IOException {
        for (String name : HISTORY_FILES) {
            Optional<JsonNode> json = readable(pack.resolve(HISTORY).resolve(name));
            if (json.isPresent()) {
                files.write(RESULTS + "/history/" + name, out -> Json.writeCompact(out, json.get()));
                if (name.equals(TREND)) {
                    runNumber = json.get().path(0).path("buildOrder").asLong() + 1;
                }
            }
        }
    }

    public void add(ScenarioRecord record) throws IOException {
        Attachments attachments = new Attachments(record);
        Result result = Results.of(record, setup, attachments);
        for (Map.Entry<String, String> attachment : attachments.texts().entrySet()) {
            files.write(
                    RESULTS + "/" + attachment.getKey(), attachment.getValue().getBytes(UTF_8));
        }
        // A scenario's attachments resemble each other, so they are compressed together.
        ByteArrayOutputStream bundle = new ByteArrayOutputStream();
        Json.writeCompact(bundle, attachments.texts());
        keep(Page.block("attachments/" + result.historyId(), bundle.toByteArray()));
        write(result);
    }

    /** Adds what only the end of the run knows. It may be called again with another verdict. */
    public void conclude(RunRecord run, List<ScenarioRecord> scenarios) throws IOException {
        for (ScenarioInfo info : run.notRun()) {
            write(Results.notRun(info, run));
        }
        Optional<String> fault = Wording.faultOfRun(run, scenarios);
        if (fault.isPresent()) {
            write(Results.faultOfRun(fault.get(), run));
        }
        files.write(
                RESULTS + "/environment.properties",
                Overview.properties(Overview.of(run)).getBytes(UTF_8));
        Map<String, Object> executor = Map.of(
                "name",
                "mcx-bdd " + setup.toolVersion(),
                "buildName",
                run.id(),
                "buildOrder",
                runNumber,
                "reportName",
                title());
        files.write(RESULTS + "/executor.json", out -> Json.write(out, executor));
    }

    /** Writes the single-file report of the results so far, and the history beside it. */
    public void writePage(RunRecord run, OutputStream out) throws IOException {
        Page.begin(out, run, title() + ": " + setup.client(), properties().getProperty("allure.report.language", "en"));
        Generator.run(files.root().resolve(RESULTS), written.size(), Overview.of(run), (name, data) -> {
            if (name.startsWith("history/")) {
                files.write(HISTORY + name.substring(name.indexOf('/')), data);
            } else {
                out.write(Page.block(name, data));
            }
        });
        Files.copy(blocks, out);
        Page.end(out);
    }

    private void write(Result result) throws IOException {
        written.remove(result.historyId());
        files.write(RESULTS + "/" + result.historyId() + "-result.json", out -> Json.writeCompact(out, result));
        written.add(result.historyId());
    }

    private synchronized void keep(byte[] block) throws IOException {
        Files.write(blocks, block, StandardOpenOption.APPEND);
    }

    private String title() throws IOException {
        return Printable.of(properties().getProperty("allure.report.name", "mcx-bdd"));
    }

    private static Properties properties() throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(SavedText.decode(configured("allure.properties"))));
        return properties;
    }

    private static byte[] configured(String name) throws IOException {
        return Shipped.read("allure-config/" + name)
                .orElseThrow(() -> new IOException("allure-config/" + name + " is missing"));
    }

    /** A damaged history costs the trends, never the run. */
    private static Optional<JsonNode> readable(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(Json.read(file, JsonNode.class)).filter(JsonNode::isContainerNode)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
