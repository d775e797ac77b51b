package org.mcxbdd.client;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.client.io.Https;
import org.mcxbdd.client.io.Loop;
import org.mcxbdd.client.io.Network;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.client.sip.UserAgent;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.KeyRing;

/** A UE that is switched on: one SIP port and one registration, shared by a client for each service. */
final class Device {
    private static final String METHODS = "INVITE, ACK, CANCEL, BYE, PRACK, UPDATE, NOTIFY, MESSAGE, OPTIONS";

    private final Environment environment;
    private final Network network;
    private final UserAgent agent;
    private final Registration registration;
    private final Optional<LogIn> logIn;
    private final Map<Service, ServiceClient> clients = new EnumMap<>(Service.class);

    Device(Environment environment, Settings settings, KeyRing ring, Loop loop) {
        this.environment = environment;

        network = new Network(
                loop, settings.local().getAddress(), settings.server().getAddress());
        agent = new UserAgent(loop, settings.local(), settings.server(), settings.transport());
        agent.listen(this::received);
        registration = new Registration(environment, settings, agent);
        logIn = settings.web()
                .map(web -> new LogIn(
                        environment,
                        new Https(network, web.address(), web.certificateSha256()),
                        ring,
                        "https://" + Hosts.text(web.address())));
        for (Service service : environment.client().services()) {
            Keys keys = new Keys(environment, service);
            Account account = new Account(service, environment, settings, agent, registration, network, keys, logIn);
            clients.put(service, new ServiceClient(account));
        }
    }

    /** Goes as far into service as the environment's preamble says. */
    void start(Service asked) {
        if (environment.preamble() == Environment.Preamble.NONE) {
            return;
        }
        List<Service> services = environment.client().restart() == Environment.Restart.ONCE
                ? List.copyOf(clients.keySet())
                : List.of(asked);
        List<ServiceClient> starting = services.stream().map(this::supported).toList();
        registration.register(services, () -> {
            Runnable enter = () -> starting.forEach(ServiceClient::enter);
            if (environment.preamble() != Environment.Preamble.REGISTER) {
                logIn.ifPresentOrElse(user -> user.start(services, enter), enter);
            }
        });
    }

    ServiceClient client(Service service) {
        registration.checkInService();
        return supported(service);
    }

    private ServiceClient supported(Service service) {
        return Optional.ofNullable(clients.get(service))
                .orElseThrow(() -> new ClientException("client.services does not list " + service.id()));
    }

    private void received(Incoming request) {
        Headers allow = Headers.NONE.plus("Allow", METHODS);
        switch (request.method()) {
            case "MESSAGE", "INVITE" ->
                addressee(request).ifPresentOrElse(client -> client.received(request), () -> request.respond(488));
            case "OPTIONS" -> request.respond(200, allow, Body.NONE);
            default -> request.respond(405, allow, Body.NONE);
        }
    }

    /** The client whose service is named by a body's type, an ICSI or a feature tag. */
    private Optional<ServiceClient> addressee(Incoming request) {
        List<String> hints = Stream.of(
                        request.body().parts().stream().map(part -> part.type()),
                        request.headers().all("P-Asserted-Service").stream(),
                        request.headers().all("Accept-Contact").stream())
                .flatMap(texts -> texts)
                .toList();
        return hints.stream()
                .flatMap(hint -> clients.keySet().stream().filter(service -> hint.contains("." + service.id())))
                .findFirst()
                .map(this::supported);
    }

    void close() {
        agent.close();
        network.close();
    }
}
