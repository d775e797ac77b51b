package org.mcxbdd.client;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.client.io.Https;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.keys.KeyRing;
import org.mcxbdd.security.keys.UserKeys;
import org.mcxbdd.security.services.Endpoint;
import org.mcxbdd.security.services.KmsClient;
import org.mcxbdd.security.services.Pkce;
import org.mcxbdd.security.services.Scope;

/** User authentication by OpenID Connect (TS 24.482 6.2), and the HTTP requests that its access token then allows. */
final class LogIn {
    private static final Pattern FORM_ACTION = Pattern.compile("<form[^>]*\\saction=\"([^\"]+)\"");

    private final Environment environment;
    private final Https https;
    private final KeyRing ring;
    private final String origin;
    private final String verifier = Pkce.secret();
    private final String state = Pkce.secret();
    private Optional<Form> form = Optional.empty();
    private Optional<String> token = Optional.empty();

    /** The form that the user sees, and what follows once it is filled in. */
    private record Form(String action, String tokenEndpoint, Runnable onToken) {}

    LogIn(Environment environment, Https https, KeyRing ring, String origin) {
        this.environment = environment;
        this.https = https;
        this.ring = ring;
        this.origin = origin;
    }

    /** Learns the identity server from the initial configuration, and goes as far as the form. */
    void start(List<Service> services, Runnable onToken) {
        String configuration = origin + environment.ixit().get("px_MCX_InitialConfigServer_UriPath");
        https.send(HttpMessage.request("GET", configuration), 200, response -> {
            String authentication = endpoint(response, "idms-auth-endpoint");
            String tokenEndpoint = endpoint(response, "idms-token-endpoint");
            HttpMessage request = HttpMessage.request("GET", authentication + "?" + authenticationRequest(services));
            https.send(request, 200, page -> {
                Matcher action = FORM_ACTION.matcher(page.content().utf8());
                if (!action.find()) {
                    throw new ClientException("the identity server sent no form");
                }
                String target =
                        URI.create(authentication).resolve(action.group(1)).toString();
                form = Optional.of(new Form(target, tokenEndpoint, onToken));
            });
        });
    }

    private static String endpoint(HttpMessage configuration, String name) {
        return Documents.texts(configuration.body(), name).stream()
                .findFirst()
                .orElseThrow(() -> new ClientException("the initial configuration has no " + name));
    }

    private String authenticationRequest(List<Service> services) {
        String scopes = services.stream()
                .flatMap(service -> Scope.allOf(service).stream())
                .distinct()
                .collect(Collectors.joining(" "));
        return client().plus("response_type", "code")
                .plus("scope", scopes)
                .plus("state", state)
                .plus("acr_values", "3gpp:acr:password")
                .plus("code_challenge", Pkce.challenge(verifier))
                .plus("code_challenge_method", Pkce.METHOD)
                .encode();
    }

    private Parameters client() {
        return Parameters.NONE
                .plus(
                        "client_id",
                        environment.ixit().find("px_MCX_OAuth_ClientId_A").orElse("mcx-bdd-reference"))
                .plus(
                        "redirect_uri",
                        environment.ixit().find("px_MCX_OAuth_RedirectURI_A").orElse("org.mcxbdd.client:/callback"));
    }

    /** The user fills in the form. */
    void submit(String username, String password) {
        Form shown = NotYet.need(form, "it shows no log-in form");
        form = Optional.empty();
        Parameters credentials = Parameters.NONE.plus("user", username).plus("password", password);
        https.send(post(shown.action(), credentials), 302, redirect -> {
            Parameters result =
                    Parameters.ofQuery(redirect.headers().first("Location").orElse(""));
            String code = result.first("code")
                    .filter(present -> result.all("state").equals(List.of(state)))
                    .orElseThrow(() -> new ClientException("the redirect has no code, or another state"));
            Parameters request = client().plus("grant_type", "authorization_code")
                    .plus("code", code)
                    .plus("code_verifier", verifier);
            https.send(post(shown.tokenEndpoint(), request), 200, response -> {
                token = Optional.of(accessTokenOf(response));
                shown.onToken().run();
            });
        });
    }

    private static HttpMessage post(String url, Parameters fields) {
        return HttpMessage.request("POST", url).withBody(fields.form());
    }

    private static String accessTokenOf(HttpMessage response) {
        try {
            return Optional.ofNullable(new ObjectMapper()
                            .readTree(response.content().toArray())
                            .path("access_token")
                            .textValue())
                    .orElseThrow(() -> new ClientException("the token response has no access token"));
        } catch (IOException e) {
            throw new ClientException("the token response is not JSON");
        }
    }

    String token() {
        return NotYet.need(token, "its user has not logged in");
    }

    /** Sends a request with the access token. */
    void send(HttpMessage request, int due, Consumer<HttpMessage> onResponse) {
        https.send(request.withHeader("Authorization", "Bearer " + token()), due, onResponse);
    }

    /** Gets the key server's certificate, and then the keys of one MC service ID (TS 33.180 5.3.3). */
    void fetchKeys(String user, Consumer<UserKeys> onKeys) {
        KmsClient kms = new KmsClient(environment, user);
        send(kms.request(Endpoint.KMS_INIT, token(), Instant.now()), 200, init -> {
            var certificate = trusted(kms.certificate(init));
            send(
                    kms.request(Endpoint.KMS_KEY_PROVISION, token(), Instant.now()),
                    200,
                    provision -> onKeys.accept(ring.accept(certificate, trusted(kms.keySet(provision)))
                            .orElseThrow(() -> new ClientException("the key server's keys are not those of " + user))));
        });
    }

    private static <T> T trusted(Opened<T> opened) {
        return opened.trusted()
                .orElseThrow(() -> new ClientException("the key server's response is faulty: " + opened.problems()));
    }
}
