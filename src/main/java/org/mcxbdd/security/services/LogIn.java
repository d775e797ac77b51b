package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.BAD_PARAMETER;
import static org.mcxbdd.security.Problem.Kind.WRONG_CLIENT_ID;
import static org.mcxbdd.security.Problem.Kind.WRONG_REDIRECT_URI;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Problem;

/** An authentication request that can be served. What Table 5.3.2.3.1-1 demands beyond that is for the rules. */
record LogIn(Grant grant, String redirectUri, String challenge, Optional<String> state, Optional<String> nonce) {
    static final List<String> SCOPES = Stream.of(Service.values())
            .flatMap(service -> Scope.allOf(service).stream())
            .distinct()
            .toList();

    private static final String FORM = """
            <!DOCTYPE html>
            <html lang="en">
            <head><meta charset="utf-8"/><title>Log in</title></head>
            <body>
            <p>%s</p>
            <form action="%s" method="post">
            <label>User <input type="text" name="user"/></label>
            <label>Password <input type="password" name="password"/></label>
            <button type="submit">Log in</button>
            </form>
            </body>
            </html>
            """;

    /** Where the IXIT names no client id or redirect URI, any is taken. */
    static LogIn read(Parameters request, Ixit ixit) throws Refusal {
        String clientId = required(request, "client_id");
        String redirectUri = required(request, "redirect_uri");
        expect(
                WRONG_CLIENT_ID,
                "client_id",
                ixit.find("px_MCX_OAuth_ClientId_A").orElse(clientId),
                clientId);
        expect(
                WRONG_REDIRECT_URI,
                "redirect_uri",
                ixit.find("px_MCX_OAuth_RedirectURI_A").orElse(redirectUri),
                redirectUri);
        if (!redirectUri.matches("[A-Za-z][A-Za-z0-9+.-]*:[!-~&&[^#]]+")) {
            throw Refusal.badRequest(
                    WRONG_REDIRECT_URI.at("redirect_uri", "an absolute URI without a fragment", redirectUri));
        }
        expect(BAD_PARAMETER, "response_type", "code", required(request, "response_type"));
        expect(BAD_PARAMETER, "code_challenge_method", Pkce.METHOD, required(request, "code_challenge_method"));
        String challenge = required(request, "code_challenge");
        if (!challenge.matches("[A-Za-z0-9_-]{43}")) {
            throw Refusal.badRequest(BAD_PARAMETER.at("code_challenge", "43 characters of base64url", challenge));
        }
        Grant grant = new Grant(clientId, scopes(required(request, "scope")));
        return new LogIn(grant, redirectUri, challenge, request.first("state"), request.first("nonce"));
    }

    private static List<String> scopes(String asked) throws Refusal {
        List<String> known =
                SCOPES.stream().filter(List.of(asked.split(" ", -1))::contains).toList();
        if (!known.contains(Scope.OPENID)) {
            throw new Refusal(400, "invalid_scope", BAD_PARAMETER.at("scope", "a list with openid", asked));
        }
        return known;
    }

    /** RFC 6749 3.1: an empty parameter counts as absent, and none may come twice. */
    static String required(Parameters request, String name) throws Refusal {
        List<String> values = request.all(name);
        if (values.size() != 1 || values.get(0).isEmpty()) {
            String actual = values.size() > 1 ? values.size() + " values" : ABSENT;
            throw Refusal.badRequest(BAD_PARAMETER.at(name, "one value", actual));
        }
        return values.get(0);
    }

    static void expect(Problem.Kind kind, String name, String expected, String actual) throws Refusal {
        if (!expected.equals(actual)) {
            throw Refusal.badRequest(kind.at(name, expected, actual));
        }
    }

    /** As in the official test suite the form has no hidden field, so a client may post its two fields unseen. */
    HttpMessage form(int status, String notice) {
        String text = StringEscapeUtils.escapeXml10(notice + "Log in to use " + grant.clientId() + ".");
        return Responses.of(status, "text/html", Bytes.ofUtf8(FORM.formatted(text, Endpoint.CREDENTIALS.path())))
                .withHeader("Content-Security-Policy", "default-src 'none'");
    }

    HttpMessage redirect(String code) {
        Parameters result = Parameters.NONE.plus("code", code);
        String query =
                state.map(value -> result.plus("state", value)).orElse(result).encode();
        return HttpMessage.response(302)
                .withHeader("Location", redirectUri + (redirectUri.contains("?") ? "&" : "?") + query);
    }
}
