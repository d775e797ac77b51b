package org.mcxbdd.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.evidence.Pack;
import org.mcxbdd.journal.ScenarioRecord;

/** Writes packs of sample records, and reads them as another program would. */
public final class Packs {
    public static final Map<String, Bytes> FEATURES =
            Map.of("features/common/5.3.3.feature", Bytes.ofUtf8("Feature: 5.3.3 Pre-established session\n"));

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern BLOCK = Pattern.compile("<script type=\"application/gzip\" id=\"([^\"]+)\">([^<]*)<");

    private Packs() {}

    /** The environment of a client that is not ours. */
    public static Environment environment(String... assignments) {
        List<String> all = new ArrayList<>(List.of("client.name=Example MCX 4.2"));
        all.addAll(List.of(assignments));
        return Environments.defaults(all);
    }

    public static Pack.Plan plan(Environment environment, List<ScenarioRecord> selected) {
        return new Pack.Plan(
                environment,
                selected.stream().map(ScenarioRecord::info).toList(),
                List.of(),
                FEATURES,
                Optional.empty());
    }

    public static Pack.Summary write(Path out, List<ScenarioRecord> records, String... assignments) {
        return write(out, plan(environment(assignments), records), records);
    }

    public static Pack.Summary write(Path out, Pack.Plan plan, List<ScenarioRecord> ended) {
        Pack pack = Pack.create(Optional.of(out), plan);
        ended.forEach(pack::add);
        return pack.finish();
    }

    public static JsonNode json(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }

    public static JsonNode json(String text) throws IOException {
        return JSON.readTree(text);
    }

    /** The data that lies compressed in a pack's allure-report.html, by name. */
    public static Map<String, String> reportData(Path pack) throws IOException {
        Map<String, String> blocks = new TreeMap<>();
        BLOCK.matcher(Files.readString(pack.resolve("allure-report.html")))
                .results()
                .forEach(block -> blocks.put(block.group(1), unpacked(block.group(2))));
        return blocks;
    }

    private static String unpacked(String base64) {
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(base64)))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Path> files(Path pack) throws IOException {
        try (Stream<Path> paths = Files.walk(pack)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    public static Path copy(Path pack, Path to) throws IOException {
        for (Path file : files(pack)) {
            Path copy = to.resolve(pack.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        return to;
    }
}
