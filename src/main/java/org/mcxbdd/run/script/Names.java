package org.mcxbdd.run.script;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mcxbdd.elements.Row;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;

/** What a value in a data table can stand for: an IXIT name, a party such as {@code user B}, or a remembered value. */
public final class Names {
    private static final String REMEMBERED = "remembered ";
    private static final Map<String, Identity> PARTIES = Map.of(
            "user a",
            Identity.USER_A,
            "user b",
            Identity.USER_B,
            "group a",
            Identity.GROUP_A,
            "alias a",
            Identity.ALIAS_A);

    private final Ixit ixit;
    private final Service service;
    private final Map<String, String> remembered = new TreeMap<>();

    public Names(Ixit ixit, Service service) {
        this.ixit = ixit;
        this.service = service;
    }

    public void remember(String name, String value) {
        remembered.put(name, value);
    }

    /** The row with its names replaced by their values. */
    public Row row(Contents.Line line) {
        return Row.parse(line.element(), line.value(), this::resolve);
    }

    /** The value of a name; empty for text that is no name. A misspelt name is an error, never a literal. */
    public Optional<String> resolve(String text) {
        Identity party = PARTIES.get(text.toLowerCase(Locale.ROOT));
        if (party != null) {
            return Optional.of(ixit.get(party, service));
        }
        if (text.startsWith(REMEMBERED)) {
            String name = text.substring(REMEMBERED.length()).replace("\"", "");
            return Optional.of(Optional.ofNullable(remembered.get(name))
                    .orElseThrow(() -> new InputException("nothing has been remembered as \"" + name + "\"."
                            + Suggestions.didYouMean(name, remembered.keySet()))));
        }
        if (!text.matches("(?i)(px|tsc)_\\S*")) {
            return Optional.empty();
        }
        return Optional.of(ixit.find(text)
                .orElseThrow(() -> new InputException(
                        Ixit.isName(text)
                                ? text + " has no default; set it under ixit in the environment"
                                : "there is no IXIT name " + text + "."
                                        + Suggestions.didYouMean(
                                                text, ixit.values().keySet()))));
    }
}
