package org.mcxbdd.run.bench;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.script.Condition;
import org.mcxbdd.run.script.Guard;
import org.mcxbdd.run.script.Script;
import org.mcxbdd.server.Sender;

/** One scenario from the opening of its ports to its verdict. Cucumber tells it when each step begins and ends. */
public final class Trial {
    private final Laboratory laboratory;
    private final Script script;
    private final StepLog log;
    private final Bench bench;
    private final Strays strays;
    private final User user;
    private final Waits waits;
    private final Ue ue;
    private Verdict verdict = Verdict.PASS;
    private @Nullable String reason;

    /** What came of it. */
    public record Outcome(Verdict verdict, @Nullable String reason, long waitedMs, List<Event> events) {}

    /**
     * Opens the ports.
     *
     * @param onWait called when the scenario begins to wait for time to pass
     */
    public Trial(
            Laboratory laboratory,
            Script script,
            StepLog log,
            Map<String, String> switchOnParameters,
            Runnable onWait) {
        this.laboratory = laboratory;
        this.script = script;
        this.log = log;
        bench = new Bench(laboratory, laboratory.open(script.service(), script.startsRegistered()), script, log);
        strays = new Strays(bench);
        user = new User(bench, strays, switchOnParameters);
        waits = new Waits(bench, user, strays, onWait);
        ue = new Ue(bench, user);
    }

    /** What a step class can ask for in its constructor. */
    public List<Object> collaborators() {
        return List.of(
                bench, user, waits, ue, new Server(bench, strays), new Coverage(bench), new OwnSteps(bench, ue, user));
    }

    public String serverAddress() {
        return bench.server().address();
    }

    /** Begins a step, and says whether it is to be carried out. */
    public boolean enter(int leaf) {
        if (verdict != Verdict.PASS || !log.enter(leaf, this::allows)) {
            return false;
        }
        bench.journal().enter(log.number());
        bench.inbox().setInPreamble(log.step().preamble());
        return true;
    }

    /** Ends a step that was carried out. */
    public void leave(@Nullable Throwable failure) {
        log.leave();
        if (failure != null) {
            stop(failure);
        }
    }

    /** A hook of the team's has failed. */
    public void hookFailed(Throwable failure) {
        verdict = Verdict.ERROR;
        reason = "A hook failed: " + trace(failure);
    }

    public void note(String text) {
        bench.journal().note(text);
    }

    private boolean allows(Guard guard) {
        boolean holds = guard.isIcs()
                ? bench.environment().ics().holds(guard.subject())
                : holds(Condition.withPhrase(guard.subject()).orElseThrow());
        return holds != guard.unless();
    }

    private boolean holds(Condition condition) {
        Sender sender = bench.server().sender();
        return switch (condition) {
            case RELIABLE_PROVISIONAL -> sender.isProvisionalReliable();
            case IMPLICIT_REQUEST_NOTED -> sender.isImplicitRequestNoted();
            case ACKNOWLEDGEMENT_ASKED -> sender.isAcknowledgementAsked();
            case ACK_DUE -> sender.isAckDue();
            case AUTHENTICATED -> bench.environment().security().sip() != Environment.SipSecurity.NONE;
            case ALREADY_ON -> bench.testbed().switchedOn != null;
            case ALREADY_REGISTERED -> bench.testbed().registered;
            case ALREADY_AUTHORISED -> bench.testbed().authorised.contains(bench.service());
            case ACTS_BY_ITSELF -> bench.actsByItself();
            case OPTION_TAKEN -> log.lastOptionalStepRan();
            case GROUP_KEY_WATCHED -> sender.isGroupKeyWatched() && !awaitsItsStep("a SIP SUBSCRIBE to the group key");
        };
    }

    /** What the server has answered by itself counts only once a step has judged it. */
    private boolean awaitsItsStep(String message) {
        Expected expected = Expected.of(message);
        return bench.inbox().waiting().stream().anyMatch(arrival -> expected.fits(arrival, bench));
    }

    private void stop(Throwable failure) {
        if (failure instanceof Stop stop) {
            verdict = stop.verdict();
            reason = stop.getMessage();
        } else if (failure instanceof AssertionError) {
            verdict = Verdict.FAIL;
            reason = String.valueOf(failure.getMessage()).strip();
        } else {
            verdict = Verdict.ERROR;
            reason = failure instanceof InputException ? failure.getMessage() : trace(failure);
        }
        if (verdict == Verdict.FAIL && log.step().preamble()) {
            verdict = Verdict.INCONC;
        }
        log.stop(verdict, reason);
    }

    private static String trace(Throwable failure) {
        StringWriter text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        return text.toString().strip();
    }

    /** Judges what is left over, and leaves the UE and the ports ready for the next scenario. */
    public Outcome finish() {
        if (verdict == Verdict.PASS && log.hasBegun()) {
            try {
                user.finishAction();
                bench.await(() -> false, System.nanoTime());
                strays.refuseLeftOvers();
            } catch (RuntimeException e) {
                stop(e);
            }
        }
        if (verdict == Verdict.PASS && !bench.hasCheckedUe()) {
            verdict = Verdict.ERROR;
            reason = "No step after the Given steps checks the UE, so the scenario could never fail.";
        }
        bench.journal().enter(Event.NO_STEP);
        tidyUp();
        return new Outcome(verdict, reason, waits.waitedMs(), bench.journal().events());
    }

    private void tidyUp() {
        Testbed testbed = bench.testbed();
        Environment environment = bench.environment();
        boolean staysOn = environment.client().restart() == Environment.Restart.ONCE
                && script.startsRegistered()
                && (testbed.registered || environment.preamble() == Environment.Preamble.NONE);
        bench.server().takeIgnored().ifPresent(bench.journal()::note);
        try {
            if (staysOn || verdict != Verdict.PASS) {
                bench.server().closeDialogs();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            note("The open dialogs could not be closed: " + e);
        }
        user.abandonAction();
        if (staysOn) {
            bench.server().fallSilent();
            laboratory.keep(testbed);
        } else {
            laboratory.dismantle(testbed, bench.journal()::add);
        }
    }
}
