package org.mcxbdd.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import org.mcxbdd.input.InputException;

/**
 * The steps that stand for other steps. A run expands them before it starts; they are defined here so that an editor
 * finds them, and so that a plain Cucumber runner says why it cannot run them.
 */
@Help("Scenarios")
@SuppressWarnings("DoNotCallSuggester")
public final class ScenarioSteps {
    @Help("Switches the UE on, runs the environment's preamble and releases the connection. It fixes the service.")
    @Given("a registered {word} client, idle on Cell 1")
    public void registered(String service) {
        throw notExpanded();
    }

    @Help("Fixes the service and runs no preamble. Steps then answer registration and service settings.")
    @Given("a(n) {word} client that is switched off")
    public void switchedOff(String service) {
        throw notExpanded();
    }

    @Help("A state.")
    @Given("the client is subscribed to its affiliation status")
    @Given("the client is affiliated to group A")
    @Given("the client is subscribed to its functional alias status")
    @Given("the client has an active functional alias")
    @Given("the client has a pre-established session")
    @Given("the client is in an SDS session")
    @Given("the client is in a group call")
    @Given("the client is in a group call in which user B has the floor")
    @Given("the client has the floor in a group call")
    @Given("the client is in a group call over a pre-established session")
    public void state() {
        throw notExpanded();
    }

    @Help("Runs the labelled steps of a procedure. A variant's name may follow the number, in brackets.")
    @When("procedure {} takes place")
    public void procedure(String name) {
        throw notExpanded();
    }

    @Help("With rows `step | element | value` that change the messages of its steps.")
    @When("procedure {} takes place with:")
    public void procedure(String name, DataTable changes) {
        throw notExpanded();
    }

    @Help("Runs some of a procedure's steps. It can take the same table.")
    @When("steps {word} to {word} of procedure {word} take place( with:)")
    public void someSteps(String first, String last, String name) {
        throw notExpanded();
    }

    @Help("Gives any step the label of its row in the specification's table.")
    @When("step {word}: {}")
    public void labelled(String label, String step) {
        throw notExpanded();
    }

    private static InputException notExpanded() {
        return new InputException("this step stands for others, and only mcx-bdd expands it: use \"mcx-bdd run\","
                + " or a test class with @McxFeatures.");
    }
}
