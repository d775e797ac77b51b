package org.mcxbdd.environment;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The value of each key: the one that was given, or else its default. Every value is known to be of its key's type. */
final class Settings {
    private static final Pattern OTHER_VALUE = Pattern.compile("\\{(\\w+)}");

    private final Map<Key<?>, Value> given = new LinkedHashMap<>();
    private final Place origin;

    /** Reads what was written. {@code origin} stands for the whole file, and is the place of the defaults. */
    Settings(Map<Key<?>, Value> written, Place origin, Variables variables, Problems problems) {
        this.origin = origin;
        written.forEach((key, value) -> {
            if (key.drivers().isEmpty()) {
                problems.attempt(() -> accept(key, variables.expand(value)));
            }
        });
        if (written.containsKey(Keys.DRIVER) == isGiven(Keys.DRIVER)) {
            written.forEach((key, value) -> {
                if (!key.drivers().isEmpty()) {
                    problems.attempt(() -> acceptForDriver(key, value, variables));
                }
            });
        }
    }

    private void accept(Key<?> key, Value value) {
        key.type().read(value);
        given.put(key, value);
    }

    /** Choosing another driver with {@code --set} leaves the keys of the file's driver behind. */
    private void acceptForDriver(Key<?> key, Value value, Variables variables) {
        DriverType driver = get(Keys.DRIVER);
        if (key.appliesTo(driver)) {
            accept(key, variables.expand(value));
        } else if (isFromCommandLine(value.place()) || !isFromCommandLine(place(Keys.DRIVER))) {
            String owners = key.drivers().stream().sorted().map(Types::word).collect(Collectors.joining(" or "));
            throw value.place()
                    .error("is for the " + owners + " driver, but " + Keys.DRIVER.path() + " is " + Types.word(driver)
                            + ".");
        }
    }

    private static boolean isFromCommandLine(Place place) {
        return place.source().equals(Written.COMMAND_LINE);
    }

    boolean isGiven(Key<?> key) {
        return given.containsKey(key);
    }

    Optional<Value> written(Key<?> key) {
        return Optional.ofNullable(given.get(key));
    }

    Place place(Key<?> key) {
        return written(key).map(Value::place).orElseGet(() -> origin.below(key.path()));
    }

    <T> Optional<T> find(Key<T> key) {
        return written(key)
                .or(() -> key.fallback().map(text -> new Value.Text(derived(text), place(key))))
                .map(key.type()::read);
    }

    /** The value of a key that has a default, or that a cross-check has demanded. */
    <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    private String derived(String fallback) {
        return OTHER_VALUE
                .matcher(fallback)
                .replaceAll(name -> Matcher.quoteReplacement(
                        get(IxitTable.named(name.group(1)).orElseThrow())));
    }
}
