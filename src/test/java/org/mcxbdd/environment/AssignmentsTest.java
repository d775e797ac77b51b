package org.mcxbdd.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;

/** {@code --set} and environment variables. */
class AssignmentsTest extends EnvironmentBench {
    @Test
    void theLastAssignmentReplacesTheFilesValueEvenAWrongOne() throws IOException {
        assertEquals(
                2,
                load("server: {sip-port: '${ABSENT}'}", "server.sip-port=1", "server.sip-port=2")
                        .server()
                        .sipPort());
    }

    @Test
    void officialNamesNeedNoSection() throws IOException {
        Environment environment = load("", "pc_MCData_FD=yes", "px_MCX_APN=a", "ixit.tsc_MCX_PLMN=00102");

        assertTrue(environment.ics().holds("pc_MCData_FD"));
        assertEquals(Set.of("px_MCX_APN", "tsc_MCX_PLMN"), environment.ixit().given());
    }

    @Test
    void oneValueNeedsNoQuoting() throws IOException {
        Environment environment =
                load("", "security.password=[a: b] #'c'=*", "client.address=[::1]", "server.address=::1");

        assertEquals(Optional.of("[a: b] #'c'=*"), environment.security().password());
        assertEquals(environment.server().address(), environment.client().address());
    }

    @Test
    void listsAndSectionsAreWrittenAsInYaml() throws IOException {
        Environment environment = load(
                "waivers: [{rule: old, reason: x}]\nsecurity: {xml: true}",
                "client.services=[MCVideo]",
                "waivers=[{rule: 'a/*', reason: b}]",
                "security={sip: aka, aka: {algorithm: milenage, opc: 0x" + "A1".repeat(16) + "}}");

        assertEquals(Set.of(Service.MCVIDEO), environment.client().services());
        assertEquals(List.of(new Waiver("a/*", "b")), environment.waivers());
        assertEquals(
                Optional.of(Bytes.ofHex("a1".repeat(16))),
                environment.security().aka().opc());
        assertTrue(environment.security().xml());
    }

    @Test
    void oneEntryOfATableIsSetBesideTheOthers() throws IOException {
        Environment environment = load(
                "client.driver: {type: command, actions: {affiliate: [a]}}",
                "client.driver.actions.hang-up=[b, 'c d']");

        Map<String, DriverSettings.Entry> actions = ((DriverSettings.Command)
                        environment.client().driver())
                .entries()
                .actions();
        assertEquals(List.of("a"), actions.get("affiliate").words());
        assertEquals(List.of("b", "c d"), actions.get("hang-up").words());
    }

    @Test
    void anotherDriverLeavesTheFilesDriverKeysBehind() throws IOException {
        assertEquals(
                new DriverSettings.Reference(DriverSettings.SipTransport.TCP),
                load(
                                "client.driver: {type: http, url: '${ABSENT}'}",
                                "client.driver.type=reference",
                                "client.driver.transport=TCP")
                        .client()
                        .driver());
    }

    @Test
    void aWrongAssignmentIsNamed() {
        assertEquals(
                "--set: timers.mesage is not a key. Did you mean \"timers.message\"?", mistake("", "timers.mesage=1s"));
        assertEquals(
                "--set: ixit.px_MCX_ANP is not a key. Did you mean \"ixit.px_MCX_APN\"?", mistake("", "px_MCX_ANP=x"));
        assertEquals(
                "--set takes KEY=VALUE, but \"security.password...\" is not of that form.",
                mistake("", "security.password:tiger"));
        assertEquals("--set: security takes keys with values, such as \"sip: ...\".", mistake("", "security=digest"));
        assertEquals("--set: security.password has no value. It must be text.", mistake("", "security.password="));
    }

    @Test
    void aVariableIsPutInAsTextAndNotReadAgain() throws IOException {
        variables.putAll(Map.of("BUILD", "4.2: ${PORT} $1 \\", "PORT", "5070", "SERVICES", "mcptt,mcdata"));
        Environment environment = load("""
                client:
                  name: MCX ${BUILD} costs $5, $${LITERAL}
                  services: ${SERVICES}
                # ${NOT_IN_A_COMMENT}
                """, "server.sip-port=${PORT}");

        assertEquals(
                "MCX 4.2: ${PORT} $1 \\ costs $5, ${LITERAL}",
                environment.client().name());
        assertEquals(Set.of(Service.MCPTT, Service.MCDATA), environment.client().services());
        assertEquals(5070, environment.server().sipPort());
    }

    @Test
    void aPasswordFromAVariableLosesOnlyItsLineEnd() throws IOException {
        variables.put("PASSWORD", " tiger 42\r\n");

        assertEquals(
                Optional.of(" tiger 42"),
                load("security.password: ${PASSWORD}").security().password());
    }
}
