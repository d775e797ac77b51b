package org.mcxbdd.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.DriverSettings.Entries;
import org.mcxbdd.environment.DriverSettings.Entry;

/** Runs one program a request. Exit code 0 is "done" or "yes", 1 answers a question with "no", and all else is a failure. */
final class CommandDriver implements Driver {
    private final Entries entries;
    private final Placeholders placeholders;
    private final Children children;
    private final List<Child> inBackground = new ArrayList<>();

    CommandDriver(Entries entries, Placeholders placeholders, Children children) {
        this.entries = entries;
        this.placeholders = placeholders;
        this.children = children;
    }

    @Override
    public void perform(UserRequest action) throws DriverException {
        UnaryOperator<String> filler = placeholders.of(action, false);
        if (Lookup.is(action, Action.SWITCH_ON)) {
            endBackground();
        }
        try {
            Optional<Entry> entry = Lookup.entry(entries, action);
            if (entry.isPresent() && entry.get().form() == Entry.Form.BACKGROUND) {
                Child child = start(entry.get(), filler);
                children.warnIfItFails(child);
                inBackground.add(child);
            } else if (entry.isPresent()) {
                run(entry.get(), filler, 0);
            }
        } finally {
            if (Lookup.is(action, Action.SWITCH_OFF)) {
                endBackground();
            }
        }
    }

    @Override
    public Optional<Boolean> ask(UserRequest question) throws DriverException {
        Optional<Entry> entry = entries.question(question.name());
        return entry.isEmpty()
                ? Optional.empty()
                : Optional.of(run(entry.get(), placeholders.of(question, true), 1) == 0);
    }

    private int run(Entry entry, UnaryOperator<String> filler, int highestCode) throws DriverException {
        Child child = start(entry, filler);
        try {
            int code = child.awaitExit();
            if (code < 0 || code > highestCode) {
                throw new DriverException(child.describeExit());
            }
            return code;
        } catch (InterruptedException e) {
            child.end();
            Thread.currentThread().interrupt();
            throw new DriverException(child.describe("was still running, and has been ended"), e);
        }
    }

    private Child start(Entry entry, UnaryOperator<String> filler) throws DriverException {
        Child child = children.start(entry.words().stream().map(filler).toList(), line -> {});
        child.closeInput();
        return child;
    }

    private void endBackground() {
        inBackground.forEach(Child::end);
        inBackground.clear();
    }

    @Override
    public void close() {
        children.close();
    }
}
