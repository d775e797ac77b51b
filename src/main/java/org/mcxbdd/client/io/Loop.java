package org.mcxbdd.client.io;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.EventLoop;
import io.netty.channel.SingleThreadIoEventLoop;
import io.netty.channel.nio.NioIoHandler;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** The one thread on which a client's actions, messages and timers run, so that its state needs no lock. */
public final class Loop {
    private final EventLoop thread =
            new SingleThreadIoEventLoop(null, (ThreadFactory) Loop::newThread, NioIoHandler.newFactory());
    private @Nullable RuntimeException fault;
    private Runnable cleanUp = () -> {};
    private boolean closed;

    /** A task that has not run yet. */
    public interface Timer {
        void cancel();
    }

    private static Thread newThread(Runnable task) {
        Thread created = new Thread(task, "reference-client");
        created.setDaemon(true);
        return created;
    }

    public boolean isCurrent() {
        return thread.inEventLoop();
    }

    /** Hands over an event from any thread. After {@link #close} it is dropped. */
    public void post(Runnable event) {
        try {
            thread.execute(() -> guard(event));
        } catch (RejectedExecutionException switchedOff) {
            // The reader of a socket may still deliver what it had read when the client was switched off.
        }
    }

    public Timer after(Duration delay, Runnable event) {
        Future<?> task = thread.schedule(() -> guard(event), delay.toMillis(), MILLISECONDS);
        return () -> task.cancel(false);
    }

    public Timer repeat(Duration delay, Duration period, Runnable event) {
        Future<?> task =
                thread.scheduleWithFixedDelay(() -> guard(event), delay.toMillis(), period.toMillis(), MILLISECONDS);
        return () -> task.cancel(false);
    }

    /** Runs an event's handler. Nobody waits for an event, so a failure is kept for the next {@link #call}. */
    public void guard(Runnable event) {
        try {
            if (!closed) {
                event.run();
            }
        } catch (RuntimeException e) {

            fault = fault == null ? e : fault;
        }
    }

    /** Runs a task from another thread and waits for its result. What it throws comes out here. */
    public <T> T call(Callable<T> task) throws InterruptedException {
        try {
            return thread.submit(() -> {
                        reportFault();
                        return task.call();
                    })
                    .get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new ClientException("it failed", e);
        } catch (RejectedExecutionException e) {
            throw new ClientException("it is switched off");
        }
    }

    private void reportFault() {
        RuntimeException earlier = fault;
        fault = null;
        if (earlier != null) {
            throw new ClientException("something has failed before", earlier);
        }
    }

    /** Registers a channel from the loop's own thread, which takes effect at once. */
    @SuppressWarnings("FutureReturnValueIgnored") // Netty closes a channel that it cannot register.
    void register(Channel channel, ChannelHandler handler) {
        // A pooled allocator would set up an arena and caches for each short-lived thread.
        channel.config().setAllocator(UnpooledByteBufAllocator.DEFAULT);
        channel.pipeline().addLast(handler);
        thread.register(channel);
    }

    /** Says, from the loop's own thread, what else must be freed at the end. */
    public void onClose(Runnable task) {
        cleanUp = task;
    }

    /** Closes every registered channel and waits for the thread to end. */
    public void close() {
        post(() -> {
            closed = true;
            cleanUp.run();
        });
        thread.shutdownGracefully(0, 0, MILLISECONDS).awaitUninterruptibly();
    }
}
