package org.mcxbdd.client.sip;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPStackTimerTask;
import gov.nist.javax.sip.stack.timers.SipTimer;
import java.time.Duration;
import java.util.Properties;
import org.mcxbdd.client.io.Loop;

/**
 * Runs the stack's timers on the client's thread. They therefore never interrupt the handling of a request, and the
 * stack's own 100 Trying, which is due when an INVITE has gone unanswered for 200 ms, is never sent.
 */
final class LoopTimer implements SipTimer {
    private final Loop loop;

    LoopTimer(Loop loop) {
        this.loop = loop;
    }

    @Override
    public boolean schedule(SIPStackTimerTask task, long delay) {
        task.setSipTimerTask(loop.after(Duration.ofMillis(delay), task::runTask));
        return true;
    }

    @Override
    public boolean scheduleWithFixedDelay(SIPStackTimerTask task, long delay, long period) {
        task.setSipTimerTask(loop.repeat(Duration.ofMillis(delay), Duration.ofMillis(period), task::runTask));
        return true;
    }

    @Override
    public boolean cancel(SIPStackTimerTask task) {
        if (task == null || !(task.getSipTimerTask() instanceof Loop.Timer timer)) {
            return false;
        }
        task.cleanUpBeforeCancel();
        timer.cancel();
        return true;
    }

    @Override
    public boolean isStarted() {
        return true;
    }

    @Override
    public void start(SipStackImpl stack, Properties properties) {
        // The loop is running already.
    }

    @Override
    public void stop() {
        // The timers end with the loop.
    }
}
