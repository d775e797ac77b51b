package org.mcxbdd.evidence;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Waiver;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Shipped;
import org.mcxbdd.journal.RunRecord.Setup;

/** The conditions of a run: taken from its environment, or from the packs that are merged. */
final class Setups {
    /** In a process of its own, the reference client is known only by the name that the environment gives it. */
    private static final String REFERENCE_CLIENT = "mcx-bdd reference client";

    private Setups() {}

    static Setup of(Environment environment, Secrets secrets) {
        Environment.Client client = environment.client();
        Map<String, String> settings = new TreeMap<>();
        settings.put("client.driver.type", typeOf(client.driver()));
        settings.put("client.restart", Wording.lowerCase(client.restart()));
        settings.put("preamble", Wording.lowerCase(environment.preamble()));
        settings.put("security.sip", Wording.lowerCase(environment.security().sip()));
        settings.put("security.xml", String.valueOf(environment.security().xml()));
        settings.put("security.media", String.valueOf(environment.security().media()));
        settings.put("server.max-expires", String.valueOf(environment.server().maxExpires()));
        settings.put("timers.message", written(environment.timers().message()));
        settings.put("timers.preamble", written(environment.timers().preamble()));
        return new Setup(
                Shipped.version(),
                secrets.mask(client.name()),
                client.services().stream().sorted().toList(),
                secrets.mask(environment.report().laboratory()),
                secrets.mask(environment.report().operator()),
                settings,
                environment.ics().values(),
                secrets.mask(environment.ixit().masked()),
                environment.waivers().stream()
                        .map(waiver -> new Waiver(waiver.rule(), secrets.mask(waiver.reason())))
                        .toList(),
                environment.timers().scale(),
                client.driver() instanceof DriverSettings.Reference
                        || client.name().startsWith(REFERENCE_CLIENT));
    }

    private static String written(Duration time) {
        return time.toMillisPart() == 0 ? time.toSeconds() + "s" : time.toMillis() + "ms";
    }

    private static String typeOf(DriverSettings driver) {
        return driver instanceof DriverSettings.LongLived
                ? "process"
                : driver.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Where two runs differ in what a report states once for all its scenarios. */
    static List<String> differences(Setup one, Setup other) {
        Map<String, Object> first = conditions(one);
        Map<String, Object> second = conditions(other);
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(first.get(key), second.get(key)))
                .map(key -> key + " (" + first.getOrDefault(key, "not set") + " and "
                        + second.getOrDefault(key, "not set") + ")")
                .toList();
    }

    private static Map<String, Object> conditions(Setup setup) {
        Map<String, Object> conditions = new LinkedHashMap<>();
        conditions.put("client.name", setup.client());
        conditions.put("the version of mcx-bdd", setup.toolVersion());
        conditions.put("self-test", setup.selfTest());
        conditions.put("client.services", setup.services());
        conditions.put("timers.scale", setup.scaleText());
        conditions.putAll(setup.settings());
        setup.ics().forEach((name, value) -> conditions.put("ics." + name, value));
        setup.waivers().forEach(waiver -> conditions.put("the waiver of " + waiver.rule(), waiver.reason()));
        return conditions;
    }

    /** Runs without {@link #differences} as one. Each device may have its own identities and operator. */
    static Setup merged(List<Setup> setups) {
        Setup first = setups.get(0);
        Map<String, String> ixit = new TreeMap<>();
        setups.stream()
                .flatMap(setup -> setup.ixit().keySet().stream())
                .forEach(name ->
                        ixit.put(name, joined(setups, setup -> setup.ixit().getOrDefault(name, ""))));
        return new Setup(
                first.toolVersion(),
                first.client(),
                first.services(),
                joined(setups, Setup::laboratory),
                joined(setups, Setup::operator),
                first.settings(),
                first.ics(),
                ixit,
                first.waivers(),
                first.scale(),
                first.selfTest());
    }

    private static String joined(List<Setup> setups, Function<Setup, String> value) {
        return setups.stream()
                .map(value)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(" | "));
    }
}
