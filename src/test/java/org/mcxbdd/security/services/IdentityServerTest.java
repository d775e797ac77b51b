package org.mcxbdd.security.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.security.services.Endpoint.AUTHENTICATION;
import static org.mcxbdd.security.services.Endpoint.CREDENTIALS;
import static org.mcxbdd.security.services.Endpoint.TOKEN;
import static org.mcxbdd.security.services.Visit.ORIGIN;
import static org.mcxbdd.security.services.Visit.member;
import static org.mcxbdd.security.services.Visit.outcome;
import static org.mcxbdd.security.services.Visit.with;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Problem;

class IdentityServerTest {
    private static final List<String> SCOPES = Scope.allOf(MCPTT);
    private static final Parameters REQUEST = Visit.authenticationRequest(SCOPES);

    private final Visit visit = new Visit();

    private String problem(String token) {
        return visit.services
                .checkToken(Optional.of(token), Scope.SERVICE, MCPTT)
                .map(found -> found.kind().id())
                .orElse("");
    }

    @Test
    void theScopesOfAServiceAreThoseOfTs33180() {
        assertEquals(
                "openid 3gpp:mc:data_service 3gpp:mc:data_key_management_service"
                        + " 3gpp:mc:data_config_management_service 3gpp:mc:data_group_management_service",
                String.join(" ", Scope.allOf(MCDATA)));
    }

    @ParameterizedTest
    @CsvSource({
        "client_id, other, wrong-client-id",
        "redirect_uri, other:/callback, wrong-redirect-uri",
        "response_type, token, bad-parameter",
        "code_challenge_method, plain, bad-parameter",
        "code_challenge, short, bad-parameter",
        "code_challenge, '', bad-parameter",
        "scope, 3gpp:mc:ptt_service, bad-parameter"
    })
    void anUnfitAuthenticationRequestStartsNoLogIn(String name, String value, String kind) {
        assertEquals("400 " + kind + " " + name, outcome(visit.post(AUTHENTICATION, with(REQUEST, name, value))));
        assertEquals("400 no-login-in-progress path", outcome(visit.post(CREDENTIALS, Visit.credentials())));
    }

    @Test
    void aWrongPasswordGetsTheFormAgainAndStaysOutOfTheProblem() {
        visit.post(AUTHENTICATION, REQUEST);
        Reply refused = visit.post(CREDENTIALS, with(Visit.credentials(), "password", "guess"));

        assertEquals(
                Optional.of("password: expected px_MCX_User_A_password, got another value"),
                refused.refusal().map(Problem::toString));
        assertEquals(403, refused.response().status());
        assertEquals("302", outcome(visit.post(CREDENTIALS, Visit.credentials())));
    }

    @ParameterizedTest
    @CsvSource({
        "code_verifier, wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww, wrong-pkce-verifier",
        "code_verifier, short, wrong-pkce-verifier",
        "code, other, unknown-code",
        "client_id, other, wrong-client-id",
        "redirect_uri, other:/callback, wrong-redirect-uri",
        "grant_type, password, bad-parameter"
    })
    void anUnfitTokenRequestGetsNoToken(String name, String value, String kind) {
        Reply reply = visit.post(TOKEN, with(visit.tokenRequest(SCOPES), name, value));

        assertEquals("400 " + kind + " " + name, outcome(reply));
        assertNull(member(reply, "access_token"));
    }

    @Test
    void aCodeIsSpentByItsFirstUseEvenAFailedOne() {
        Parameters redeemed = visit.tokenRequest(SCOPES);
        Parameters missed = visit.tokenRequest(SCOPES);

        assertEquals("200", outcome(visit.post(TOKEN, redeemed)));
        assertEquals("400 reused-code code", outcome(visit.post(TOKEN, redeemed)));
        visit.post(TOKEN, with(missed, "code_verifier", "w".repeat(43)));
        assertEquals("400 reused-code code", outcome(visit.post(TOKEN, missed)));
    }

    @Test
    void onlyAnAccessTokenOfThisVisitAndThisServiceHolds() {
        Reply tokens = visit.post(TOKEN, visit.tokenRequest(SCOPES));

        assertEquals("", problem(member(tokens, "access_token")));
        assertEquals("foreign-token", problem(member(tokens, "id_token")));
        assertEquals("foreign-token", problem(member(tokens, "refresh_token")));
        assertEquals("foreign-token", problem(new Visit().accessToken(MCPTT)));
        assertEquals("insufficient-scope", problem(visit.accessToken(MCDATA)));
    }

    @Test
    void aRequestThatNoServerTakesIsRefusedWithItsReason() {
        assertEquals("405 wrong-method method", outcome(visit.get(ORIGIN + TOKEN.path(), "")));
        assertEquals("404 not-found path", outcome(visit.get(ORIGIN + "/", "")));
        assertEquals("404 not-found path", outcome(visit.send(HttpMessage.request("CONNECT", "kms.example:443"))));
        assertEquals("400 malformed HTTP", outcome(visit.send(HttpMessage.response(200))));
        assertEquals("400 bad-parameter scope", outcome(visit.post(AUTHENTICATION, REQUEST.plus("scope", "openid"))));
    }

    @Provide
    Arbitrary<Bytes> changedRequests() {
        return Fixtures.mutations(HttpMessage.request("GET", ORIGIN + AUTHENTICATION.path() + "?" + REQUEST.encode())
                .bytes());
    }

    @Property(tries = 300, seed = "6749")
    void anyRequestGetsEitherASuccessOrAReason(@ForAll("changedRequests") Bytes request) {
        Reply reply = visit.services.handle(HttpMessage.parse(request));

        assertEquals(reply.response().status() >= 400, reply.refusal().isPresent());
    }
}
