package org.mcxbdd.driver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.DriverSettings.Entries;
import org.mcxbdd.environment.DriverSettings.Entry;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;

/** Checks the names in the entries of a command or process driver, so that a misspelling is found before the run. */
final class EntryCheck {
    /** A value from a feature must not choose the program. */
    private static final List<String> IN_PROGRAM_NAME = List.of("name", "service");

    private final Ixit ixit;

    private EntryCheck(Ixit ixit) {
        this.ixit = ixit;
    }

    static void run(DriverSettings settings, Ixit ixit) {
        EntryCheck check = new EntryCheck(ixit);
        if (settings instanceof DriverSettings.Command command) {
            check.entries(command.entries());
        } else if (settings instanceof DriverSettings.LongLived process) {
            check.entry(process.program(), List.of());
            check.entries(process.entries());
        }
    }

    private void entries(Entries entries) {
        entries(entries.actions(), List.of(Action.values()), "an action");
        entries(entries.questions(), List.of(Question.values()), "a question");
    }

    private void entries(Map<String, Entry> entries, List<Topic> topics, String kind) {
        entries.forEach((name, entry) -> {
            List<Topic> served = topics.stream()
                    .filter(topic -> topic.id().equals(name) || name.equals(Entries.OTHER))
                    .toList();
            if (served.isEmpty()) {
                List<String> names = Stream.concat(topics.stream().map(Topic::id), Stream.of(Entries.OTHER))
                        .toList();
                throw new InputException(entry.place() + " is not " + kind + "." + Suggestions.didYouMean(name, names));
            }
            entry(
                    entry,
                    served.stream()
                            .flatMap(topic -> topic.parameters().stream())
                            .toList());
        });
    }

    private void entry(Entry entry, List<String> parameters) {
        List<String> names = new ArrayList<>(parameters);
        names.addAll(Placeholders.COMMON);
        names.addAll(Ixit.names());
        for (int index = 0; index < entry.words().size(); index++) {
            boolean isProgram = index == 0 && entry.form() != Entry.Form.LINE;
            Placeholders.FORM
                    .matcher(entry.words().get(index))
                    .results()
                    .filter(found -> found.group(2) != null)
                    .forEach(found -> placeholder(entry.place() + " has " + found.group(), found, names, isProgram));
        }
    }

    private void placeholder(String subject, MatchResult found, Collection<String> names, boolean isProgram) {
        String name = found.group(2);
        String filter = found.group(3);
        if (!names.contains(name)) {
            throw new InputException(subject + ", which is not one of its placeholders."
                    + Suggestions.didYouMean(name, names) + " Double the braces for the text itself.");
        }
        if (filter != null && !Placeholders.FILTERS.containsKey(filter)) {
            throw new InputException(subject + ", whose filter does not exist."
                    + Suggestions.didYouMean(filter, Placeholders.FILTERS.keySet()));
        }
        if (Ixit.isName(name) && ixit.find(name).isEmpty()) {
            throw new InputException(subject + ", but ixit." + name + " is not set.");
        }
        if (isProgram && !IN_PROGRAM_NAME.contains(name)) {
            throw new InputException(
                    subject + " in the name of the program, where only {name} and {service} may stand.");
        }
    }
}
