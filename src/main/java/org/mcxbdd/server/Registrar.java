package org.mcxbdd.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.Digest;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.security.aka.AuthenticationCentre;
import org.mcxbdd.security.aka.Challenge;

/** Registration: who the UE is, where it is, and whether it knows its password. */
final class Registrar {
    /** What a REGISTER is granted when it asks for nothing. */
    private static final long DEFAULT_EXPIRY = 600_000;

    private static final int NONCES = 16;

    private final Environment environment;
    private final Optional<AuthenticationCentre> centre;
    private final Deque<Nonce> nonces = new ArrayDeque<>();
    private @Nullable String publicUser;
    private @Nullable String contact;
    private SipPorts.@Nullable Origin origin;

    /** Under AKA, the password differs with each challenge. */
    private record Nonce(String text, Bytes password, Optional<Challenge> vector) {}

    Registrar(Environment environment, Optional<AuthenticationCentre> centre) {
        this.environment = environment;
        this.centre = centre;
    }

    /** A REGISTER that will go on only over IPsec, which the simulator does not have. */
    boolean demandsIpsec(SipMessage request) {
        return request.isRequest("REGISTER")
                && request.headers().items("Require").stream()
                        .anyMatch(option -> option.main().equalsIgnoreCase("sec-agree"))
                && (centre.isPresent() || request.headers().has("Security-Client"));
    }

    /** Takes the sequence number over from a USIM that has turned a challenge down (RFC 3310 3.4), if this is that. */
    boolean resynchronises(SipMessage request) {
        return request.isRequest("REGISTER")
                && credentials(request)
                        .anyMatch(offered -> offered.parameter("auts").isPresent()
                                && nonceOf(offered)
                                        .flatMap(Nonce::vector)
                                        .filter(vector -> centre.orElseThrow()
                                                .resynchronise(
                                                        vector,
                                                        offered.parameter("auts")
                                                                .orElseThrow()))
                                        .isPresent());
    }

    /** A client may remove what an earlier life of it left behind, before it registers. */
    boolean clearsOldBindings(SipMessage request) {
        return contact == null
                && environment.preamble() != Environment.Preamble.NONE
                && request.isRequest("REGISTER")
                && request.expires().equals(Optional.of(0L));
    }

    /** What the registrar would answer by itself. */
    int statusFor(ServerTransaction transaction) {
        SipMessage request = transaction.request();
        if (demandsIpsec(request)) {
            return 420;
        }
        if (environment.security().sip() == Environment.SipSecurity.NONE) {
            return 200;
        }
        return credentials(request)
                .filter(offered -> offered.parameter("auts").isEmpty())
                .flatMap(offered -> nonceOf(offered).stream()
                        .map(nonce ->
                                Digest.response(offered, "REGISTER", nonce.password(), transaction.contentOnWire()))
                        .map(due -> due.equalsIgnoreCase(
                                        offered.parameter("response").orElse(""))
                                ? 200
                                : 403))
                .findFirst()
                .orElse(401);
    }

    private static Stream<HeaderValue> credentials(SipMessage request) {
        return request.headers().all("Authorization").stream().map(HeaderValue::parseCredentials);
    }

    private Optional<Nonce> nonceOf(HeaderValue credentials) {
        return nonces.stream()
                .filter(nonce -> credentials.parameter("nonce").equals(Optional.of(nonce.text())))
                .findFirst();
    }

    /** Table 5.5.2.19.7-1. */
    Headers challenge(ServerTransaction transaction, Headers headers) {
        String realm = environment
                .ixit()
                .find(Identity.HOME_DOMAIN, transaction.service())
                .orElseGet(() -> Addresses.hostOf(transaction.request().requestUri()));
        Nonce nonce = centre.map(AuthenticationCentre::challenge)
                .map(vector -> new Nonce(vector.nonce(), vector.password(), Optional.of(vector)))
                .orElseGet(() -> new Nonce(
                        Tokens.next() + Tokens.next(),
                        Bytes.ofUtf8(environment.security().password().orElse("")),
                        Optional.empty()));
        nonces.push(nonce);
        if (nonces.size() > NONCES) {
            nonces.removeLast();
        }
        return headers.plus(
                "WWW-Authenticate",
                "Digest realm=" + HeaderValue.quote(realm) + ", nonce=\"" + nonce.text() + "\", algorithm="
                        + (centre.isPresent() ? Challenge.ALGORITHM : "MD5") + ", qop=\"auth\"");
    }

    /** Table 5.5.2.17.1.2-1, for a REGISTER. */
    Headers accept(ServerTransaction transaction, Headers headers) {
        SipMessage request = transaction.request();
        Headers accepted = headers;
        for (HeaderValue binding : request.headers().items("Contact")) {
            long asked = binding.parameter("expires")
                    .or(() -> request.headers().first("Expires"))
                    .flatMap(SipMessage::unsigned)
                    .orElse(DEFAULT_EXPIRY);
            if (asked > 0) {
                long granted = Math.min(asked, environment.server().maxExpires());
                accepted = accepted.plus(
                        "Contact",
                        binding.with("expires", Long.toString(granted)).toString());
                contact = binding.uri();
                origin = transaction.origin();
                publicUser = request.uriOf("To").orElse(publicUser);
            }
        }
        return accepted.plus("P-Associated-URI", "<" + publicUser() + ">")
                .plus("Service-Route", "<sip:orig@" + Addresses.S_CSCF + ";lr>");
    }

    /** Without a registration, any request shows who the UE is and which connection is its own. */
    void heard(ServerTransaction transaction) {
        if (contact == null && !transaction.request().isRequest("REGISTER")) {
            publicUser = transaction.request().uriOf("From").orElse(publicUser);
            origin = transaction.origin().link().isStream() ? transaction.origin() : origin;
        }
    }

    String publicUser() {
        return environment
                .ixit()
                .find(Identity.PUBLIC_USER_A, Service.MCPTT)
                .or(() -> Optional.ofNullable(publicUser))
                .or(() -> environment.client().contact())
                .orElseGet(() -> environment.ixit().get(Identity.USER_A, Service.MCPTT));
    }

    String contact() {
        return Optional.ofNullable(contact)
                .or(() -> environment.client().contact())
                .orElseThrow(() -> new InputException(
                        "the server cannot reach the UE: it has not registered, and client.contact is not set."));
    }

    SipPorts.@Nullable Origin origin() {
        return origin;
    }

    /** The body of a NOTIFY for the reg event (RFC 3680). */
    Part registrationInfo(long version) {
        String namespace = "urn:ietf:params:xml:ns:reginfo";
        Xml binding = Xml.of(namespace, "contact")
                .withAttribute("id", "c1")
                .withAttribute("state", "active")
                .withAttribute("event", "registered")
                .plus(Xml.of(namespace, "uri").withText(Objects.requireNonNullElse(contact, publicUser())));
        Xml registration = Xml.of(namespace, "registration")
                .withAttribute("aor", publicUser())
                .withAttribute("id", "r1")
                .withAttribute("state", "active")
                .plus(binding);
        return Part.of(
                "application/reginfo+xml",
                Xml.of(namespace, "reginfo")
                        .withAttribute("version", Long.toString(version))
                        .withAttribute("state", "full")
                        .plus(registration)
                        .encode());
    }
}
