package org.mcxbdd.environment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds the environment's records from settings that have passed every check. */
final class Assembly {
    private static final Duration DRIVER_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration OPERATOR_TIMEOUT = Duration.ofMinutes(5);

    /** The guard on the preamble in 3GPP's test suite. */
    private static final Duration OPERATOR_PREAMBLE = Duration.ofMinutes(3);

    private final Settings settings;
    private final Path directory;

    Assembly(Settings settings, Path directory) {
        this.settings = settings;
        this.directory = directory;
    }

    Environment environment(String name, Set<String> secrets) {
        Environment.Client client = client();
        return new Environment(
                name,
                client,
                server(),
                settings.get(Keys.PREAMBLE),
                security(),
                timers(),
                ics(client.services()),
                ixit(),
                settings.find(Keys.WAIVERS).orElse(List.of()),
                new Environment.Report(
                        settings.find(Keys.LABORATORY).orElse(""),
                        settings.find(Keys.OPERATOR).orElse(""),
                        settings.find(Keys.SIGNING_KEY),
                        settings.find(Keys.HISTORY)),
                MaskedYaml.of(settings, secrets),
                secrets);
    }

    private Environment.Client client() {
        Map<Service, String> exclusions = new EnumMap<>(Service.class);
        Set<Service> services = EnumSet.noneOf(Service.class);
        for (Service service : Service.values()) {
            if (!settings.get(Keys.SERVICES).contains(service)) {
                exclusions.put(service, Keys.SERVICES.path() + " does not list " + service.id());
            } else if (!settings.get(IcsTable.client(service))) {
                exclusions.put(service, IcsTable.client(service).name() + " is false");
            } else {
                services.add(service);
            }
        }
        return new Environment.Client(
                settings.get(Keys.NAME),
                Collections.unmodifiableSet(services),
                Collections.unmodifiableMap(exclusions),
                settings.get(Keys.CLIENT_ADDRESS),
                settings.find(Keys.CONTACT),
                settings.get(Keys.RESTART),
                driver());
    }

    private DriverSettings driver() {
        Duration timeout = settings.find(Keys.TIMEOUT).orElse(hasOperator() ? OPERATOR_TIMEOUT : DRIVER_TIMEOUT);
        DriverSettings.Entries entries = new DriverSettings.Entries(
                settings.find(Keys.ACTIONS).orElse(Map.of()),
                settings.find(Keys.QUESTIONS).orElse(Map.of()));
        return switch (settings.get(Keys.DRIVER)) {
            case REFERENCE -> new DriverSettings.Reference(settings.get(Keys.TRANSPORT));
            case HTTP ->
                new DriverSettings.Http(
                        settings.get(Keys.URL),
                        settings.find(Keys.HEADERS).orElse(Map.of()),
                        settings.get(Keys.TRANSPORT),
                        timeout);
            case COMMAND -> new DriverSettings.Command(entries, directory, timeout);
            case PROCESS ->
                new DriverSettings.LongLived(
                        settings.get(Keys.PROGRAM),
                        settings.get(Keys.UNTIL),
                        entries,
                        settings.get(Keys.YES),
                        settings.get(Keys.NO),
                        directory,
                        timeout);
            case OPERATOR -> new DriverSettings.Operator(timeout);
            case NONE -> new DriverSettings.None();
            case CUSTOM ->
                new DriverSettings.Custom(
                        settings.get(Keys.CLASS),
                        settings.find(Keys.SETTINGS).orElse(Map.of()),
                        settings.place(Keys.CLASS).toString(),
                        timeout);
        };
    }

    private Environment.Server server() {
        Map<String, Path> documents = new HashMap<>();
        Keys.DOCUMENTS.forEach(key -> settings.find(key).ifPresent(file -> documents.put(key.path(), file)));
        return new Environment.Server(
                settings.get(Keys.SERVER_ADDRESS),
                settings.get(Keys.SIP_PORT),
                settings.find(Keys.TLS_PORT),
                settings.get(Keys.HTTPS_PORT),
                new Environment.Tls(
                        settings.find(Keys.CERTIFICATE), settings.find(Keys.TLS_KEY), settings.find(Keys.EXPORT)),
                settings.get(Keys.MAX_EXPIRES),
                new Documents(documents));
    }

    private Environment.Security security() {
        return new Environment.Security(
                settings.get(Keys.SIP_SECURITY),
                settings.find(Keys.PASSWORD),
                new Aka(
                        settings.get(Keys.ALGORITHM),
                        settings.get(Keys.K),
                        settings.find(Keys.OP),
                        settings.find(Keys.OPC),
                        settings.get(Keys.AMF),
                        settings.get(Keys.SQN),
                        settings.get(Keys.RES_LENGTH).intValue()),
                settings.get(Keys.XML),
                settings.get(Keys.MEDIA));
    }

    private Environment.Timers timers() {
        Duration message = settings.get(Keys.MESSAGE);
        Duration preamble = hasOperator() ? Collections.max(List.of(message, OPERATOR_PREAMBLE)) : message;
        return new Environment.Timers(
                message, settings.find(Keys.PREAMBLE_TIMER).orElse(preamble), settings.get(Keys.SCALE));
    }

    /** A statement about a service that was not made follows {@code client.services}. */
    private Ics ics(Set<Service> services) {
        Map<String, Boolean> values = new HashMap<>();
        IcsTable.KEYS.forEach(key -> values.put(key.name(), settings.get(key)));
        for (Service service : Service.values()) {
            if (!settings.isGiven(IcsTable.client(service))) {
                values.put(IcsTable.client(service).name(), services.contains(service));
            }
        }
        return new Ics(values);
    }

    private Ixit ixit() {
        Map<String, String> values = new HashMap<>();
        IxitTable.KEYS.forEach(key -> settings.find(key).ifPresent(value -> values.put(key.name(), value)));
        return new Ixit(
                values,
                IxitTable.KEYS.stream().filter(settings::isGiven).map(Key::name).collect(Collectors.toSet()));
    }

    private boolean hasOperator() {
        return settings.get(Keys.DRIVER) == DriverType.OPERATOR;
    }
}
