package org.mcxbdd.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DefaultsTest {
    private static Environment with(String... assignments) {
        return Environments.defaults(List.of(assignments));
    }

    @Test
    void withoutAFileTheSimulatorStaysOnLoopbackAndDrivesNoClient() {
        Environment defaults = with();

        assertEquals("127.0.0.1", defaults.server().address().getHostAddress());
        assertEquals(5060, defaults.server().sipPort());
        assertEquals(Optional.empty(), defaults.server().tlsPort());
        assertEquals(Environment.Preamble.AUTHORISE, defaults.preamble());
        assertEquals(Environment.SipSecurity.NONE, defaults.security().sip());
        assertEquals(new Environment.Timers(Duration.ofSeconds(10), Duration.ofSeconds(10), 1), defaults.timers());
        assertInstanceOf(DriverSettings.None.class, defaults.client().driver());
        assertEquals(Set.of(), defaults.ixit().given());
    }

    @Test
    void theReferenceEnvironmentTakesFreePortsAndHasEveryIdentity() {
        Environment reference = Environments.load("reference", List.of());

        assertEquals(0, reference.server().sipPort());
        assertInstanceOf(DriverSettings.Reference.class, reference.client().driver());
        assertTrue(reference.ics().holds("pc_MCData_SDS"));
        for (Service service : Service.values()) {
            for (Identity identity : Identity.values()) {
                assertTrue(reference.ixit().find(identity, service).isPresent(), identity.ixitName(service));
            }
        }
    }

    @Test
    void identitiesHaveTheOfficialDefaultsWithAScheme() {
        Ixit ixit = with().ixit();

        assertEquals("sip:mcptt-userA-id@mcptt-op.gov", ixit.get(Identity.USER_A, Service.MCPTT));
        assertEquals("sip:mcvideo-user-B-id@mcptt-op.gov", ixit.get(Identity.USER_B, Service.MCVIDEO));
        assertEquals("sip:mcdata-FA-A-id@mcptt-op.gov", ixit.get(Identity.ALIAS_A, Service.MCDATA));
        assertEquals("sip:mcdata-session-A@cf.mcptt-op.gov", ixit.get(Identity.SESSION, Service.MCDATA));
        assertEquals(Optional.empty(), ixit.find(Identity.PUBLIC_USER_A, Service.MCPTT));
        assertTrue(Ixit.isName("px_MCX_SIP_PublicUserId_A_1"));
        assertFalse(Ixit.isName("px_MCX_SIP_PublicUserId_A"));
    }

    @Test
    void valuesThatDeriveFromTheDomainFollowIt() {
        Ixit ixit = with("px_MCX_DomainName_Organization_A=example.org", "tsc_MCX_GMS_Hostname=groups.example.net")
                .ixit();

        assertEquals("sip:mcptt-server-A@example.org", ixit.get(Identity.PSI, Service.MCPTT));
        assertEquals("http://msf.example.org/userA/files", ixit.get(Identity.MEDIA_STORAGE, Service.MCDATA));
        assertEquals("http://xcap.cms.example.org", ixit.get("tsc_MCX_CMSXCAPRootURI"));
        assertEquals("http://xcap.groups.example.net", ixit.get("tsc_MCX_GMSXCAPRootURI"));
        assertEquals("sip:mcptt-userA-id@mcptt-op.gov", ixit.get(Identity.USER_A, Service.MCPTT));
    }

    @Test
    void aServiceIsTestedOnlyIfBothTheListAndTheIcsAllowIt() {
        Environment environment = with("client.services=mcptt,mcdata", "pc_MCDataClient=no");

        assertEquals(Set.of(Service.MCPTT), environment.client().services());
        assertEquals(
                Map.of(
                        Service.MCVIDEO, "client.services does not list mcvideo",
                        Service.MCDATA, "pc_MCDataClient is false"),
                environment.client().exclusions());
        assertFalse(environment.ics().holds("pc_MCVideoClient"));
    }

    @Test
    void anOperatorGetsLongerToStartTheClientAndToAct() {
        Environment operator = with("client.driver.type=operator");

        assertEquals(Duration.ofSeconds(180), operator.timers().preamble());
        assertEquals(
                new DriverSettings.Operator(Duration.ofMinutes(5)),
                operator.client().driver());
        assertEquals(Duration.ofSeconds(3), with("timers.message=3s").timers().preamble());
        assertEquals(
                Duration.ofSeconds(20),
                with("client.driver.type=operator", "timers.preamble=20s")
                        .timers()
                        .preamble());
    }
}
