package org.mcxbdd.environment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.input.InputException;

/** A file as people save and type it gives the same environment as a clean one. */
class SavedFilesTest extends EnvironmentBench {
    private static final String CLEAN = """
            # The laboratory's "usual" set-up
            client:
              name: "Société MCX: 4.20"
              services: [mcptt, mcdata]
              restart: each-scenario
            server: {sip-port: 5070}
            security:
              sip: digest
              password: '0012, #x'
              xml: true
              media: false
            timers: {message: 1500ms}
            ixit:
              px_IMSI_Def: "001010000000017"
              px_MCPTT_ID_User_A: sip:anne@example.org
            waivers:
              - {rule: "*/Accept", reason: Fixed in 4.3}
            """;

    @Test
    void theCleanFileIsReadAsWritten() throws IOException {
        Environment clean = load(CLEAN);

        assertEquals("Société MCX: 4.20", clean.client().name());
        assertEquals(Set.of(Service.MCPTT, Service.MCDATA), clean.client().services());
        assertEquals(5070, clean.server().sipPort());
        assertEquals(Optional.of("0012, #x"), clean.security().password());
        assertEquals(Duration.ofMillis(1500), clean.timers().message());
        assertEquals("001010000000017", clean.ixit().get("px_IMSI_Def"));
        assertEquals(Set.of("px_IMSI_Def", "px_MCPTT_ID_User_A"), clean.ixit().given());
        assertEquals(Optional.of(new Waiver("*/Accept", "Fixed in 4.3")), clean.waiverOf("5.5.2.11-1/Accept"));
        assertEquals(Optional.empty(), clean.waiverOf("5.5.2.11-1/Accept-Contact"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void theEncodingAndTheLineEndsChangeNothing(String charset) throws IOException {
        assertEquals(load(CLEAN), load(CLEAN.replace("\n", "\r\n").getBytes(Charset.forName(charset))));
    }

    @Test
    void aFileInAnotherCodePageIsRefusedAndNotGarbled() {
        byte[] cyrillic = "client:\n  name: Рация".getBytes(Charset.forName("windows-1251"));
        byte[] strayByte = Bytes.ofUtf8("client:\n  name: Société\n# ")
                .plus(Bytes.ofHex("e9"))
                .toArray();

        for (byte[] file : List.of(cyrillic, strayByte)) {
            assertEquals(
                    directory.resolve("lab.yaml")
                            + ":2: the file is neither valid UTF-8 nor Western text. Save it as UTF-8.",
                    assertThrows(InputException.class, () -> load(file)).getMessage());
        }
    }

    @Test
    void invisibleCharactersChangeNothing() throws IOException {
        assertEquals(load(CLEAN), load(("\uFEFF" + CLEAN).getBytes(UTF_8)));
        assertEquals(load(CLEAN), load(CLEAN.replace(' ', '\u00A0')));
        assertEquals(load(CLEAN), load(CLEAN.replace("\n", " \u200B\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true                  | Yes
            true                  | TRUE
            true                  | "on"
            false                 | No
            [mcptt, mcdata]       | [MCData, MCPTT]
            [mcptt, mcdata]       | MCPTT, MCData
            each-scenario         | Each-Scenario
            5070                  | "5070"
            5070                  | 05070
            1500ms                | 1.5 S
            "001010000000017"     | 001010000000017
            sip:anne@             | anne@
            "Société MCX: 4.20"   | “Société MCX: 4.20”
            "Société MCX: 4.20"   | „Société MCX: 4.20“  # German
            "Société MCX: 4.20"   | "Société MCX: 4.20”
            '0012, #x'            | ‘0012, #x’
            "*/Accept"            | “*/Accept”
            `  - {`               | `  – {`
            """)
    void anotherSpellingChangesNothing(String clean, String typed) throws IOException {
        assertEquals(load(CLEAN), load(CLEAN.replace(clean, typed)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            O’Brien’s “new” client    | O’Brien’s “new” client
            "Radio: “Alpha”"          | Radio: “Alpha”
            Alpha, “Beta”             | Alpha, “Beta”
            4.20                      | 4.20
            no                        | no
            """)
    void textIsKeptAsItWasWritten(String written, String name) throws IOException {
        assertEquals(name, load("client:\n  name: " + written).client().name());
    }

    @Test
    void anEmptyFileOrSectionLeavesTheDefaults() throws IOException {
        assertEquals(
                Environments.defaults(List.of()).maskedYaml(),
                load("# nothing yet\n").maskedYaml());
        assertEquals(load(""), load("ics:\nserver:\n  # sip-port: 5070\n"));
    }

    @Test
    void aPathIsRelativeToItsFileAndOnTheCommandLineToTheCurrentDirectory() throws IOException {
        Path profile = Files.createFile(directory.resolve("user profile.xml"));
        Environment environment = load(
                "server.documents.mcdata.user-profile: user profile.xml\nreport.history: ../last",
                "server.tls.export=server.pem");

        Documents documents = environment.server().documents();
        assertEquals(Optional.of(profile), documents.find(Documents.Kind.USER_PROFILE, Service.MCDATA));
        assertEquals(Optional.empty(), documents.find(Documents.Kind.USER_PROFILE, Service.MCPTT));
        assertEquals(
                Optional.of(directory.resolveSibling("last")),
                environment.report().history());
        assertEquals(
                Optional.of(Path.of("server.pem").toAbsolutePath()),
                environment.server().tls().export());
    }
}
