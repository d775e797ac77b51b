package org.mcxbdd.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;

/**
 * What one user's registration and service authorisation have settled.
 *
 * @param challenge the server's challenge, until a REGISTER succeeds
 */
record Registration(
        Optional<Binding> binding,
        Optional<HeaderValue> challenge,
        Map<Service, String> clientIds,
        Set<Service> authorised) {
    static final Registration NONE = new Registration(Optional.empty(), Optional.empty(), Map.of(), Set.of());

    /**
     * A successful REGISTER.
     *
     * @param publicId the default public user identity: the first that the server associated, or the registered one
     */
    record Binding(String user, String callId, String publicId, List<String> serviceRoute) {}

    /** Whether a REGISTER only prolongs this registration. */
    boolean isRefreshedBy(SipMessage register) {
        return binding.filter(known ->
                                Uri.same(known.user(), register.uriOf("To").orElse("")))
                        .isPresent()
                && !register.expires().equals(Optional.of(0L))
                && authorised.containsAll(servicesIn(register));
    }

    /** The first client id of each service stands. */
    Registration afterUeSent(SipMessage request, View view) {
        if (!authorises(request)) {
            return this;
        }
        Map<Service, String> learnt = new HashMap<>(clientIds);
        for (Service service : servicesIn(request)) {
            String id = Info.CLIENT_ID.text(service == view.service() ? view : View.of(request, service));
            if (!id.isEmpty()) {
                learnt.putIfAbsent(service, id);
            }
        }
        return new Registration(binding, challenge, Map.copyOf(learnt), authorised);
    }

    Registration afterServerAnswered(SipMessage request, SipMessage response) {
        boolean register = request.isRequest("REGISTER");
        if (register && response.status() == 401) {
            Optional<HeaderValue> offered =
                    response.headers().first("WWW-Authenticate").map(HeaderValue::parseCredentials);
            return new Registration(binding, offered, clientIds, authorised);
        }
        if (!authorises(request) || response.status() / 100 != 2) {
            return this;
        }
        if (request.expires().equals(Optional.of(0L))) {
            return register ? NONE : this;
        }
        Set<Service> more = new HashSet<>(authorised);
        more.addAll(servicesIn(request));
        return register
                ? new Registration(Optional.of(bound(request, response)), Optional.empty(), clientIds, Set.copyOf(more))
                : new Registration(binding, challenge, clientIds, Set.copyOf(more));
    }

    private static Binding bound(SipMessage register, SipMessage response) {
        String user = register.uriOf("To").orElse("");
        return new Binding(
                user,
                register.callId(),
                response.uriOf("P-Associated-URI").orElse(user),
                Addresses.uris(response, "Service-Route"));
    }

    private static boolean authorises(SipMessage request) {
        return request.isRequest("REGISTER")
                || (request.isRequest("PUBLISH") && request.event().equals("poc-settings"));
    }

    private static List<Service> servicesIn(SipMessage request) {
        return Stream.of(Service.values())
                .filter(service -> request.body().part(service.infoType()).isPresent())
                .toList();
    }
}
