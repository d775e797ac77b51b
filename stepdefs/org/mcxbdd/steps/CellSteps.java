package org.mcxbdd.steps;

import io.cucumber.java.en.When;
import java.time.Duration;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.run.bench.Coverage;
import org.mcxbdd.run.bench.Waits;

/** The cell. */
@Help("The cell")
public final class CellSteps {
    private final Coverage cell;
    private final Waits waits;

    public CellSteps(Coverage cell, Waits waits) {
        this.cell = cell;
        this.waits = waits;
    }

    @Help("The service request of clause 5.4.3. Skipped for a UE that is connected.")
    @When("the UE connects to the cell if it is idle")
    public void connects() {
        cell.connectIfIdle(Direction.FROM_UE);
    }

    @Help("The paging of clause 5.4.4. Skipped for a UE that is connected.")
    @When("the cell pages the UE if it is idle")
    public void pages() {
        cell.connectIfIdle(Direction.TO_UE);
    }

    @Help("Deactivates the dedicated bearers that no session needs, and releases the RRC connection.")
    @When("the cell releases the connection")
    public void releases() {
        cell.release();
    }

    @Help("The same after a fixed wait, in which a message from the UE is unexpected. `timers.scale` applies.")
    @When("the cell releases the connection after {Time}")
    public void releases(Duration time) {
        waits.fixed(time);
        cell.release();
    }

    @Help("The next steps run meanwhile. Datagrams are lost, and a connection's bytes come late.")
    @When("the cell loses coverage for {Time}")
    public void losesCoverage(Duration time) {
        cell.lose(time);
    }
}
