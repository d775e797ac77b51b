package org.mcxbdd.environment;

import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.environment.DriverSettings.Entry;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * Writes the settings as an environment file, with the secrets masked. Defaults are written out, except those of ICS and
 * IXIT, which reports list anyway.
 */
final class MaskedYaml {
    private final Set<String> secrets;

    private MaskedYaml(Set<String> secrets) {
        this.secrets = secrets;
    }

    static String of(Settings settings, Set<String> secrets) {
        MaskedYaml yaml = new MaskedYaml(secrets);
        Map<String, Object> flat = new LinkedHashMap<>();
        Keys.ALL.stream()
                .filter(key -> settings.isGiven(key) || showsDefault(key, settings))
                .forEach(key -> settings.find(key).ifPresent(value -> flat.put(key.path(), yaml.shown(key, value))));
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        options.setSplitLines(false);
        return new Yaml(options).dump(nested(flat));
    }

    private static boolean showsDefault(Key<?> key, Settings settings) {
        boolean usesAka = settings.get(Keys.SIP_SECURITY) == Environment.SipSecurity.AKA;
        return key.appliesTo(settings.get(Keys.DRIVER))
                && !key.path().matches("(ics|ixit)\\..*")
                && (usesAka || !key.path().startsWith("security.aka."));
    }

    private static Map<String, Object> nested(Map<String, Object> flat) {
        Map<String, Object> level = new LinkedHashMap<>();
        flat.forEach((path, value) -> {
            String name = path.replaceFirst("\\..*", "");
            level.computeIfAbsent(name, absent -> name.equals(path) ? value : nested(below(name + ".", flat)));
        });
        return level;
    }

    private static Map<String, Object> below(String prefix, Map<String, Object> flat) {
        return flat.entrySet().stream()
                .filter(field -> field.getKey().startsWith(prefix))
                .collect(Collectors.toMap(
                        field -> field.getKey().substring(prefix.length()),
                        Map.Entry::getValue,
                        (one, other) -> one,
                        LinkedHashMap::new));
    }

    private Object shown(Key<?> key, Object value) {
        if (key.equals(Keys.HEADERS) && value instanceof Map<?, ?> headers) {
            Map<Object, Object> names = new LinkedHashMap<>();
            headers.keySet().forEach(name -> names.put(name, Secrets.MASK));
            return names;
        }
        if (value instanceof URI url) {
            return plain(url.toString().replaceAll("(?<=[?&])([^=&]*)=[^&]*", "$1=" + Secrets.MASK));
        }
        return key.isSecret() ? Secrets.MASK : plain(value);
    }

    private Object plain(Object value) {
        if (value instanceof Boolean || value instanceof Number) {
            return value;
        } else if (value instanceof Enum<?> constant) {
            return Types.word(constant);
        } else if (value instanceof Duration time) {
            return time.toMillis() % 1000 == 0 ? time.toSeconds() + "s" : time.toMillis() + "ms";
        } else if (value instanceof InetAddress address) {
            return Hosts.text(address);
        } else if (value instanceof Collection<?> items) {
            // A fresh list, because the same empty one twice would be written as an alias.
            return items.stream().map(this::plain).collect(Collectors.toCollection(ArrayList::new));
        } else if (value instanceof Map<?, ?> table) {
            Map<Object, Object> fields = new LinkedHashMap<>();
            table.forEach((name, field) -> fields.put(name, plain(field)));
            return fields;
        } else if (value instanceof Waiver waiver) {
            return pair("rule", waiver.rule(), "reason", waiver.reason());
        } else if (value instanceof Entry entry) {
            return switch (entry.form()) {
                case LINE -> plain(String.join("", entry.words()));
                case PROGRAM -> plain(entry.words());
                case BACKGROUND -> pair("run", entry.words(), "background", true);
            };
        }
        return Variables.escape(Secrets.mask(value.toString(), secrets));
    }

    private Map<String, Object> pair(String first, Object firstValue, String second, Object secondValue) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(first, plain(firstValue));
        fields.put(second, plain(secondValue));
        return fields;
    }
}
