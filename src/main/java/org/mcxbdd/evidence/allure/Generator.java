package org.mcxbdd.evidence.allure;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.Extension;
import io.qameta.allure.Reader;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.allure1.Allure1Plugin;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.Plugin;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs Allure's plugins over a results directory and hands on each data file as it is made. They are named one by one
 * because Allure's bundled set includes one that reports to Google Analytics.
 */
final class Generator {
    // Shared, because they learn each class once, and the warm-up is meant to leave that behind.
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    private static final List<Extension> EXTENSIONS = List.of(
            new JacksonContext(),
            new RandomUidContext(),
            new TagsPlugin(),
            new HistoryPlugin(),
            new HistoryTrendPlugin(),
            new CategoriesPlugin(),
            new CategoriesTrendPlugin(),
            new DurationPlugin(),
            new DurationTrendPlugin(),
            new StatusChartPlugin(),
            new TimelinePlugin(),
            new SuitesPlugin(),
            new TestsResultsPlugin(),
            new SummaryPlugin(),
            new ExecutorPlugin(),
            new Allure1EnvironmentPlugin(),
            new Allure2Plugin());

    /** Takes a data file, such as {@code widgets/summary.json}. */
    @FunctionalInterface
    interface Sink {
        void accept(String name, byte[] data) throws IOException;
    }

    /** Allure's builder would also load its template and Markdown engines, which nothing here needs. */
    private record Chosen() implements Configuration {
        @Override
        public List<Plugin> getPlugins() {
            return List.of();
        }

        @Override
        public List<Extension> getExtensions() {
            return EXTENSIONS;
        }
    }

    private record Storage(Sink sink) implements ReportStorage {
        @Override
        public void addDataJson(String name, Object data) {
            try {
                addDataBinary(name, MAPPER.writeValueAsBytes(data));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void addDataFile(String name, Path file) {
            try {
                addDataBinary(name, Files.readAllBytes(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void addDataBinary(String name, byte[] data) {
            try {
                sink.accept(name, data);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Generator() {}

    static void run(Path results, int expected, Map<String, String> environment, Sink sink) throws IOException {
        Configuration configuration = new Chosen();
        Launch launch = new Launch();
        launch.visitExtra(Allure1Plugin.ENVIRONMENT_BLOCK_NAME, environment);
        for (Reader reader : configuration.getExtensions(Reader.class)) {
            reader.readResults(configuration, launch, results);
        }
        // Allure passes over a file that it cannot read, and that might be the one failure.
        if (launch.getResults().size() != expected) {
            throw new IOException("Allure read " + launch.getResults().size() + " results of " + expected);
        }
        for (Aggregator2 aggregator : configuration.getExtensions(Aggregator2.class)) {
            aggregator.aggregate(configuration, List.of(launch), new Storage(sink));
        }
    }
}
