package org.mcxbdd.secure;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.run.Rig.brokenRules;

import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.security.services.Endpoint;
import org.mcxbdd.security.services.KmsClient;

/** An OpenID Connect library in place of the reference client, in live runs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LogInTest {
    private static final String USER = "sip:mcptt-userA-id@mcptt-op.gov";
    private static final String GROUP = "/global/byGroupID/sip:mcptt-group-A@mcptt-op.gov";
    private static final String SWITCH_ON =
            "Given an MCPTT client that is switched off\nWhen the user switches the UE on\n";

    /** The requests that follow are judged when the scenario ends, so the client gets all its answers. */
    private static final String UP_TO_THE_FORM =
            SWITCH_ON + "Then the UE sends an HTTP request for authentication\nWhen the user logs in\n";

    private static final String EVERY_REQUEST = SWITCH_ON + """
            Then procedure 5.3.2.3 takes place
            And the UE sends an HTTP request for the UE configuration
            And the UE sends an HTTP request for the user profile
            And the UE sends an HTTP request for the service configuration
            And the UE sends an HTTP request for the group document
            """;

    private Environment environment;
    private Path certificate;
    private Rig rig;
    private volatile Conduct conduct;
    private volatile String ignored;

    /** What the client does once it has its code. */
    private interface Conduct {
        void goOn(NimbusClient client, AuthorizationCode code) throws Exception;
    }

    private final class User implements Driver {
        private NimbusClient client;

        @Override
        public void perform(UserRequest action) {
            if (action.name().equals(ignored)) {
                return;
            }
            try {
                if (action.name().equals("switch-on")) {
                    client = new NimbusClient(action.parameters().get("https"), certificate);
                } else if (action.name().equals("log-in")) {
                    conduct.goOn(
                            client,
                            client.submit(
                                    action.parameters().get("username"),
                                    action.parameters().get("password")));
                }
            } catch (Exception | AssertionError e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public Optional<Boolean> ask(UserRequest question) {
            return Optional.empty();
        }
    }

    @BeforeAll
    void start(@TempDir Path directory) {
        certificate = directory.resolve("server.pem");
        // The client sends only during the user's actions, while no step's time runs.
        environment = Secure.environment(
                "timers.message=100ms", "server.tls.export=" + certificate, "pc_MCX_KMS_RequestSecurity=false");
        rig = new Rig(environment, reference -> new User(), () -> {});
    }

    @BeforeEach
    void heedEveryAction() {
        ignored = "";
    }

    @AfterAll
    void stop() {
        rig.close();
    }

    /** A scenario waits for the user's action, and what that throws makes its verdict ERROR. */
    private ScenarioRecord run(String steps, Conduct how) {
        conduct = how;
        return rig.steps(steps);
    }

    private static OIDCTokens tokens(NimbusClient client, AuthorizationCode code) throws Exception {
        return client.redeem(code, client.verifier)
                .toSuccessResponse()
                .getTokens()
                .toOIDCTokens();
    }

    private HttpMessage kmsRequest(Endpoint endpoint, String token) {
        return new KmsClient(environment, USER).request(endpoint, token, Instant.now());
    }

    /** One for each key and document. */
    private List<HttpMessage> requests(String token) {
        List<HttpMessage> requests = new ArrayList<>(
                List.of(kmsRequest(Endpoint.KMS_INIT, token), kmsRequest(Endpoint.KMS_KEY_PROVISION, token)));
        Stream.of(
                        "/org.3gpp.mcptt.ue-config/users/" + USER + "/mcpttue-configuration.xml",
                        "/org.3gpp.mcptt.user-profile/users/" + USER + "/mcpttuser-profile-49.xml",
                        "/org.3gpp.mcptt.service-config/global/service-config.xml",
                        "/org.openmobilealliance.groups" + GROUP,
                        "/org.3gpp.MCPTT-GKTP" + GROUP)
                .forEach(path -> requests.add(HttpMessage.request("GET", "https://xcap" + path)
                        .withHeader("Authorization", "Bearer " + token)));
        return requests;
    }

    private List<HTTPResponse> fetchAll(NimbusClient client, String token) throws Exception {
        List<HTTPResponse> responses = new ArrayList<>();
        for (HttpMessage request : requests(token)) {
            responses.add(client.send(token.isEmpty() ? request.withHeader("Authorization", "") : request));
        }
        return responses;
    }

    @Test
    void theLibraryLogsInValidatesItsIdTokenAndGetsEverythingWithARefreshedToken() {
        ScenarioRecord record = run(EVERY_REQUEST, (client, code) -> {
            OIDCTokens first = tokens(client, code);
            assertEquals(USER, client.validate(first).getStringClaim("mcptt_id"));
            String token = client.ask(new RefreshTokenGrant(first.getRefreshToken()))
                    .toSuccessResponse()
                    .getTokens()
                    .getAccessToken()
                    .getValue();
            assertEquals(
                    NimbusClient.SCOPE.toStringList(),
                    SignedJWT.parse(token).getJWTClaimsSet().getStringListClaim("scope"));
            for (HTTPResponse response : fetchAll(client, token)) {
                assertEquals(200, response.getStatusCode());
                assertThat(response.getBody(), containsString("xmlns"));
            }
        });

        assertVerdict(Verdict.PASS, record);
    }

    @ParameterizedTest
    @CsvSource({
        "switch-on, for authentication",
        "log-in, with the user's credentials",
        "token, for tokens",
        "init, for the KMS certificate",
        "keyprov, for its keys",
        "ue-config, for the UE configuration",
        "user-profile, for the user profile",
        "service-config, for the service configuration",
        "groups, for the group document"
    })
    void aRequestThatIsLeftOutFailsItsStepAndNoOtherPassesForIt(String leftOut, String step) {
        ignored = leftOut;
        ScenarioRecord record = run(EVERY_REQUEST, (client, code) -> {
            if (!leftOut.equals("token")) {
                for (HttpMessage request :
                        requests(tokens(client, code).getAccessToken().getValue())) {
                    if (!request.path().contains(leftOut)) {
                        client.send(request);
                    }
                }
            }
        });

        assertEquals(List.of("procedure/missing"), brokenRules(assertVerdict(Verdict.FAIL, record)));
        assertEquals(
                "the UE sends an HTTP request " + step,
                record.stoppedAt().orElseThrow().text());
    }

    @Test
    void aWrongVerifierGetsNoTokenAndIsAFinding() {
        ScenarioRecord record = run(
                UP_TO_THE_FORM,
                (client, code) -> assertEquals(
                        OAuth2Error.INVALID_GRANT,
                        client.redeem(code, new CodeVerifier())
                                .toErrorResponse()
                                .getErrorObject()));

        assertEquals(List.of("5.5.4/wrong-pkce-verifier"), brokenRules(assertVerdict(Verdict.FAIL, record)));
    }

    @Test
    void aReusedCodeGetsNoTokenAndIsAFinding() {
        ScenarioRecord record = run(UP_TO_THE_FORM, (client, code) -> {
            tokens(client, code);
            assertEquals(
                    OAuth2Error.INVALID_GRANT,
                    client.redeem(code, client.verifier).toErrorResponse().getErrorObject());
        });

        assertEquals(List.of("5.5.4/reused-code"), brokenRules(assertVerdict(Verdict.FAIL, record)));
    }

    @ParameterizedTest
    @CsvSource({"none, missing-token", "unsigned, foreign-token", "ID, foreign-token"})
    void withoutAValidTokenThereIsAFindingAndNoKeyOrDocument(String kind, String rule) {
        ScenarioRecord record = run(UP_TO_THE_FORM, (client, code) -> {
            OIDCTokens issued = tokens(client, code);
            String token = switch (kind) {
                case "unsigned" ->
                    new PlainJWT(SignedJWT.parse(issued.getAccessToken().getValue())
                                    .getJWTClaimsSet())
                            .serialize();
                case "ID" -> issued.getIDTokenString();
                default -> "";
            };
            List<HTTPResponse> responses = fetchAll(client, token);
            responses.forEach(response -> assertEquals(401, response.getStatusCode()));
            assertThat(responses.stream().map(HTTPResponse::getBody).toList(), everyItem(not(containsString("xmlns"))));
        });

        assertEquals(List.of("5.5.4/" + rule), brokenRules(assertVerdict(Verdict.FAIL, record)));
    }
}
