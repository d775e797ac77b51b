package org.mcxbdd.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.time.Duration;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.run.bench.Server;
import org.mcxbdd.run.bench.Waits;
import org.mcxbdd.run.script.Contents;
import org.mcxbdd.server.Outgoing;
import org.mcxbdd.server.Status;

/** The MCX server. */
@Help("The server")
public final class ServerSteps {
    private final Server server;
    private final Waits waits;

    public ServerSteps(Server server, Waits waits) {
        this.server = server;
        this.waits = waits;
    }

    @Help("Answers the last SIP request that a step took, by the default table for that answer.")
    @When("the server answers {Status}")
    public void answers(Status status) {
        server.answer(status, Contents.NONE);
    }

    @Help("With rows that set or remove elements.")
    @When("the server answers {Status} with:")
    public void answers(Status status, DataTable table) {
        server.answer(status, Placeholders.contents(table));
    }

    @Help("Answers late. Retransmissions are absorbed meanwhile.")
    @When("the server answers {Status} after {Time}")
    public void answers(Status status, Duration time) {
        waits.delay(time);
        server.answer(status, Contents.NONE);
    }

    @Help("Leaves the request without an answer, and absorbs its retransmissions.")
    @When("the server never answers")
    public void neverAnswers() {
        server.neverAnswer();
    }

    @Help(
            "The HTTP servers answer by themselves. This shows the answer to the last request that a step took, and fails if it is another.")
    @When("the server answers HTTP {int}")
    public void answersHttp(int status) {
        server.answerHttp(status);
    }

    @Help(
            "For a client that starts switched off: registration, settings and document subscriptions are answered as they come, as in a preamble.")
    @Given("the server answers by itself what brings the client into service")
    public void servesEntry() {
        server.serveEntry();
    }

    @Help("Changes the document and the keys of group A. It tells the UE nothing.")
    @When("the network forms a temporary group")
    public void formsTemporaryGroup() {
        server.setTemporaryGroup(true);
    }

    @Help("Changes them back.")
    @When("the network tears down a temporary group")
    public void tearsDownTemporaryGroup() {
        server.setTemporaryGroup(false);
    }

    @Help("Answers the last MSRP SEND that a step took.")
    @When("the server answers MSRP {int}")
    public void answersMsrp(int status) {
        server.answerMsrp(status);
    }

    @Help("Sends a request by its default table. A NOTIFY reports on the last subscription or change.")
    @When("the server sends {Request}")
    public void sends(Outgoing message) {
        server.send(message, Contents.NONE);
    }

    @Help("With rows that set or remove elements.")
    @When("the server sends {Request} with:")
    public void sends(Outgoing message, DataTable table) {
        server.send(message, Placeholders.contents(table));
    }

    @Help("Sends a media control message to the port in the UE's SDP.")
    @When("the server sends {Control}")
    public void sends(ControlType message) {
        server.send(message, Contents.NONE);
    }

    @Help("With rows that set or remove fields.")
    @When("the server sends {Control} with:")
    public void sends(ControlType message, DataTable table) {
        server.send(message, Placeholders.contents(table));
    }

    @Help("A fixed wait, in which a message from the UE is unexpected. `timers.scale` applies.")
    @When("the server waits {Time}")
    public void waits(Duration time) {
        waits.fixed(time);
    }

    @Help("Ends when the connection does, and decides nothing. `timers.scale` applies.")
    @When("the server waits up to {Time} for the UE to close its MSRP connection")
    public void waitsForMsrp(Duration time) {
        waits.forMsrpToClose(time);
    }
}
