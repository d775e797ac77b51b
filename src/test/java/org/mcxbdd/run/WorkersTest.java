package org.mcxbdd.run;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.testing.Records;

class WorkersTest {
    private static final ScenarioRecord RECORD = Records.all().get(0);
    private static final Plan PLAN = new Plan.Excluded(Rig.shippedScenarios().get(0), "none");

    private final AtomicInteger atWork = new AtomicInteger();
    private final AtomicInteger mostAtWork = new AtomicInteger();

    @Test
    void scenariosThatWaitAllRunSideBySide() throws InterruptedException {
        int count = 100;
        Phaser allWaiting = new Phaser(count);
        finish(count, true, (plan, onWait) -> {
            onWait.run();
            allWaiting.arriveAndAwaitAdvance();
            return RECORD;
        });
        assertEquals(1, allWaiting.getPhase());
    }

    @Test
    void onlyAFewScenariosWorkAtOnceHoweverManyHaveEnded() throws InterruptedException {
        finish(300, true, (plan, onWait) -> {
            work();
            onWait.run();
            onWait.run();
            return RECORD;
        });
        assertThat(mostAtWork.get(), lessThanOrEqualTo(Workers.TURNS));
    }

    @Test
    void withOneClientAScenarioThatWaitsStillHoldsTheNextBack() throws InterruptedException {
        finish(20, false, (plan, onWait) -> {
            onWait.run();
            work();
            return RECORD;
        });
        assertEquals(1, mostAtWork.get());
    }

    private void work() {
        mostAtWork.accumulateAndGet(atWork.incrementAndGet(), Math::max);
        LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        atWork.decrementAndGet();
    }

    private static void finish(int count, boolean parallel, Workers.Work work) throws InterruptedException {
        List<Plan> plans = Collections.nCopies(count, PLAN);
        try (Workers workers = new Workers(plans, parallel, true, () -> work)) {
            for (int done = 0; done < count; done++) {
                assertTrue(workers.poll(Duration.ofMinutes(1)).isPresent());
            }
        }
    }
}
