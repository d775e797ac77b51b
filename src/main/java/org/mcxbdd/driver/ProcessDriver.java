package org.mcxbdd.driver;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.DriverSettings.Entry;

/** Writes one line a request to a long-lived program, and reads the answers to questions from its output. */
final class ProcessDriver implements Driver {
    private static final Pattern ENDS_A_LINE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\\t]]");

    /**
     * The program, and the questions that it has yet to answer. One that timed out stays in the queue, so that its late
     * answer is not taken for that of the next.
     */
    private record Running(Child child, Queue<CompletableFuture<Boolean>> open) {}

    private final DriverSettings.LongLived settings;
    private final Placeholders placeholders;
    private final Children children;
    private volatile @Nullable Running running;

    ProcessDriver(DriverSettings.LongLived settings, Placeholders placeholders, Children children) {
        this.settings = settings;
        this.placeholders = placeholders;
        this.children = children;
    }

    @Override
    public void perform(UserRequest action) throws DriverException {
        UnaryOperator<String> filler = placeholders.of(action, false);
        Optional<Entry> entry = Lookup.entry(settings.entries(), action);
        Running current = running;
        boolean alive = current != null && current.child().isAlive();
        boolean switchOff = Lookup.is(action, Action.SWITCH_OFF);
        if (Lookup.is(action, Action.SWITCH_ON)
                && current != null
                && !(alive && current.open().isEmpty())) {
            stop();
        }
        try {
            if (alive || !switchOff) {
                Child child = program(filler).child();
                if (entry.isPresent()) {
                    child.writeLine(line(entry.get(), filler));
                }
            }
        } finally {
            if (switchOff && settings.until() == DriverSettings.Until.SWITCH_OFF) {
                stop();
            }
        }
    }

    @Override
    public Optional<Boolean> ask(UserRequest question) throws DriverException {
        Optional<Entry> entry = settings.entries().question(question.name());
        if (entry.isEmpty()) {
            return Optional.empty();
        }
        UnaryOperator<String> filler = placeholders.of(question, true);
        String line = line(entry.get(), filler);
        Running program = program(filler);
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        program.open().add(answer);
        program.child().writeLine(line);
        try {
            CompletableFuture.anyOf(answer, program.child().outputEnd()).get();
            if (!answer.isDone()) {
                throw new DriverException(program.child().describeExit());
            }
            return Optional.of(answer.get());
        } catch (ExecutionException e) {
            throw new DriverException(program.child().describeExit(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DriverException(program.child().describe("has printed no answer"), e);
        }
    }

    private static String line(Entry entry, UnaryOperator<String> filler) throws DriverException {
        String line = filler.apply(entry.words().get(0));
        if (ENDS_A_LINE.matcher(line).find()) {
            throw new DriverException(
                    "a value holds a line break or another control character, and so cannot go into one"
                            + " line. Use {json}, or a filter such as {text:url}");
        }
        return line;
    }

    private Running program(UnaryOperator<String> filler) throws DriverException {
        Running current = running;
        if (current == null) {
            Queue<CompletableFuture<Boolean>> open = new ConcurrentLinkedQueue<>();
            Child child = children.start(
                    settings.program().words().stream().map(filler).toList(), line -> hear(line.strip(), open));
            children.warnIfItFails(child);
            current = new Running(child, open);
            running = current;
        }
        return current;
    }

    /** "No" is tried first, since its words often hold those of "yes". */
    private void hear(String line, Queue<CompletableFuture<Boolean>> open) {
        boolean no = settings.no().matcher(line).find();
        if (no || settings.yes().matcher(line).find()) {
            Optional.ofNullable(open.poll()).ifPresent(answer -> answer.complete(!no));
        }
    }

    private void stop() {
        Running current = running;
        running = null;
        if (current != null) {
            current.child().finish();
        }
    }

    @Override
    public void close() {
        stop();
        children.close();
    }
}
