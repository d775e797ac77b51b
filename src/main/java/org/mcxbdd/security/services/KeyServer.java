package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.Kind.BAD_PARAMETER;
import static org.mcxbdd.security.Problem.Kind.WRONG_IDENTITY;
import static org.mcxbdd.security.services.KmsFormat.element;
import static org.mcxbdd.security.services.KmsFormat.field;
import static org.mcxbdd.security.services.KmsFormat.hex;
import static org.mcxbdd.security.services.KmsFormat.text;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.keys.KeySet;
import org.mcxbdd.security.keys.KmsCertificate;

/** The KMS: its certificate (TS 36.579-1 Table 5.5.4.10.6-1) and the user's keys (Table 5.5.4.10.8-1). */
final class KeyServer {
    private final Authority authority;
    private final Tokens tokens;
    private final KmsFormat format;

    KeyServer(Authority authority, Tokens tokens) {
        this.authority = authority;
        this.tokens = tokens;
        this.format = authority.kmsFormat();
    }

    HttpMessage init(HttpMessage request) throws Refusal {
        String user = requester(request, identities(request));
        KmsCertificate certificate = authority.keyDomain().certificate();
        Xml published = element(
                        "KmsCertificate",
                        field("CertUri", authority.ixit().get("tsc_MCX_KMS_CertUri")),
                        field("KmsUri", certificate.kmsUri()),
                        field("Revoked", false),
                        field("UserIdFormat", 2),
                        field("UserKeyPeriod", certificate.keyPeriod()),
                        field("UserKeyOffset", certificate.keyOffset()),
                        field("PubEncKey", hex(certificate.encryptionKey())),
                        field("PubAuthKey", hex(certificate.authenticationKey())))
                .withAttribute("Version", "1.1.0")
                .withAttribute("Role", "Root");
        return respond(request, user, element("KmsInit", published));
    }

    /** A key set for each identity in the token, or for the one that the path names. */
    HttpMessage provision(HttpMessage request) throws Refusal {
        List<String> identities = identities(request);
        String below =
                request.path().substring(Endpoint.KMS_KEY_PROVISION.path().length());
        String named = StringUtils.substringBefore(StringUtils.stripStart(below, "/"), '/');
        List<String> wanted = named.isEmpty() ? identities : List.of(oneOf(identities, named, "path"));
        String user = requester(request, format.signedRequests() ? identities : wanted);
        Xml[] sets = wanted.stream().map(identity -> keySet(identity, user)).toArray(Xml[]::new);
        return respond(request, user, element("KmsKeyProv", sets));
    }

    private Xml keySet(String identity, String user) {
        KeySet keys = authority.keyDomain().keysOf(identity).keySet();
        return element(
                        "KmsKeySet",
                        field("KmsUri", format.kmsUri()),
                        field("UserUri", identity),
                        field(
                                "UserID",
                                Octets.base64(
                                        authority.keyDomain().certificate().uid(identity, keys.periodNumber()))),
                        field("KeyPeriodNo", keys.periodNumber()),
                        field("Revoked", false),
                        format.keyField("UserDecryptKey", keys.rsk(), user),
                        format.keyField("UserSigningKeySSK", keys.ssk(), user),
                        format.keyField("UserPubTokenPVT", keys.pvt(), user))
                .withAttribute("Version", "1.1.0");
    }

    private HttpMessage respond(HttpMessage request, String user, Xml content) {
        Xml response = format.message("KmsResponse", user, request.url(), authority.now())
                .plus(element("KmsMessage", content.withAttribute("Version", "1.0.0")));
        return Responses.of(200, KmsFormat.MEDIA_TYPE, format.encode(response, user));
    }

    private List<String> identities(HttpMessage request) throws Refusal {
        return tokens.authorise(request.bearerToken(), Scope.KEYS, List.of(Service.values())).stream()
                .map(service -> authority.ixit().get(Identity.USER_A, service))
                .distinct()
                .toList();
    }

    /** The identity for which the response is protected: the one that signed the request (Table 5.5.4.10.9-1). */
    private String requester(HttpMessage request, List<String> identities) throws Refusal {
        if (!format.signedRequests()) {
            return identities.get(0);
        }
        Opened<Xml> opened = format.decode(request.content(), "KmsRequest");
        Xml signed = opened.trusted()
                .orElseThrow(() -> Refusal.forbidden(opened.problems().get(0)));
        oneOf(List.of(format.kmsUri()), text(signed, "KmsUri"), "KmsRequest/KmsUri");
        String url = text(signed, "ClientReqUrl");
        // Through a proxy's tunnel the scheme may be either.
        if (!url.replaceFirst("^https:", "http:").equals(request.url().replaceFirst("^https:", "http:"))) {
            throw Refusal.forbidden(BAD_PARAMETER.at("KmsRequest/ClientReqUrl", request.url(), shown(url)));
        }
        return oneOf(identities, text(signed, "UserUri"), "KmsRequest/UserUri");
    }

    private static String oneOf(List<String> allowed, String named, String place) throws Refusal {
        if (!allowed.contains(named)) {
            throw Refusal.forbidden(WRONG_IDENTITY.at(place, String.join(" or ", allowed), shown(named)));
        }
        return named;
    }

    private static String shown(String field) {
        return field.isEmpty() ? Problem.ABSENT : field;
    }
}
