package org.mcxbdd.security.services;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Service;

/** One client's visit to the servers, by plain calls. Every request and response goes through its bytes. */
final class Visit {
    static final Environment SECURE = Environments.load("reference-secure", List.of());
    static final Authority AUTHORITY = new Authority(SECURE, Clock.systemUTC());
    static final String ORIGIN = "https://127.0.0.1:8443";
    static final String CLIENT_ID = "mcx-bdd-reference";
    static final String REDIRECT_URI = "org.mcxbdd.client:/callback";
    static final String VERIFIER = "v".repeat(43);

    final HttpServices services;

    Visit() {
        this(AUTHORITY);
    }

    Visit(Authority authority) {
        services = new HttpServices(authority, new InetSocketAddress(InetAddress.getLoopbackAddress(), 8443));
    }

    Reply send(HttpMessage request) {
        Reply reply = services.handle(HttpMessage.parse(request.bytes()));
        HttpMessage response = HttpMessage.parse(reply.response().bytes());
        assertEquals(List.of(), response.faults());
        return new Reply(reply.endpoint(), reply.resource(), response, reply.refusal());
    }

    Reply post(Endpoint endpoint, Parameters form) {
        return send(HttpMessage.request("POST", ORIGIN + endpoint.path()).withBody(form.form()));
    }

    Reply get(String url, String token) {
        return send(HttpMessage.request("GET", url).withHeader("Authorization", "Bearer " + token));
    }

    static Parameters authenticationRequest(List<String> scopes) {
        return Parameters.parse("response_type=code&state=s&code_challenge_method=S256")
                .plus("client_id", CLIENT_ID)
                .plus("redirect_uri", REDIRECT_URI)
                .plus("scope", String.join(" ", scopes))
                .plus("code_challenge", Pkce.challenge(VERIFIER));
    }

    static Parameters credentials() {
        return Parameters.NONE.plus("user", "MCPTT#U01").plus("password", "psw@MCPTT&7");
    }

    /** Logs in, and gives the token request that is then due. */
    Parameters tokenRequest(List<String> scopes) {
        post(Endpoint.AUTHENTICATION, authenticationRequest(scopes));
        String location = post(Endpoint.CREDENTIALS, credentials())
                .response()
                .headers()
                .first("Location")
                .orElseThrow();
        return Parameters.parse("grant_type=authorization_code")
                .plus("code", Parameters.ofQuery(location).first("code").orElseThrow())
                .plus("client_id", CLIENT_ID)
                .plus("redirect_uri", REDIRECT_URI)
                .plus("code_verifier", VERIFIER);
    }

    String accessToken(Service... wanted) {
        List<String> scopes = Stream.of(wanted)
                .flatMap(service -> Scope.allOf(service).stream())
                .toList();
        return member(post(Endpoint.TOKEN, tokenRequest(scopes)), "access_token");
    }

    static String member(Reply reply, String name) {
        try {
            return JSONObjectUtils.getString(
                    JSONObjectUtils.parse(reply.response().content().utf8()), name);
        } catch (ParseException e) {
            throw new AssertionError(e);
        }
    }

    static Parameters with(Parameters form, String name, String value) {
        return new Parameters(form.pairs().stream()
                .map(pair -> pair.getKey().equals(name) ? Map.entry(name, value) : pair)
                .toList());
    }

    /** The status, and for a refusal its kind and place. */
    static String outcome(Reply reply) {
        return reply.response().status()
                + reply.refusal()
                        .map(problem -> " " + problem.kind().id() + " " + problem.place())
                        .orElse("");
    }
}
