package org.mcxbdd.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.client.io.Protection;
import org.mcxbdd.client.sip.Leg;
import org.mcxbdd.client.sip.Reply;
import org.mcxbdd.client.sip.UserAgent;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.Digest;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.aka.Usim;

/** The SIP registration that all services share (TS 24.229 5.1.1), and what it lends to every other request. */
final class Registration {

    private final Environment environment;
    private final UserAgent agent;
    private final String domain;
    private final String privateUser;
    private final String contact;
    private final List<String> route = new ArrayList<>();
    private String publicUser;
    private boolean pending;
    private Optional<Reply> refusal = Optional.empty();

    Registration(Environment environment, Settings settings, UserAgent agent) {
        this.environment = environment;
        this.agent = agent;
        domain = ixit(Identity.HOME_DOMAIN).orElse("ims.mnc001.mcc001.3gppnetwork.org");
        privateUser = ixit(Identity.PRIVATE_USER_A).orElse("user-a@" + domain);
        publicUser = ixit(Identity.PUBLIC_USER_A).orElse("sip:user-a@" + domain);
        contact =
                settings.contact().orElse("sip:user-a@" + Hosts.text(agent.address()) + settings.transportParameter());
        route.add("<sip:" + Hosts.text(settings.server()) + settings.transportParameter() + ";lr>");
    }

    private Optional<String> ixit(Identity identity) {
        return environment.ixit().find(identity, Service.MCPTT);
    }

    void register(List<Service> services, Runnable onRegistered) {
        Leg leg = agent.newLeg(Protection.none());
        Consumer<Reply> finish = reply -> {
            pending = false;
            if (reply.isSuccess()) {
                reply.headers().items("Service-Route").forEach(hop -> route.add(hop.toString()));
                reply.headers().item("P-Associated-URI").ifPresent(first -> publicUser = first.uri());
                onRegistered.run();
            } else {
                refusal = Optional.of(reply);
            }
        };
        pending = true;
        send(
                leg,
                services,
                credentials(domain, "") + ", response=\"\"",
                reply -> answerTo(reply)
                        .ifPresentOrElse(answer -> send(leg, services, answer, finish), () -> finish.accept(reply)));
    }

    private void send(Leg leg, List<Service> services, String authorization, Consumer<Reply> onReply) {
        Headers headers = access(Headers.NONE)
                .plus(
                        "Contact",
                        contact(services.stream()
                                .flatMap(service -> offered(service).stream())
                                .toList()))
                .plus("Expires", "600000")
                .plus("Supported", "path")
                .plus("Supported", "timer")
                .plus("Authorization", authorization);
        leg.start("REGISTER", new Leg.Addressing("sip:" + domain, publicUser, publicUser), headers, Body.NONE, onReply);
    }

    private List<Tags> offered(Service service) {
        List<Tags> offered = new ArrayList<>(List.of(Tags.of(service)));
        if (service == Service.MCDATA) {
            offerIf("pc_MCData_SDS", Tags.SDS, offered);
            offerIf("pc_MCData_FD", Tags.FD, offered);
            offerIf("pc_MCData_IPCONN", Tags.IPCONN, offered);
        }
        return offered;
    }

    private void offerIf(String statement, Tags tags, List<Tags> offered) {
        if (environment.ics().holds(statement)) {
            offered.add(tags);
        }
    }

    private Optional<String> answerTo(Reply reply) {
        Optional<HeaderValue> challenge = reply.headers()
                .first("WWW-Authenticate")
                .filter(header -> reply.status() == 401)
                .map(HeaderValue::parseCredentials);
        return challenge.flatMap(asked -> passwordFor(asked).map(password -> digest(asked, password)));
    }

    /** Under AKA it is the USIM's RES, which a network without the secret does not get (RFC 3310 3.3). */
    private Optional<Bytes> passwordFor(HeaderValue challenge) {
        return challenge
                        .parameter("algorithm")
                        .filter("AKAv1-MD5"::equalsIgnoreCase)
                        .isPresent()
                ? challenge
                        .parameter("nonce")
                        .flatMap(Usim.of(environment.security().aka())::answer)
                : environment.security().password().map(Bytes::ofUtf8);
    }

    /** RFC 3261 22.4. */
    private String digest(HeaderValue challenge, Bytes password) {
        StringBuilder text = new StringBuilder(credentials(
                challenge.parameter("realm").orElse(domain),
                challenge.parameter("nonce").orElse("")));
        challenge.parameter("algorithm").ifPresent(name -> text.append(", algorithm=" + name));
        challenge.parameter("opaque").ifPresent(opaque -> text.append(", opaque=" + HeaderValue.quote(opaque)));
        if (challenge.parameter("qop").isPresent()) {
            text.append(", qop=auth, nc=00000001, cnonce=\"" + UUID.randomUUID() + "\"");
        }
        HeaderValue fields = HeaderValue.parseCredentials(text.toString());
        return text + ", response=\"" + Digest.response(fields, "REGISTER", password, Bytes.EMPTY) + "\"";
    }

    private String credentials(String realm, String nonce) {
        return "Digest username=" + HeaderValue.quote(privateUser) + ", realm=" + HeaderValue.quote(realm) + ", nonce="
                + HeaderValue.quote(nonce) + ", uri=" + HeaderValue.quote("sip:" + domain);
    }

    /** A client that was never asked to register is in service from the start. */
    void checkInService() {
        NotYet.unless(!pending, "its REGISTER has not been answered");
        if (refusal.isPresent()) {
            throw new ClientException("its REGISTER ended with " + refusal.get().status());
        }
    }

    /** Sends a request outside a dialog: from the default public user identity, along the service route. */
    void start(Leg leg, String method, String uri, String to, Headers headers, Body body, Consumer<Reply> onReply) {
        Headers routed = access(headers).with("Route", route);
        leg.start(method, new Leg.Addressing(uri, publicUser, to), routed, body, onReply);
    }

    /** Names the cell: tracking area 1 and cell 1 of the network. */
    Headers access(Headers headers) {
        String cell = environment.ixit().get("tsc_MCX_PLMN") + "0001" + "0000001";
        return headers.plus("P-Access-Network-Info", "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=" + cell);
    }

    String contact(List<Tags> offered) {
        return "<" + contact + ">" + Tags.contactParameters(offered);
    }
}
