package org.mcxbdd.security.services;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.security.Fixtures.NOW;
import static org.mcxbdd.security.services.Visit.outcome;

import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.environment.Documents;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.security.Problem;

/** The servers under other settings than those of the secure reference environment. */
class SettingsTest {
    private static final SetClock CLOCK = new SetClock();

    @TempDir
    static Path directory;

    private static RSAKey tokenKey;
    private static Environment plain;
    private static Authority authority;

    private static final class SetClock extends Clock {
        private Instant now = NOW;

        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }

    @BeforeAll
    static void withoutKmsKeysOrAKnownClient() throws Exception {
        tokenKey = new RSAKeyGenerator(2048).generate();
        Path pem = Files.writeString(
                directory.resolve("token.pem"),
                "-----BEGIN PRIVATE KEY-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(tokenKey.toPrivateKey().getEncoded())
                        + "\n-----END PRIVATE KEY-----\n");
        plain = Environments.defaults(List.of("pc_MCX_KMS_RequestSecurity=false", "px_MCX_TokenRsaPrivateKey=" + pem));
        authority = new Authority(plain, CLOCK);
    }

    private static String document(Documents.Kind kind, Service service, String... assignments) {
        return new Templates(Environments.defaults(List.of(assignments)))
                .fill(kind, service, "https://o")
                .toString();
    }

    private static String ownGroup(String text, String... more) throws IOException {
        Path file = Files.writeString(directory.resolve("group.xml"), text, UTF_16);
        String[] assignments = new String[more.length + 1];
        System.arraycopy(more, 0, assignments, 1, more.length);
        assignments[0] = "server.documents.mcptt.group=" + file;
        return document(Documents.Kind.GROUP, MCPTT, assignments);
    }

    @Test
    void theDocumentsSayWhichProtectionIsOn() {
        Templates off = new Templates(plain);
        Templates on = Visit.AUTHORITY.templates();
        for (Service service : Service.values()) {
            for (Documents.Kind kind : List.of(
                    Documents.Kind.INITIAL_CONFIGURATION, Documents.Kind.SERVICE_CONFIGURATION, Documents.Kind.GROUP)) {
                String switches = "(?s).*<(gi:[a-z-]*protect|confidentiality|integrity)[a-z-]*>";

                assertTrue(off.fill(kind, service, "o").toString().matches(switches + "false.*"));
                assertFalse(off.fill(kind, service, "o").toString().matches(switches + "true.*"));
                assertFalse(on.fill(kind, service, "o").toString().matches(switches + "false.*"));
            }
        }
    }

    @Test
    void aTeamsOwnDocumentIsFilledWithEscapedValuesWhateverItsEncoding() throws IOException {
        assertEquals(
                "<group name=\"R&amp;D &lt;${x}&gt;\">é https://o</group>",
                ownGroup(
                        "<?xml version='1.0' encoding='UTF-16'?><group name='${px_MCPTT_Group_A_Name}'>é ${origin}</group>",
                        "px_MCPTT_Group_A_Name=R&D <$${x}>"));
    }

    @Test
    void aMistakeInATeamsDocumentNamesTheFileAndTheCause() {
        assertThat(
                assertThrows(InputException.class, () -> ownGroup("<g>${px_MCPTT_Group_A_Id}</g>"))
                        .getMessage(),
                endsWith("group.xml: ${px_MCPTT_Group_A_Id} names nothing. Did you mean \"px_MCPTT_Group_A_ID\"?"));
        assertThat(
                assertThrows(InputException.class, () -> ownGroup("<g>${px_MCX_SIP_HomeDomain_A}</g>"))
                        .getMessage(),
                endsWith(" is not set in the IXIT."));
        assertThat(
                assertThrows(InputException.class, () -> ownGroup("<g>")).getMessage(),
                containsString("group.xml: not well-formed XML"));
    }

    @Test
    void signedKmsRequestsNeedTheirKeyInTheIxit() {
        assertThat(
                assertThrows(InputException.class, () -> new Authority(Environments.defaults(List.of()), CLOCK))
                        .getMessage(),
                containsString("Set ixit.px_MCX_InK"));
    }

    @Test
    void withoutInkAndTrkKeysTravelInHexAndTheConfiguredKeySignsTokens() throws Exception {
        Visit visit = new Visit(authority);
        String user = "sip:mcptt-userA-id@mcptt-op.gov";
        String token = visit.accessToken(MCPTT);
        KmsClient client = new KmsClient(plain, user);
        HttpMessage response = visit.send(client.request(Endpoint.KMS_KEY_PROVISION, token, NOW))
                .response();

        assertEquals(
                Optional.of(authority.keyDomain().keysOf(user).keySet()),
                client.keySet(response).trusted());
        assertThat(response.content().utf8(), containsString("xsi:type=\"KeyContentType\">04"));
        assertEquals(
                Optional.empty(),
                new KmsClient(Visit.SECURE, user).keySet(response).value());
        assertTrue(SignedJWT.parse(token).verify(new RSASSAVerifier(tokenKey)));
    }

    @Test
    void anyClientMayLogInWhereTheIxitNamesNoneAndItsNameStaysText() {
        Parameters request = Visit.authenticationRequest(Scope.allOf(MCPTT));
        Visit visit = new Visit(authority);
        String form = visit.post(Endpoint.AUTHENTICATION, Visit.with(request, "client_id", "<b>%s</b>"))
                .response()
                .content()
                .utf8();

        assertThat(form, containsString("&lt;b&gt;%s&lt;/b&gt;"));
        assertThat(form, not(containsString("<b>")));
        assertEquals(
                "400 wrong-redirect-uri redirect_uri",
                outcome(visit.post(Endpoint.AUTHENTICATION, Visit.with(request, "redirect_uri", "a:/b\r\nX: y"))));
    }

    @Test
    void aCodeLastsTenMinutesAndATokenTwoHours() {
        Visit visit = new Visit(authority);
        Optional<String> token = Optional.of(visit.accessToken(MCPTT));
        Parameters late = visit.tokenRequest(Scope.allOf(MCPTT));

        CLOCK.now = CLOCK.now.plusSeconds(7198);
        assertEquals("400 unknown-code code", outcome(visit.post(Endpoint.TOKEN, late)));
        assertEquals(Optional.empty(), visit.services.checkToken(token, Scope.SERVICE, MCPTT));
        CLOCK.now = CLOCK.now.plusSeconds(1);
        assertEquals(
                Optional.of(Problem.Kind.EXPIRED_TOKEN),
                visit.services.checkToken(token, Scope.SERVICE, MCPTT).map(Problem::kind));
    }
}
