package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.EXPIRED_TOKEN;
import static org.mcxbdd.security.Problem.Kind.FOREIGN_TOKEN;
import static org.mcxbdd.security.Problem.Kind.INSUFFICIENT_SCOPE;
import static org.mcxbdd.security.Problem.Kind.MISSING_TOKEN;

import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Problem;

/**
 * Issues tokens and knows them again. As in the official test suite a token must be, letter for letter, one that was
 * issued here, which also rules out an ID token and a token of another scenario.
 */
final class Tokens {
    private static final Duration LIFETIME = Duration.ofSeconds(7199);
    private static final String PLACE = "access token";
    private static final String DUE = "the access token from the log-in";

    private record Issued(Grant grant, Instant expiry) {}

    private final Authority authority;
    private final String issuer;
    private final Recent<Issued> access = new Recent<>();
    private final Recent<Grant> refresh = new Recent<>();

    Tokens(Authority authority, String issuer) {
        this.authority = authority;
        this.issuer = issuer;
    }

    /** The members of a token response. */
    Map<String, Object> issue(Grant grant, Optional<String> nonce) {
        Instant now = authority.now();
        Instant expiry = now.plus(LIFETIME);
        String accessToken = authority
                .tokenKey()
                .sign(claims(grant, expiry)
                        .claim("scope", grant.scopes())
                        .claim("client_id", grant.clientId())
                        .jwtID(UUID.randomUUID().toString())
                        .build());
        String idToken = authority
                .tokenKey()
                .sign(claims(grant, expiry)
                        .subject("1234567890")
                        .audience(grant.clientId())
                        .issuer(issuer)
                        .issueTime(Date.from(now))
                        .claim("nonce", nonce.orElse(null))
                        .build());
        String refreshToken = Pkce.secret();
        access.put(accessToken, new Issued(grant, expiry));
        refresh.put(refreshToken, grant);
        return Map.of(
                "access_token", accessToken,
                "id_token", idToken,
                "refresh_token", refreshToken,
                "token_type", "Bearer",
                "expires_in", LIFETIME.toSeconds());
    }

    private JWTClaimsSet.Builder claims(Grant grant, Instant expiry) {
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder().expirationTime(Date.from(expiry));
        for (Service service : grant.services(Scope.SERVICE)) {
            claims.claim(service.id() + "_id", authority.ixit().get(Identity.USER_A, service));
        }
        return claims;
    }

    Optional<Grant> refreshedBy(String refreshToken) {
        return refresh.find(refreshToken);
    }

    /** Those of the candidates for which the token has this scope; at least one. */
    List<Service> authorise(Optional<String> token, Scope scope, List<Service> candidates) throws Refusal {
        if (token.isEmpty()) {
            Problem problem = MISSING_TOKEN.at(PLACE, DUE, ABSENT);
            throw new Refusal(
                    problem, Responses.error(401, "invalid_request", problem).withHeader("WWW-Authenticate", "Bearer"));
        }
        Issued issued = access.find(token.get())
                .orElseThrow(() -> refusal(401, "invalid_token", FOREIGN_TOKEN.at(PLACE, DUE, "another token")));
        if (!authority.now().isBefore(issued.expiry())) {
            throw refusal(401, "invalid_token", EXPIRED_TOKEN.at(PLACE, DUE, "one that ran out at " + issued.expiry()));
        }
        List<Service> allowed = issued.grant().services(scope).stream()
                .filter(candidates::contains)
                .toList();
        if (allowed.isEmpty()) {
            String due = candidates.stream().map(scope::of).collect(Collectors.joining(" or "));
            String held = String.join(" ", issued.grant().scopes());
            throw refusal(403, "insufficient_scope", INSUFFICIENT_SCOPE.at(PLACE, "scope " + due, held));
        }
        return allowed;
    }

    /** RFC 6750 3. */
    private static Refusal refusal(int status, String error, Problem problem) {
        return new Refusal(
                problem,
                Responses.error(status, error, problem)
                        .withHeader("WWW-Authenticate", "Bearer error=\"" + error + "\""));
    }
}
