package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.WRONG_IDENTITY;
import static org.mcxbdd.security.services.KmsFormat.NAMESPACE;
import static org.mcxbdd.security.services.KmsFormat.text;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.keys.KeySet;
import org.mcxbdd.security.keys.KmsCertificate;

/** The client's side of the key server, for one MC service ID. */
public final class KmsClient {
    private final KmsFormat format;
    private final String user;

    public KmsClient(Environment environment, String user) {
        this.format = KmsFormat.of(environment);
        this.user = user;
    }

    /** The request for {@link Endpoint#KMS_INIT} or {@link Endpoint#KMS_KEY_PROVISION}, signed if the ICS says so. */
    public HttpMessage request(Endpoint endpoint, String accessToken, Instant now) {
        String url = "https://" + format.kmsUri() + endpoint.path();
        HttpMessage request = HttpMessage.request("POST", url).withHeader("Authorization", "Bearer " + accessToken);
        if (!format.signedRequests()) {
            return request;
        }
        Xml message = format.message("KmsRequest", user, url, now).withAttribute("Version", "1.1.0");
        return request.withBody(Body.of(Part.of(KmsFormat.MEDIA_TYPE, format.encode(message, user))));
    }

    /** Reads the response to an init request. */
    public Opened<KmsCertificate> certificate(HttpMessage response) {
        return read(
                response,
                "KmsInit",
                init -> init.child(NAMESPACE, "KmsCertificate")
                        .flatMap(KmsClient::certificate)
                        .map(Opened::of)
                        .orElseGet(
                                () -> Opened.failed(MALFORMED.at("KmsCertificate", "a period and two keys", "less"))));
    }

    /** Reads this user's keys from the response to a key provision request. A {@code KeyRing} then validates them. */
    public Opened<KeySet> keySet(HttpMessage response) {
        return read(
                response,
                "KmsKeyProv",
                provision -> provision.children(NAMESPACE, "KmsKeySet").stream()
                        .filter(set -> text(set, "UserUri").equals(user))
                        .findFirst()
                        .map(this::keySet)
                        .orElseGet(
                                () -> Opened.failed(WRONG_IDENTITY.at("KmsKeySet/UserUri", user, "no such key set"))));
    }

    private <T> Opened<T> read(HttpMessage response, String name, Function<Xml, Opened<T>> reader) {
        Opened<Xml> message = format.decode(response.content(), "KmsResponse");
        if (!message.problems().isEmpty()) {
            return new Opened<>(Optional.empty(), message.problems());
        }
        return message.value()
                .flatMap(root -> root.child(NAMESPACE, "KmsMessage"))
                .flatMap(content -> content.child(NAMESPACE, name))
                .map(reader)
                .orElseGet(() -> Opened.failed(MALFORMED.at("KmsMessage", "a " + name, "none")));
    }

    private static Optional<KmsCertificate> certificate(Xml fields) {
        try {
            return Optional.of(new KmsCertificate(
                    text(fields, "KmsUri"),
                    Long.parseLong(text(fields, "UserKeyPeriod")),
                    Long.parseLong(text(fields, "UserKeyOffset")),
                    Bytes.ofHex(text(fields, "PubEncKey")),
                    Bytes.ofHex(text(fields, "PubAuthKey"))));
        } catch (IllegalArgumentException notANumber) {
            return Optional.empty();
        }
    }

    private Opened<KeySet> keySet(Xml fields) {
        String period = text(fields, "KeyPeriodNo");
        if (!period.matches("\\d{1,18}")) {
            return Opened.failed(MALFORMED.at("KeyPeriodNo", "a number", period));
        }
        List<Opened<Bytes>> keys = Stream.of("UserDecryptKey", "UserSigningKeySSK", "UserPubTokenPVT")
                .map(name -> format.readKey(fields, name, user))
                .toList();
        List<Bytes> values =
                keys.stream().flatMap(key -> key.trusted().stream()).toList();
        return values.size() == keys.size()
                ? Opened.of(new KeySet(user, Long.parseLong(period), values.get(0), values.get(1), values.get(2)))
                : new Opened<>(
                        Optional.empty(),
                        keys.stream().flatMap(key -> key.problems().stream()).toList());
    }
}
