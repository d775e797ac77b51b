package org.mcxbdd.secure;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.oauth2.sdk.util.tls.TLSUtils;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.AuthenticationResponseParser;
import com.nimbusds.openid.connect.sdk.AuthenticationSuccessResponse;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.ACR;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderConfigurationRequest;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLSocketFactory;
import org.junit.jupiter.api.Assertions;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.environment.Pem;

/** Logs in with the Nimbus library, over the JDK's HTTPS. It trusts only the exported certificate, and checks its names. */
final class NimbusClient {
    static final Scope SCOPE = Scope.parse("openid 3gpp:mc:ptt_service 3gpp:mc:ptt_key_management_service"
            + " 3gpp:mc:ptt_config_management_service 3gpp:mc:ptt_group_management_service");

    private static final ClientID CLIENT = new ClientID("mcx-bdd-reference");
    private static final URI REDIRECT = URI.create("org.mcxbdd.client:/callback");

    final CodeVerifier verifier = new CodeVerifier();

    private final State state = new State("a b&c");
    private final Nonce nonce = new Nonce();
    private final SSLSocketFactory tls;
    private final URI origin;
    private final OIDCProviderMetadata server;
    private final URI formAction;

    /** Discovers the identity server, and goes as far as the form. */
    NimbusClient(String address, Path certificate) throws IOException, GeneralSecurityException, ParseException {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("server", Pem.certificates(certificate).get(0));
        tls = TLSUtils.createSSLSocketFactory(trusted);
        origin = URI.create("https://" + address);
        server = OIDCProviderMetadata.parse(
                send(new OIDCProviderConfigurationRequest(new Issuer(origin)).toHTTPRequest())
                        .getBody());
        HTTPResponse form = send(new AuthenticationRequest.Builder(ResponseType.CODE, SCOPE, CLIENT, REDIRECT)
                .endpointURI(server.getAuthorizationEndpointURI())
                .state(state)
                .nonce(nonce)
                .acrValues(List.of(new ACR("3gpp:acr:password")))
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toHTTPRequest(HTTPRequest.Method.GET));
        formAction = origin.resolve(form.getBody().replaceAll("(?s).*action=\"(.*?)\".*", "$1"));
    }

    AuthorizationCode submit(String username, String password) throws IOException, ParseException {
        HTTPRequest form = new HTTPRequest(HTTPRequest.Method.POST, formAction);
        form.setContentType("application/x-www-form-urlencoded");
        form.setBody(URLUtils.serializeParameters(Map.of("user", List.of(username), "password", List.of(password))));
        AuthenticationSuccessResponse granted =
                AuthenticationResponseParser.parse(send(form)).toSuccessResponse();
        Assertions.assertEquals(state, granted.getState());
        return granted.getAuthorizationCode();
    }

    TokenResponse redeem(AuthorizationCode code, CodeVerifier proof) throws IOException, ParseException {
        return ask(new AuthorizationCodeGrant(code, REDIRECT, proof));
    }

    TokenResponse ask(AuthorizationGrant grant) throws IOException, ParseException {
        return OIDCTokenResponseParser.parse(send(new TokenRequest.Builder(server.getTokenEndpointURI(), CLIENT, grant)
                .build()
                .toHTTPRequest()));
    }

    IDTokenClaimsSet validate(OIDCTokens tokens)
            throws IOException, java.text.ParseException, BadJOSEException, JOSEException {
        JWKSet keys = JWKSet.parse(send(new HTTPRequest(HTTPRequest.Method.GET, server.getJWKSetURI()))
                .getBody());
        Assertions.assertFalse(keys.containsNonPublicKeys());
        return new IDTokenValidator(server.getIssuer(), CLIENT, JWSAlgorithm.RS256, keys)
                .validate(tokens.getIDToken(), nonce);
    }

    /** Sends a request of ours to the simulator, whatever host it names. */
    HTTPResponse send(HttpMessage ours) throws IOException {
        HTTPRequest request = new HTTPRequest(HTTPRequest.Method.valueOf(ours.method()), origin.resolve(ours.path()));
        List.of("Authorization", "Content-Type")
                .forEach(name -> ours.headers().first(name).ifPresent(value -> request.setHeader(name, value)));
        request.setBody(ours.content().isEmpty() ? null : ours.content().utf8());
        return send(request);
    }

    private HTTPResponse send(HTTPRequest request) throws IOException {
        Assertions.assertEquals(origin.getAuthority(), request.getURI().getAuthority());
        request.setSSLSocketFactory(tls);
        request.setProxy(Proxy.NO_PROXY);
        request.setFollowRedirects(false);
        request.setReadTimeout(60_000);
        return request.send();
    }
}
