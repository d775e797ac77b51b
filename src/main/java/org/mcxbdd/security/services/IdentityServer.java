package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.Kind.BAD_PARAMETER;
import static org.mcxbdd.security.Problem.Kind.FOREIGN_TOKEN;
import static org.mcxbdd.security.Problem.Kind.NO_LOGIN_IN_PROGRESS;
import static org.mcxbdd.security.Problem.Kind.REUSED_CODE;
import static org.mcxbdd.security.Problem.Kind.UNKNOWN_CODE;
import static org.mcxbdd.security.Problem.Kind.WRONG_CLIENT_ID;
import static org.mcxbdd.security.Problem.Kind.WRONG_CREDENTIALS;
import static org.mcxbdd.security.Problem.Kind.WRONG_PKCE_VERIFIER;
import static org.mcxbdd.security.Problem.Kind.WRONG_REDIRECT_URI;
import static org.mcxbdd.security.services.LogIn.required;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.security.Problem;

/** OpenID Connect's code flow with PKCE (TS 33.180 B.4), for one user on one client. */
final class IdentityServer {
    private static final Duration CODE_LIFETIME = Duration.ofMinutes(10);

    private record Code(LogIn logIn, Instant expiry, boolean used) {}

    private final Authority authority;
    private final String origin;
    private final Tokens tokens;
    private final Recent<Code> codes = new Recent<>();
    private Optional<LogIn> inProgress = Optional.empty();

    IdentityServer(Authority authority, String origin, Tokens tokens) {
        this.authority = authority;
        this.origin = origin;
        this.tokens = tokens;
    }

    HttpMessage discovery() {
        return Responses.json(
                200,
                Map.ofEntries(
                        Map.entry("issuer", origin),
                        Map.entry("authorization_endpoint", origin + Endpoint.AUTHENTICATION.path()),
                        Map.entry("token_endpoint", origin + Endpoint.TOKEN.path()),
                        Map.entry("jwks_uri", origin + Endpoint.JWKS.path()),
                        Map.entry("scopes_supported", LogIn.SCOPES),
                        Map.entry("response_types_supported", List.of("code")),
                        Map.entry("grant_types_supported", List.of("authorization_code", "refresh_token")),
                        Map.entry("subject_types_supported", List.of("public")),
                        Map.entry("id_token_signing_alg_values_supported", List.of("RS256")),
                        Map.entry("token_endpoint_auth_methods_supported", List.of("none")),
                        Map.entry("code_challenge_methods_supported", List.of(Pkce.METHOD))));
    }

    HttpMessage authenticate(HttpMessage request) throws Refusal {
        inProgress = Optional.empty();
        LogIn logIn = LogIn.read(request.method().equals("GET") ? request.query() : form(request), authority.ixit());
        inProgress = Optional.of(logIn);
        return logIn.form(200, "");
    }

    HttpMessage credentials(HttpMessage request) throws Refusal {
        LogIn logIn = inProgress.orElseThrow(() -> Refusal.badRequest(
                NO_LOGIN_IN_PROGRESS.at("path", "an authentication request first", "credentials without one")));
        for (Map.Entry<String, String> field :
                List.of(Map.entry("user", "px_MCX_User_A_username"), Map.entry("password", "px_MCX_User_A_password"))) {
            if (!required(form(request), field.getKey()).equals(authority.ixit().get(field.getValue()))) {
                throw new Refusal(
                        WRONG_CREDENTIALS.at(field.getKey(), field.getValue(), "another value"),
                        logIn.form(403, "The user or the password is wrong. "));
            }
        }
        inProgress = Optional.empty();
        String code = Pkce.secret();
        codes.put(code, new Code(logIn, authority.now().plus(CODE_LIFETIME), false));
        return logIn.redirect(code);
    }

    HttpMessage token(HttpMessage request) throws Refusal {
        Parameters form = form(request);
        String type = required(form, "grant_type");
        return switch (type) {
            case "authorization_code" -> redeem(form);
            case "refresh_token" -> refresh(form);
            default ->
                throw new Refusal(
                        400, "unsupported_grant_type", BAD_PARAMETER.at("grant_type", "authorization_code", type));
        };
    }

    /** A code is spent by the first attempt, also a failed one, so that verifiers cannot be tried one after another. */
    private HttpMessage redeem(Parameters form) throws Refusal {
        String value = required(form, "code");
        String due = "the code from the redirect, once";
        Code code = codes.find(value)
                .filter(issued -> authority.now().isBefore(issued.expiry()))
                .orElseThrow(() -> invalidGrant(UNKNOWN_CODE.at("code", due, "another, or one that has run out")));
        if (code.used()) {
            throw invalidGrant(REUSED_CODE.at("code", due, "that code again"));
        }
        LogIn logIn = code.logIn();
        codes.put(value, new Code(logIn, code.expiry(), true));
        requireSame(WRONG_CLIENT_ID, form, "client_id", logIn.grant().clientId());
        requireSame(WRONG_REDIRECT_URI, form, "redirect_uri", logIn.redirectUri());
        String verifier = required(form, "code_verifier");
        if (!Pkce.isVerifier(verifier)) {
            throw invalidGrant(WRONG_PKCE_VERIFIER.at(
                    "code_verifier", "43 to 128 unreserved characters", "another form, of " + verifier.length()));
        }
        if (!Pkce.challenge(verifier).equals(logIn.challenge())) {
            throw invalidGrant(WRONG_PKCE_VERIFIER.at(
                    "code_verifier", "one whose hash is " + logIn.challenge(), "one of " + Pkce.challenge(verifier)));
        }
        return Responses.json(200, tokens.issue(logIn.grant(), logIn.nonce()));
    }

    private HttpMessage refresh(Parameters form) throws Refusal {
        Grant grant = tokens.refreshedBy(required(form, "refresh_token"))
                .orElseThrow(() -> invalidGrant(
                        FOREIGN_TOKEN.at("refresh_token", "the refresh token from the log-in", "another token")));
        if (form.first("client_id").isPresent()) {
            requireSame(WRONG_CLIENT_ID, form, "client_id", grant.clientId());
        }
        return Responses.json(200, tokens.issue(grant, Optional.empty()));
    }

    private static void requireSame(Problem.Kind kind, Parameters form, String name, String earlier) throws Refusal {
        String value = required(form, name);
        if (!value.equals(earlier)) {
            throw invalidGrant(kind.at(name, earlier, value));
        }
    }

    private static Parameters form(HttpMessage request) throws Refusal {
        String type = request.headers()
                .item("Content-Type")
                .map(value -> value.mediaType())
                .orElse(Problem.ABSENT);
        LogIn.expect(BAD_PARAMETER, "Content-Type", Parameters.FORM_TYPE, type);
        return request.form();
    }

    private static Refusal invalidGrant(Problem problem) {
        return new Refusal(400, "invalid_grant", problem);
    }
}
