package org.mcxbdd.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Service;
import org.mcxbdd.evidence.Pack;
import org.mcxbdd.evidence.output.Sha256;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Shard;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Records;

class MergeCommandTest {
    private static final ScenarioRecord FOURTH = Records.passed(Records.info("5.3.4", Service.MCPTT, "Fourth"));
    private static final ScenarioInfo BY_TAG = Records.info("5.3.37", Service.MCPTT, "Left out");

    @TempDir
    static Path shards;

    private static Path first;
    private static Path second;
    private static Path third;

    @TempDir
    Path directory;

    @BeforeAll
    static void writeThreeShards() {
        first = shard(shards.resolve("1"), "1/3", Records.passed(), "report.operator=A");
        second = shard(shards.resolve("2"), "2/3", FOURTH, "report.operator=B", "px_MCPTT_ID_User_A=sip:b@example.org");
        third = shard(shards.resolve("3"), "3/3", Records.failed());
    }

    @Test
    void theShardsOfARunBecomeOnePackThatVerifies() throws IOException {
        Path out = directory.resolve("all");

        Mcx merge = Mcx.run("merge", third, first, second, "--out", out, "--history", first);

        JsonNode results = Packs.json(out.resolve("results.json"));
        assertEquals(1, merge.code(), merge.text());
        assertThat(merge.text(), containsString("2 PASS, 1 FAIL"));
        assertEquals(0, Mcx.run("verify", out).code());
        assertEquals(
                List.of("5.3.3-mcdata", "5.3.4-mcptt", "5.3.36-mcptt"),
                results.get("scenarios").findValuesAsText("id"));
        assertEquals("[\"5.3.37-mcptt\"]", results.get("not_selected").toString());
        assertEquals(
                "A | B",
                Packs.json(out.resolve("run.json")).at("/run/setup/operator").textValue());
        assertEquals(
                2, Packs.json(out.resolve("allure-history/history-trend.json")).size());
        for (String name : List.of(
                "scenarios/5.3.36-mcptt/journal.json",
                "scenarios/5.3.36-mcptt/trace.pcapng",
                "inputs/features/common/5.3.3.feature")) {
            assertEquals(-1, Files.mismatch(third.resolve(name), out.resolve(name)), name);
        }
        String id = Packs.json(second.resolve("results.json")).get("id").textValue();
        assertTrue(Files.readString(out.resolve("merged/" + id + "/inputs/environment.yaml"))
                .contains("b@example.org"));
    }

    @Test
    void aMissingShardKeepsTheMergeFromPassingUntilItIsAdded() {
        Path two = directory.resolve("two");

        Mcx partial = Mcx.run("merge", first, second, "--out", two);
        Mcx rest = Mcx.run("merge", two, third, "--out", directory.resolve("all"));

        assertEquals(3, partial.code());
        assertThat(partial.text(), containsString("INCOMPLETE: Missing shards: 3/3."));
        assertThat(Mcx.run("verify", two).text(), containsString("incomplete  Missing shards: 3/3."));
        assertEquals(1, rest.code());
        assertEquals(0, Mcx.run("verify", directory.resolve("all")).code());
    }

    @Test
    void aRunThatWasStoppedIsCompletedByOneOfWhatItLeft() {
        Path stopped = directory.resolve("stopped");
        Path rest = directory.resolve("rest");
        Packs.write(stopped, Packs.plan(Packs.environment(), List.of(Records.passed(), FOURTH)), List.of(FOURTH));
        Packs.write(rest, List.of(Records.passed()));

        assertEquals(
                3,
                Mcx.run("merge", stopped, "--out", directory.resolve("alone")).code());
        assertEquals(
                0,
                Mcx.run("merge", stopped, rest, "--out", directory.resolve("both"))
                        .code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2/3 | client.name=Example MCX 4.3 | client.name (Example MCX 4.2 and Example MCX 4.3)",
                "2/3 | timers.scale=0 | timers.scale (1 and 0)",
                "2/3 | waivers=[{rule: '5.5*', reason: why}] | the waiver of 5.5* (not set and why)",
                "2/4 | timers.scale=1 | shards 1/3 and 2/4 are not of the same split"
            })
    void packsOfDifferentConditionsAreRefused(String shard, String assignment, String why) {
        assertThat(refusal(first, shard(directory.resolve("other"), shard, FOURTH, assignment)), containsString(why));
    }

    @Test
    void packsOfDifferentVersionsOfTheToolAreRefused() throws IOException {
        Path older = Packs.copy(second, directory.resolve("older"));
        Path run = older.resolve("run.json");
        String before = Sha256.of(run);
        Files.writeString(run, Files.readString(run).replaceFirst("(\"tool_version\": \")[^\"]*", "$10.0.1"));
        Files.writeString(
                older.resolve("SHA256SUMS"),
                Files.readString(older.resolve("SHA256SUMS")).replace(before, Sha256.of(run)));

        assertThat(refusal(first, older), containsString("the version of mcx-bdd"));
    }

    @Test
    void overlappingChangedOrEditedPacksAreRefused() throws IOException {
        Path changed = Packs.copy(third, directory.resolve("changed"));
        Files.writeString(changed.resolve("junit.xml"), " ", APPEND);
        Path edited = directory.resolve("edited");
        Map<String, Bytes> features = Map.of("features/common/5.3.3.feature", Bytes.ofUtf8("Feature: another"));
        Packs.write(
                edited,
                new Pack.Plan(Packs.environment(), List.of(), List.of(), features, Optional.empty()),
                List.of());

        assertThat(refusal(first, first), containsString("they are the same pack"));
        assertThat(
                refusal(first, shard(directory.resolve("again"), "2/3", Records.passed())),
                containsString("both hold the scenario 5.3.3-mcdata"));
        assertThat(refusal(first, changed), containsString("changed     junit.xml"));
        assertThat(
                refusal(first, edited), containsString("different versions of inputs/features/common/5.3.3.feature"));
        assertThat(Mcx.run("merge", first, "--out", first.resolve("in")).text(), containsString("would change it"));
        assertThat(Mcx.run("merge", first, "--out", second).text(), containsString("never overwritten"));
    }

    @Test
    void aMergeSignsItsResultAndCanDemandSignedInputs() throws Exception {
        Path key = Files.writeString(
                directory.resolve("key"), Programs.output("openssl", "genpkey", "-algorithm", "ED25519"));
        Path signed = directory.resolve("signed");
        Path signer = signed.resolve("signer.pem");

        Mcx.run("merge", first, second, third, "--out", signed, "--signing-key", key);

        assertEquals(0, Mcx.run("verify", signed, "--key", signer).code());
        assertThat(
                Mcx.run("merge", first, "--out", directory.resolve("out"), "--key", signer)
                        .text(),
                containsString("the pack is not signed"));
    }

    private String refusal(Path one, Path other) {
        Path out = directory.resolve("out");
        Mcx merge = Mcx.run("merge", one, other, "--out", out);
        assertEquals(2, merge.code(), merge.text());
        assertFalse(Files.exists(out));
        return merge.text();
    }

    private static Path shard(Path out, String shard, ScenarioRecord record, String... assignments) {
        List<ScenarioInfo> others =
                List.of(
                                BY_TAG,
                                Records.passed().info(),
                                FOURTH.info(),
                                Records.failed().info())
                        .stream()
                        .filter(info -> !info.equals(record.info()))
                        .toList();
        Pack.Plan plan = new Pack.Plan(
                Packs.environment(assignments),
                List.of(record.info()),
                others,
                Packs.FEATURES,
                Optional.of(Shard.parse(shard)));
        return Packs.write(out, plan, List.of(record)).directory();
    }
}
