package org.mcxbdd.run.junit;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.mcxbdd.api.McxFeatures;
import org.mcxbdd.testing.Mcx;

class McxEngineTest {
    @TempDir
    Path directory;

    @McxFeatures
    static class Shipped {}

    private TestExecutionSummary run(Map<String, String> properties) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(Shipped.class))
                                .filters(EngineFilter.includeEngines("mcx-bdd"))
                                .enableImplicitConfigurationParameters(false)
                                .configurationParameter(
                                        "mcx.out", directory.resolve("pack").toString())
                                .configurationParameter("mcx.set.timers.scale", "0")
                                .configurationParameters(properties)
                                .build(),
                        listener);
        return listener.getSummary();
    }

    @Test
    void eachSelectedScenarioIsOneTestAndThePackIsWritten() {
        TestExecutionSummary summary =
                run(Map.of("cucumber.filter.tags", "@5.3.36", "mcx.set.client.services", "[mcptt, mcdata]"));
        assertEquals(
                List.of(3L, 2L, 1L, 0L),
                List.of(
                        summary.getTestsFoundCount(),
                        summary.getTestsSucceededCount(),
                        summary.getTestsSkippedCount(),
                        summary.getTotalFailureCount()));
        assertEquals(0, Mcx.run("verify", directory.resolve("pack")).code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cucumber.filter.tags; @5.3.99; No scenario ran",
                "mcx.env; no-such-environment; no-such-environment"
            })
    void aRunThatCannotStartFailsTheBuild(String key, String value, String message) {
        TestExecutionSummary summary = run(Map.of(key, value));
        assertEquals(1, summary.getTestsFailedCount());
        assertThat(summary.getFailures().get(0).getException().getMessage(), containsString(message));
    }

    @Test
    void aRunInWhichNothingAppliesFailsTheBuild() {
        TestExecutionSummary summary =
                run(Map.of("cucumber.filter.tags", "@5.3C.1", "mcx.set.client.services", "[mcptt]"));
        assertEquals(1, summary.getContainersFailedCount());
    }
}
