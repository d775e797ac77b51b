package org.mcxbdd.environment;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest extends EnvironmentBench {
    private static final String KEY = "465B5CE8B199B49FAA5F0A2EE238A6BC";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            security.password: tiger42
            security.password: ${PIN}
            security.password: pre-${PIN}
            ixit.px_MCX_User_A_password: tiger42
            client.driver: {type: http, url: 'http://lab:tiger42@127.0.0.1/'}
            client.driver: {type: http, url: 'http://tiger42@127.0.0.1/'}
            client.driver: {type: http, url: 'http://127.0.0.1/?device=1&api_key=tiger%342'}
            client.driver: {type: http, url: 'http://127.0.0.1/${HOOK_TOKEN}/'}
            client.driver: {type: http, url: 'http://127.0.0.1/', headers: {Authorization: Bearer tiger42}}
            client.driver: {type: http, url: 'http://127.0.0.1/', headers: {X-Lab: 'pin ${PIN}'}}
            client.driver: {type: custom, class: a.B, settings: {apiKey: tiger42}}
            client.driver: {type: command, actions: {log-in: [x, '--with=${HOOK_TOKEN}']}}
            {security.password: tiger42, client.driver: {type: process, program: [x, tiger42]}}
            """)
    void aSecretIsKnownAndIsNotInTheMaskedFile(String yaml) throws IOException {
        variables.putAll(Map.of("PIN", "tiger42", "HOOK_TOKEN", "tiger42"));
        Environment environment = load(yaml);

        assertThat(environment.secrets(), hasItem("tiger42"));
        assertThat(environment.maskedYaml(), not(containsString("tiger")));
        assertThat(environment.ixit().masked().values(), not(hasItem("tiger42")));
    }

    @Test
    void aKeyIsASecretInBothCases() throws IOException {
        Environment environment =
                load("", "security.aka.k=" + KEY, "px_MCX_InK=" + "Ab".repeat(16), "px_MCX_InK_ID=0000000A");

        assertThat(
                environment.secrets(),
                hasItems(KEY, "465b5ce8b199b49faa5f0a2ee238a6bc", "AB".repeat(16), "ab".repeat(16)));
        assertEquals("********", environment.ixit().masked().get("px_MCX_InK"));
        assertEquals("0000000a", environment.ixit().masked().get("px_MCX_InK_ID"));
        assertEquals("k=********", environment.mask("k=" + KEY));
    }

    @Test
    void ordinaryValuesAreNotSecrets() throws IOException {
        variables.putAll(Map.of("HOST", "127.0.0.1", "PWD", "/lab", "AUTHOR", "Anne"));

        assertEquals(
                Set.of("psw@MCPTT&7"),
                load("client.driver: {type: http, url: 'http://${HOST}/?device=1', headers: {X-Device: '2'}}")
                        .secrets());
        assertEquals(
                Set.of("psw@MCPTT&7"),
                load("client.driver: {type: custom, class: a.B, settings: {keyboard: '${PWD}', by: '${AUTHOR}'}}")
                        .secrets());
    }

    @Test
    void theMaskedFileShowsWhatAppliesAndLoadsAgain() throws IOException {
        Environment environment = load("""
                client:
                  name: "costs $${PRICE}: 'yes'"
                  driver:
                    type: command
                    actions:
                      switch-on: {run: [sipp, '{server}', '007'], background: true}
                      hang-up: []
                      other:
                ixit: {px_IMSI_Def: 001010000000017}
                waivers: [{rule: '*/Accept', reason: null pointer}]
                """, "timers.message=2500ms", "pc_MCData_SDS=Yes");

        assertThat(environment.maskedYaml(), containsString("timers:\n  message: 2500ms\n"));
        assertThat(environment.maskedYaml(), containsString("ics:\n  pc_MCData_SDS: true\n"));
        Environment again = load(environment.maskedYaml());
        assertEquals(environment.maskedYaml(), again.maskedYaml());
        assertEquals(environment.client().name(), again.client().name());
        assertEquals(environment.ixit(), again.ixit());
    }
}
