package org.mcxbdd.driver;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.mcxbdd.api.Driver;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.input.Printable;

/**
 * What every driver needs: a time limit, errors without secrets, and closing on Ctrl-C. Calls run one at a time on one
 * thread, which is interrupted when time is up. A driver then cleans up, and says in its exception what it was waiting for.
 */
final class Supervised implements Driver {
    /** For a driver to react to an interrupt. It covers the ending of a program that ignores the first signal. */
    private static final Duration REACTION = Child.PATIENCE.plusSeconds(1);

    private static final Duration CLOSING = Duration.ofSeconds(30);

    private final Driver driver;
    private final Duration timeout;
    private final UnaryOperator<String> mask;
    private final Consumer<String> warnings;
    private final ExecutorService worker = Background.executor("mcx-driver");
    private final Thread onExit = new Thread(this::shutDown, "mcx-driver-exit");

    private Supervised(Driver driver, Duration timeout, UnaryOperator<String> mask, Consumer<String> warnings) {
        this.driver = driver;
        this.timeout = timeout;
        this.mask = mask;
        this.warnings = warnings;
    }

    static Driver start(Driver driver, Duration timeout, UnaryOperator<String> mask, Consumer<String> warnings) {
        Supervised supervised = new Supervised(driver, timeout, mask, warnings);
        Runtime.getRuntime().addShutdownHook(supervised.onExit);
        return supervised;
    }

    @Override
    public void perform(UserRequest action) throws DriverException {
        call("The action " + action.name(), () -> {
            driver.perform(action);
            return action;
        });
    }

    @Override
    public Optional<Boolean> ask(UserRequest question) throws DriverException {
        return call(
                "The question " + question.name(),
                () -> Objects.requireNonNull(driver.ask(question), "the driver's answer is null"));
    }

    private <T> T call(String subject, Callable<T> work) throws DriverException {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Future<?> task;
        try {
            task = worker.submit(() -> Background.complete(outcome, work));
        } catch (RejectedExecutionException e) {
            throw new DriverException(subject + " came after the driver was closed", e);
        }
        try {
            return outcome.get(timeout.toMillis(), MILLISECONDS);
        } catch (ExecutionException e) {
            throw new DriverException(subject + " failed: " + cause(e));
        } catch (TimeoutException e) {
            task.cancel(true);
            String limit = timeout.toMillis() % 1000 == 0 ? timeout.toSeconds() + " s" : timeout.toMillis() + " ms";
            throw new DriverException(
                    subject + " took longer than " + limit + " (client.driver.timeout)" + lastWords(outcome));
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new DriverException(subject + " was interrupted", e);
        }
    }

    private String lastWords(Future<?> outcome) {
        try {
            outcome.get(REACTION.toMillis(), MILLISECONDS);
            return "";
        } catch (ExecutionException e) {
            return ": " + cause(e);
        } catch (TimeoutException e) {
            return ", and the driver does not react to an interrupt";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }

    /** The cause goes into the text and is not chained, since its own message may hold a secret. */
    private String cause(ExecutionException failure) {
        Throwable cause = failure.getCause();
        return Printable.of(
                mask.apply(String.valueOf(cause instanceof DriverException own ? own.getMessage() : cause)));
    }

    @Override
    public void close() {
        shutDown();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running or has run, and finds nothing left to do.
        }
    }

    /** Synchronised, so that the JVM does not exit while another thread is still ending programs. */
    private synchronized void shutDown() {
        if (worker.isShutdown()) {
            return;
        }
        worker.shutdownNow();
        Background.await(worker::isTerminated, REACTION);
        Future<?> closing = Background.start("mcx-driver-close", () -> {
            try {
                driver.close();
            } catch (RuntimeException e) {
                warnings.accept("The driver failed to close: " + Excerpt.of(e.toString()));
            }
            return driver;
        });
        if (!Background.await(closing::isDone, CLOSING)) {
            warnings.accept("The driver did not close within " + CLOSING.toSeconds() + " s");
        }
    }
}
