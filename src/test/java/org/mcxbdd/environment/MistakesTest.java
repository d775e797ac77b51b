package org.mcxbdd.environment;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.input.InputException;

/** In the tables, ~ is a line end. */
class MistakesTest extends EnvironmentBench {
    private void assertMistake(String yaml, String start) {
        assertThat(mistake(yaml.replace('~', '\n')), startsWith("lab.yaml:" + start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            client:~  name: x~  adress: 127.0.0.1   | 3: client.adress is not a key. Did you mean "client.address"?
            server:~sip-port: 5070                  | 2: sip-port is not a key. Did you mean "server.sip-port"?
            Timers: {message: 1s}                   | 1: Timers is not a key. Did you mean "timers"?
            ics: {pc_MCData_SSD: true}              | 1: ics.pc_MCData_SSD is not a key. Did you mean "ics.pc_MCData_
            ics: {px_MCX_APN: x}                    | 1: ics.px_MCX_APN is not a key. Did you mean "ixit.px_MCX_APN"?
            waivers:~- rule: x~  reasons: y         | 3: waivers[1].reasons is not a key. Did you mean "reason"?
            preamble: full~preamble: none           | 2: preamble is given twice, first at lab.yaml:1.
            client: {name: a}~~client: {name: b}    | 3: client is given twice, first at lab.yaml:1.
            client: {name: a}~client.name: b        | 2: client.name is given twice, first at lab.yaml:1.
            client:~  driver: http                  | 2: client.driver takes keys with values, such as "type: ...".
            - client                                | 1: the file takes keys with values, such as "client: ...".
            client: {driver: {url: 'http://a/'}}    | 1: client.driver.url is for the http driver, but client.driver.type is none.
            """)
    void aWrongKeyIsNamedWithItsLine(String yaml, String message) {
        assertMistake(yaml, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            preamble: authorize               | 1: preamble must be none, register, authorise or full, not "authorize". Did you mean "authorise"?
            preamble:                         | 1: preamble has no value. It must be none, register, authorise or full.
            preamble: [none]                  | 1: preamble takes one value, not a list.
            server.sip-port: 65536            | 1: server.sip-port must be a whole number from 0 to 65535, not "65536".
            server.max-expires: 0             | 1: server.max-expires must be a whole number from 1 to 4294967295, not "0".
            timers.message: 10                | 1: timers.message must be a time from 1ms to 24h with its unit, such as 10s, not "10".
            timers.message: 0s                | 1: timers.message must be a time
            timers.message: 999999999h        | 1: timers.message must be a time
            timers.scale: -1                  | 1: timers.scale must be a number from 0 to 1000, such as 0.5, not "-1".
            timers.scale: 0,5                 | 1: timers.scale must be a number
            timers.scale: .nan                | 1: timers.scale must be a number
            security.xml: maybe               | 1: security.xml must be true or false, not "maybe".
            server.address: localhost         | 1: server.address must be the IP address of one host, such as 127.0.0.1
            server.address: 0.0.0.0           | 1: server.address must be the IP address of one host
            server.address: '::'              | 1: server.address must be the IP address of one host
            client.address: fe80::1%lo        | 1: client.address must be the IP address of one host
            client.services:~- mcptt~- mcvido | 3: client.services[2] must be mcptt, mcvideo or mcdata, not "mcvido". Did you mean "mcvideo"?
            client.services: []               | 1: client.services must name at least one
            ixit.px_MCPTT_ID_User_A: a@ b.org | 1: ixit.px_MCPTT_ID_User_A must be a SIP URI, not "a@ b.org".
            ixit.px_MCX_APN: "a\\r\\nVia: b"  | 1: ixit.px_MCX_APN holds a line break or another control character.
            ixit.tsc_MCX_KMS_Hostname: a@b    | 1: ixit.tsc_MCX_KMS_Hostname must be a domain name
            waivers: [{rule: x, reason: ' '}] | 1: waivers[1] needs both a rule and a reason.
            waivers: x                        | 1: waivers takes a list
            report.signing-key: key.pem       | 1: report.signing-key names key.pem, which is not a file that can be read.
            client.name: ${ABSENT}            | 1: client.name needs the environment variable ABSENT, which is not set.
            client.name: ${A:-b}              | 1: client.name has a "${" that is not of the form ${NAME}.
            client.name: !important           | 1: client.name starts with "!", which YAML takes for a tag.
            "\\e[2J": x                       | 1: \\u001b[2J is not a key.
            """)
    void aWrongValueIsNamedWithItsLine(String yaml, String message) {
        assertMistake(yaml, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ~preamble: none                       | 2: preamble is none, which needs client.contact.
            security: {sip: digest}               | 1: security.sip is digest, which needs security.password.
            server.address: ::1                   | 1: server.address does not fit: client.address is 127.0.0.1 and server.address is ::1, but one is IPv4
            client.address: 192.0.2.7             | 1: client.address does not fit: client.address is 192.0.2.7 and server.address is 127.0.0.1, but another host
            server.address: 192.0.2.7             | 1: server.address is not a loopback address, so client.address must be given too.
            client.contact: sip:a@ue.example.org  | 1: client.contact must have client.address, 127.0.0.1, as its host
            client.contact: sip:a@127.0.0.2:5080  | 1: client.contact must have client.address, 127.0.0.1, as its host
            server.tls-port: 5060                 | 1: server.tls-port must be a port of its own, but server.sip-port and server.tls-port are both 5060.
            server.tls.key: lab.yaml              | 1: server.tls.key needs server.tls.certificate too.
            ixit.px_MCX_TrK_ID: 00000001          | 1: ixit.px_MCX_TrK_ID needs ixit.px_MCX_TrK too.
            security.aka.algorithm: milenage      | 1: security.aka.algorithm is milenage, which needs security.aka.op or security.aka.opc.
            security.aka.op: 000102030405060708090a0b0c0d0e0f | 1: security.aka.op is for milenage, but security.aka.algorithm is xor.
            """)
    void valuesThatCannotWorkTogetherAreRefused(String yaml, String message) {
        assertMistake(yaml, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: http                                         | type is http, which needs client.driver.url.
            type: process                                      | type is process, which needs client.driver.program.
            type: custom                                       | type is custom, which needs client.driver.class.
            type: command                                      | type is command, which needs client.driver.actions.
            type: http, url: 'http://a:/'                      | url must be an http:// or https:// URL.
            type: http, url: 'ftp://a/'                        | url must be an http:// or https:// URL.
            type: http, url: 'http://a/', headers: {Host: b}   | headers.Host is not a header that can be set.
            type: command, actions: {hang-up: adb shell x}     | actions.hang-up must be a list, such as [program, argument]
            type: command, actions: {hang-up: [x, {group}]}    | actions.hang-up[2] takes one value, not keys. Put a value
            type: command, actions: {x: {background: true}}    | actions.x needs "run"
            type: command, actions: {}, questions: {x: {run: [a], background: true}} | questions.x cannot run in the background
            type: process, program: [a], actions: {x: [b]}     | actions.x must be one line of text
            type: process, program: []                         | program names no program.
            type: process, program: [a], answer-no: '('        | answer-no must be a regular expression
            """)
    void aDriverMustHaveWhatItsTypeNeeds(String keys, String message) {
        assertMistake("client.driver: {" + keys + "}", "1: client.driver." + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            client:~  name: x~   address: y             | 3 | Check the indentation
            client:~\\tname: x                          | 2 | Indent with spaces
            client.name: "open~preamble: full~~         | 1 | Check the indentation
            ~report.history: "C:\\packs"                | 2 | single quotes
            waivers:~- rule: */Accept                   | 2 | in quotes
            security: {password: ${PASSWORD}}           | 1 | in quotes
            preamble: full~---~preamble: none           | 2 | another document
            """)
    void brokenYamlGetsItsLineAndAdvice(String yaml, int line, String advice) {
        assertThat(
                mistake(yaml.replace('~', '\n').replace("\\t", "\t")),
                allOf(startsWith("lab.yaml:" + line + ": the file is not valid YAML: "), containsString(advice)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "security.password: *tiger42",
                "security.password: !tiger42",
                "security.password: \"tiger42",
                "security.password: [tiger42]",
                "security.password: @tiger42",
                "security.aka.k: tiger42",
                "client.driver: {type: http, url: 'http://lab:tiger42@/'}",
                "server.tls.key: '-----BEGIN PRIVATE KEY----- tiger42'"
            })
    void anErrorDoesNotRepeatASecret(String yaml) {
        assertThat(mistake(yaml), allOf(startsWith("lab.yaml:1: "), not(containsString("tiger42"))));
    }

    @Test
    void aFileThatIsNotTextOrNeverEndsIsRefused() {
        String doubling = IntStream.range(0, 11)
                .mapToObj(n -> "k%d: &a%d [*a%d, *a%3$d, *a%3$d, *a%3$d]".formatted(n, n + 1, n))
                .collect(Collectors.joining("\n", "k: &a0 [x]\n", ""));

        assertEquals(
                "lab.yaml:2: the file holds a control character, so it is not YAML text.", mistake("a: b\nc: \u0001"));
        assertThat(mistake("client: &loop {driver: *loop}"), containsString("repeats itself through an alias"));
        assertThat(mistake(doubling), containsString("repeats itself through an alias"));
        assertThat(mistake("a: " + "[".repeat(500)), startsWith("lab.yaml: the file is not valid YAML"));
        assertThat(mistake("#".repeat(2 << 20)), startsWith("lab.yaml is larger than 1 MiB"));
    }

    @Test
    void severalMistakesAreReportedAtOnce() {
        assertEquals(
                List.of(
                        "lab.yaml:1: preambel is not a key. Did you mean \"preamble\"?",
                        "lab.yaml:2: security.xml must be true or false, not \"2\".",
                        "--set: timers.scale must be a number from 0 to 1000, such as 0.5, not \"fast\"."),
                mistake("preambel: full\nsecurity.xml: 2", "timers.scale=fast")
                        .lines()
                        .toList());
    }

    @Test
    void anUnknownEnvironmentListsTheShippedOnes() {
        String message = assertThrows(InputException.class, () -> Environments.load("refrence", List.of()))
                .getMessage();

        assertThat(
                message,
                startsWith("The environment \"refrence\" is not a file, nor one of the shipped ones: android,"));
        assertThat(message, endsWith("sipp."));
    }
}
