package org.mcxbdd.run.bench;

import java.util.EnumSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mcxbdd.driver.Action;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Journal;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.script.Names;
import org.mcxbdd.run.script.Script;
import org.mcxbdd.server.Breakdown;
import org.mcxbdd.server.Inbox;
import org.mcxbdd.server.McxServer;

/** What one scenario's steps share. Only the scenario's own thread uses it. */
public final class Bench {
    private final Laboratory laboratory;
    private final Testbed testbed;
    private final Service service;
    private final Journal journal;
    private final StepLog log;
    private final Names names;
    private boolean checkedUe;

    Bench(Laboratory laboratory, Testbed testbed, Script script, StepLog log) {
        this.laboratory = laboratory;
        this.testbed = testbed;
        this.service = script.service();
        this.journal = testbed.server.begin(service, script.startsRegistered());
        this.log = log;
        this.names = new Names(laboratory.environment().ixit(), service);
    }

    /** The value of an identity for the scenario's service. */
    public String identity(Identity identity) {
        return environment().ixit().get(identity, service);
    }

    Laboratory laboratory() {
        return laboratory;
    }

    Environment environment() {
        return laboratory.environment();
    }

    Testbed testbed() {
        return testbed;
    }

    McxServer server() {
        return testbed.server;
    }

    Inbox inbox() {
        return testbed.server.inbox();
    }

    Service service() {
        return service;
    }

    Journal journal() {
        return journal;
    }

    StepLog log() {
        return log;
    }

    Names names() {
        return names;
    }

    /** Whether the driver leaves every action but switching on and off to the client. */
    boolean actsByItself() {
        return EnumSet.complementOf(EnumSet.of(Action.SWITCH_ON, Action.SWITCH_OFF)).stream()
                .map(Action::id)
                .noneMatch(environment().client().driver()::delivers);
    }

    /** The step that runs has looked at what the UE does. */
    void checkedUe() {
        checkedUe |= !log.step().preamble();
    }

    boolean hasCheckedUe() {
        return checkedUe;
    }

    /** Puts checks on the step that runs, and ends the scenario there if one of them fails. */
    void report(List<Check> checks) {
        log.add(checks);
        if (checks.stream().anyMatch(Check::fails)) {
            throw new Stop(Verdict.FAIL, null);
        }
    }

    /** The check, waived if it is a finding that the environment accepts. */
    Check waivable(Check check) {
        return environment()
                .waiverOf(check.rule())
                .filter(waiver -> check.finding())
                .map(waiver -> check.waived(waiver.reason()))
                .orElse(check);
    }

    /** Waits until the condition holds or {@link System#nanoTime()} reaches the deadline, and says which. */
    boolean await(BooleanSupplier condition, long deadline) {
        try {
            boolean holds = inbox().await(condition, deadline);
            stopIfBrokenDown();
            return holds;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Stop(Verdict.ERROR, "The run was interrupted.");
        }
    }

    void stopIfBrokenDown() {
        Breakdown breakdown = inbox().breakdown().orElse(null);
        if (breakdown instanceof Breakdown.Limit limit) {
            report(List.of(
                    ProcedureRule.LIMIT.broken(limit.what(), "at most " + limit.most() + " in one scenario", "more")));
        } else if (breakdown instanceof Breakdown.Defect defect) {
            throw new IllegalStateException("The simulator failed on a message from the UE", defect.cause());
        }
    }
}
