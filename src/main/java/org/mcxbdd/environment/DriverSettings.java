package org.mcxbdd.environment;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** How requests reach the user of the UE. */
public sealed interface DriverSettings {
    /** Whether the action of this name is passed on. If not, the client is expected to do it by itself. */
    default boolean delivers(String action) {
        return true;
    }

    /** The reference client, in process. */
    record Reference(SipTransport transport) implements DriverSettings {}

    /**
     * Each request is posted as JSON.
     *
     * @param transport for the reference client, when {@code mcx-bdd client} is what answers at the URL
     */
    record Http(URI url, Map<String, String> headers, SipTransport transport, Duration timeout)
            implements DriverSettings {}

    /** One program a request, which runs in {@code directory}. */
    record Command(Entries entries, Path directory, Duration timeout) implements DriverSettings {
        @Override
        public boolean delivers(String action) {
            return entries.delivers(action);
        }
    }

    /** The {@code process} driver: one program that reads a line a request, and prints the answers to questions. */
    record LongLived(
            Entry program, Until until, Entries entries, Pattern yes, Pattern no, Path directory, Duration timeout)
            implements DriverSettings {
        @Override
        public boolean delivers(String action) {
            return entries.delivers(action);
        }
    }

    /** A person at the console. */
    record Operator(Duration timeout) implements DriverSettings {}

    /** Nothing is sent: the client acts by itself. */
    record None() implements DriverSettings {
        @Override
        public boolean delivers(String action) {
            return false;
        }
    }

    /**
     * A team's own driver.
     *
     * @param place the file, line and key that name the class
     */
    record Custom(String className, Map<String, String> settings, String place, Duration timeout)
            implements DriverSettings {}

    /** What is configured for each action and question, by name. The driver package knows which names exist. */
    record Entries(Map<String, Entry> actions, Map<String, Entry> questions) {
        /** The name of the entry for every action or question that has none of its own. */
        public static final String OTHER = "other";

        public Optional<Entry> action(String name) {
            return Optional.ofNullable(actions.getOrDefault(name, actions.get(OTHER)));
        }

        /** An empty entry cannot answer, and so counts as none. */
        public Optional<Entry> question(String name) {
            return Optional.ofNullable(questions.getOrDefault(name, questions.get(OTHER)))
                    .filter(entry -> !entry.words().isEmpty());
        }

        /** Switching needs no entry to have an effect: it starts and ends programs. */
        private boolean delivers(String action) {
            return action.startsWith("switch-")
                    || action(action).filter(entry -> entry.words().isEmpty()).isEmpty();
        }
    }

    /**
     * A program with its arguments, or one line, with placeholders. Without words, the client does it by itself.
     *
     * @param place the file, line and key that it was written at
     */
    record Entry(List<String> words, Form form, String place) {
        /** What the words are. */
        public enum Form {
            LINE,
            PROGRAM,
            /** A program that is left running until the client is switched off. */
            BACKGROUND
        }
    }

    /** When the long-lived program is ended. */
    enum Until {
        END_OF_RUN,
        SWITCH_OFF
    }

    /** The transport on which the reference client sends. */
    enum SipTransport {
        UDP,
        TCP
    }
}
