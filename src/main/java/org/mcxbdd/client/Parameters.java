package org.mcxbdd.client;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.codec.sip.Uri;

/** The parameters of an action or a question. */
record Parameters(Map<String, String> values) {
    private enum Switch {
        YES,
        NO
    }

    Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    String text(String name) {
        return find(name).orElseThrow(() -> new ClientException("the parameter " + name + " is missing"));
    }

    String uri(String name) {
        String text = text(name);
        if (Uri.parse(text).isEmpty()) {
            throw new ClientException("the parameter " + name + " is not a URI: " + text);
        }
        return text;
    }

    Optional<String> findUri(String name) {
        return find(name).map(present -> uri(name));
    }

    boolean isYes(String name, boolean otherwise) {
        return choice(name, Switch.class).map(Switch.YES::equals).orElse(otherwise);
    }

    /** One of an enum's constants, written in any case and with hyphens. */
    <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        E[] choices = type.getEnumConstants();
        return find(name)
                .map(text -> Stream.of(choices)
                        .filter(choice -> id(choice).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(
                                () -> new ClientException("the parameter " + name + " is " + text + ", and not one of "
                                        + Stream.of(choices).map(Parameters::id).collect(Collectors.joining(", ")))));
    }

    private static String id(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
