package org.mcxbdd.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.io.Network;
import org.mcxbdd.client.sip.Leg;
import org.mcxbdd.client.sip.Reply;
import org.mcxbdd.client.sip.UserAgent;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;

/** Who the user is in one service, and the way to that service's server. */
record Account(
        Service service,
        Environment environment,
        Settings settings,
        UserAgent agent,
        Registration registration,
        Network network,
        Keys keys,
        Optional<LogIn> logIn) {
    /** The expiry that stands for "until further notice" (TS 24.379 9.2.1.2). */
    static final String FOR_EVER = "4294967295";

    String user() {
        return identity(Identity.USER_A);
    }

    String identity(Identity identity) {
        return environment.ixit().get(identity, service);
    }

    String ixit(String name) {
        return environment.ixit().get(name);
    }

    /** A client keeps its ID for life, so it is derived from the user's. */
    String clientId() {
        return "urn:uuid:" + UUID.nameUUIDFromBytes(user().getBytes(UTF_8));
    }

    boolean supports(String icsStatement) {
        return environment.ics().holds(icsStatement);
    }

    /** Whether the client lets its requests for the floor be queued. */
    boolean queues() {
        return supports(
                service == Service.MCVIDEO
                        ? "pc_MCVideo_TransmissionRequestQueueing"
                        : "pc_MCPTT_FloorRequestQueueing");
    }

    Info info() {
        return new Info(service);
    }

    Headers withContact(Headers headers, Tags tags) {
        return headers.plus("Contact", registration.contact(List.of(tags)));
    }

    Leg newLeg() {
        return agent.newLeg(keys.bodies());
    }

    /** Sends a request to the service's public service identity. */
    void request(Leg leg, String method, Headers headers, Body body, Consumer<Reply> onReply) {
        String server = identity(Identity.PSI);
        registration.start(leg, method, server, server, headers, body, onReply);
    }

    /** Sends a MESSAGE. Whatever the response, it is not sent again. */
    void message(Tags tags, List<Part> parts, Optional<Key> payloadKey) {
        request(
                agent.newLeg(keys.bodies(payloadKey)),
                "MESSAGE",
                tags.demanded(tags.preferred(Headers.NONE)),
                Body.mixed(parts),
                reply -> {});
    }
}
