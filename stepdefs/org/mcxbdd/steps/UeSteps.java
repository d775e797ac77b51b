package org.mcxbdd.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.time.Duration;
import org.mcxbdd.run.bench.Expected;
import org.mcxbdd.run.bench.Ue;
import org.mcxbdd.run.bench.Waits;
import org.mcxbdd.run.script.Contents;
import org.mcxbdd.server.Status;

/** What the UE must show. */
@Help("The UE")
public final class UeSteps {
    private final Ue ue;
    private final Waits waits;

    public UeSteps(Ue ue, Waits waits) {
        this.ue = ue;
        this.waits = waits;
    }

    @Help("Waits `timers.message` for it, then applies its default table and what follows from the user's last action.")
    @Then("the UE sends {Expected}")
    public void sends(Expected message) {
        ue.sends(message, Contents.NONE, null);
    }

    @Help("With rows that replace the default rules on their elements.")
    @Then("the UE sends {Expected} with:")
    public void sends(Expected message, DataTable table) {
        ue.sends(message, Placeholders.contents(table), null);
    }

    @Help("With a time limit of its own, from when the step begins.")
    @Then("the UE sends {Expected} within {Time}")
    public void sends(Expected message, Duration time) {
        ue.sends(message, Contents.NONE, time);
    }

    @Help("With both a time limit and rows.")
    @Then("the UE sends {Expected} within {Time} with:")
    public void sends(Expected message, Duration time, DataTable table) {
        ue.sends(message, Placeholders.contents(table), time);
    }

    @Help("Judges this request if it comes first, and is skipped if another of its protocol does.")
    @Then("the UE may send {Expected}")
    public void maySend(Expected message) {
        ue.maySend(message, null);
    }

    @Help("Judges this request if it comes in this time, and is skipped if not.")
    @Then("the UE may send {Expected} within {Time}")
    public void maySend(Expected message, Duration time) {
        ue.maySend(message, time);
    }

    @Help("Waits for the response to the server's last SIP request, and applies its default table.")
    @Then("the UE answers {Status}")
    public void answers(Status status) {
        ue.answers(status, Contents.NONE, null);
    }

    @Help("With rows that replace the default rules on their elements.")
    @Then("the UE answers {Status} with:")
    public void answers(Status status, DataTable table) {
        ue.answers(status, Placeholders.contents(table), null);
    }

    @Help("With a time limit of its own, from when the step begins.")
    @Then("the UE answers {Status} within {Time}")
    public void answers(Status status, Duration time) {
        ue.answers(status, Contents.NONE, time);
    }

    @Help("With both a time limit and rows.")
    @Then("the UE answers {Status} within {Time} with:")
    public void answers(Status status, Duration time, DataTable table) {
        ue.answers(status, Placeholders.contents(table), time);
    }

    @Help("Judges this provisional response if it comes first, and is skipped if another does.")
    @Then("the UE may answer {Status}")
    public void mayAnswer(Status status) {
        ue.mayAnswer(status, null);
    }

    @Help("The same, but skipped too once this time has passed since the request.")
    @Then("the UE may answer {Status} within {Time}")
    public void mayAnswer(Status status, Duration time) {
        ue.mayAnswer(status, time);
    }

    @Help("Waits for the response to the server's last MSRP SEND.")
    @Then("the UE answers MSRP {int}")
    public void answersMsrp(int status) {
        ue.answersMsrp(status);
    }

    @Help("Any message but background traffic and retransmissions fails. `timers.scale` does not apply.")
    @Then("the UE sends nothing for {Time}")
    public void sendsNothing(Duration time) {
        waits.forSilence(time);
    }

    @Help("Keeps an element of the UE's last message. A later table names it as `remembered NAME`.")
    @Then("its {word} is remembered as {string}")
    public void remembers(String element, String name) {
        ue.remember(element, name);
    }
}
