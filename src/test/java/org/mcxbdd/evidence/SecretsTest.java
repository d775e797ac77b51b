package org.mcxbdd.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Packets;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Recording;

class SecretsTest {
    private static final String PASSWORD = "Zq9 <é&\"x/Wk7";

    @Property(seed = "1", tries = 300)
    void everySpellingIsMaskedAtItsOwnLength(
            @ForAll
                    @StringLength(min = 6, max = 12)
                    @Chars({'a', '4', '%', '+', ' ', '&', '<', '"', '\\', '/', 'é', 'я'})
                    String secret) {
        Secrets secrets = new Secrets(Set.of(secret));
        for (String spelling : List.of(
                secret,
                URLEncoder.encode(secret, UTF_8),
                URLEncoder.encode(secret, UTF_8).replace("+", "%20").replace("%C3", "%c3"),
                StringEscapeUtils.escapeJson(secret),
                StringEscapeUtils.escapeXml10(secret),
                StringEscapeUtils.escapeXml10(secret).replace("é", "&#233;").replace("я", "&#x44F;"),
                Bytes.ofUtf8(secret).hex())) {
            Bytes bytes = Bytes.ofUtf8(spelling);

            assertEquals("[" + "*".repeat(spelling.length()) + "]", secrets.mask("[" + spelling + "]"));
            assertEquals("*".repeat(bytes.length()), secrets.mask(bytes).latin1());
        }
    }

    @ParameterizedTest
    @CsvSource({"a:", "ab:", "abc:"})
    void aPasswordInBase64IsMaskedAtAnyAlignment(String user) {
        String header = Base64.getEncoder().encodeToString((user + "correct-horse-battery").getBytes(UTF_8));

        String masked = new Secrets(Set.of("correct-horse-battery")).mask(header);

        assertEquals(header.length(), masked.length());
        assertThat(masked, containsString("*".repeat(27)));
    }

    @Test
    void aKeyIsMaskedAsBytesAndAsHexOfEitherCase() {
        Secrets secrets = new Secrets(Set.of("0a1b2c3d4e5f6071"));

        assertEquals(Bytes.ofHex("ff 2a2a2a2a2a2a2a2a ff"), secrets.mask(Bytes.ofHex("ff 0a1b2c3d4e5f6071 ff")));
        assertEquals("K=****************", secrets.mask("K=0A1B2C3D4E5F6071"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1234 | port 51234, PIN is 1234. | port 51234, PIN is ****.",
                "1 | CSeq: 1 INVITE 127.0.0.1 password=1&x=1 | CSeq: 1 INVITE 127.0.0.1 password=*&x=1",
                "ab | {\"secret\": \"ab\", \"tag\": \"ab\"} | {\"secret\": \"**\", \"tag\": \"ab\"}",
                "abcabc | xabcabcabcx | x*********x"
            })
    void aShortSecretIsMaskedOnlyWhereItIsNoCoincidence(String secret, String text, String masked) {
        Secrets secrets = new Secrets(Set.of(secret));

        assertEquals(masked, secrets.mask(text));
        assertEquals(secret.length() < 6, !secrets.remarks().isEmpty());
    }

    @Test
    void noFileOfAPackAndNoLineOfTheConsoleHoldsAPassword(@TempDir Path out) throws Exception {
        Environment environment = Packs.environment(
                "security.sip=digest", "security.password=" + PASSWORD, "report.operator=" + PASSWORD);
        ScenarioRecord record = mentioningEverywhere(PASSWORD);
        Map<String, Bytes> features =
                Map.of("a.feature", Bytes.ofUtf8(PASSWORD), "b.feature", Bytes.of(PASSWORD.getBytes(UTF_16)));
        StringWriter console = new StringWriter();
        List<ScenarioInfo> infos = List.of(record.info());

        Pack.Summary summary =
                Packs.write(out, new Pack.Plan(environment, infos, infos, features, Optional.empty()), List.of(record));
        new ConsoleReport(new PrintWriter(console), environment).finished(record);

        ScenarioRecord stored = Json.read(out.resolve("scenarios/own/journal.json"), ScenarioRecord.class);
        Map<String, String> texts = new TreeMap<>(Packs.reportData(out));
        texts.put("the console", console.toString());
        texts.put("the packet", packet(stored).latin1());
        for (Path file : Packs.files(out)) {
            // Three letters occur by chance in base64 and in compressed data, so those are searched unpacked.
            if (!file.toString().matches(".*(allure-report\\.html|\\.pdf)")) {
                texts.put(file.toString(), Files.readString(file, ISO_8859_1).replace("\0", ""));
            }
        }
        assertEquals(Verdict.FAIL, summary.verdict());
        assertEquals(packet(record).length(), packet(stored).length());
        texts.forEach((name, text) -> assertFalse(text.contains("Zq9") || text.contains("Wk7"), name));
        assertThat(
                Programs.output("pdftotext", out.resolve("test-report.pdf").toString(), "-"),
                not(containsString("Zq9")));
    }

    private static Bytes packet(ScenarioRecord record) {
        return ((Entry.Packet) record.events().get(0).entry()).bytes();
    }

    private static ScenarioRecord mentioningEverywhere(String text) {
        Bytes body =
                Bytes.ofUtf8("password=" + URLEncoder.encode(text, UTF_8) + "\n" + StringEscapeUtils.escapeXml10(text));
        Check check = new Check("t/e", Check.Severity.ERROR, text, text, text, text, Check.Outcome.BROKEN, null);
        return new Recording(new ScenarioInfo("own", null, null, text, text, text, text + ":1", List.of(text)))
                .sip(Direction.FROM_UE, Packets.request("INFO", "Subject: " + text + "\r\n", body), text)
                .event(new Entry.User(new UserRequest("log-in", "mcptt", Map.of("password", text), text), null))
                .note(text)
                .table(List.of(List.of("element", "value"), List.of(text, text)))
                .because(text)
                .step("Then", "1", text, Verdict.FAIL, check, check.waived(text))
                .record(Verdict.FAIL, text);
    }
}
