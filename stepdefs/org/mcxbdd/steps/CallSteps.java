package org.mcxbdd.steps;

import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.Map;
import org.mcxbdd.driver.Action;
import org.mcxbdd.run.bench.User;

/** What the user does in sessions and calls. */
@Help("The user, in sessions and calls")
public final class CallSteps {
    private final User user;

    public CallSteps(User user) {
        this.user = user;
    }

    @Help("Action `open-session`.")
    @When("the user opens a pre-established session")
    public void opensSession() {
        user.act(Action.OPEN_SESSION, Map.of());
    }

    @Help("Action `modify-session`: asks for an implicit floor request.")
    @When("the user modifies the pre-established session")
    public void modifiesSession() {
        user.act(Action.MODIFY_SESSION, Map.of());
    }

    @Help("Action `close-session`.")
    @When("the user closes the pre-established session")
    public void closesSession() {
        user.act(Action.CLOSE_SESSION, Map.of());
    }

    @Help("Action `start-sds-session`, over the pre-established session.")
    @When("the user starts an SDS session with {User}")
    public void startsSdsSession(String other) {
        user.act(Action.START_SDS_SESSION, Map.of("user", other));
    }

    @Help("Action `send-session-sds`.")
    @When("the user sends the text {string} in the session, asking for a {Disposition} report")
    public void sendsText(String text, String disposition) {
        user.act(Action.SEND_SESSION_SDS, Map.of("text", text, "disposition", disposition));
    }

    @Help("Action `start-call`. By default an on-demand call with automatic commencement and no implicit request.")
    @When("the user calls {Party}{Options}")
    public void calls(Placeholders.Party called, Map<String, String> options) {
        Map<String, String> parameters = new HashMap<>(options);
        parameters.put(called.kind(), called.uri());
        user.act(Action.START_CALL, parameters);
    }

    @Help("Action `answer-call`.")
    @When("the user answers the call")
    public void answers() {
        user.act(Action.ANSWER_CALL, Map.of());
    }

    @Help("Action `hang-up`.")
    @When("the user hangs up")
    public void hangsUp() {
        user.act(Action.HANG_UP, Map.of());
    }

    @Help("Action `leave-call`, which keeps the pre-established session.")
    @When("the user leaves the call")
    public void leaves() {
        user.act(Action.LEAVE_CALL, Map.of());
    }

    @Help("Action `upgrade-call`.")
    @When("the user upgrades the call to {Priority} call, with an implicit request")
    public void upgradesAndRequests(String priority) {
        user.act(Action.UPGRADE_CALL, Map.of("priority", priority, "floor", "implicit"));
    }

    @Help("Action `upgrade-call`.")
    @When("the user upgrades the call to {Priority} call, without an implicit request")
    public void upgrades(String priority) {
        user.act(Action.UPGRADE_CALL, Map.of("priority", priority, "floor", "explicit"));
    }

    @Help("Action `downgrade-call`.")
    @When("the user downgrades the call from {Priority} call")
    public void downgrades(String priority) {
        user.act(Action.DOWNGRADE_CALL, Map.of("priority", priority));
    }

    @Help("Action `request-floor`: presses the button.")
    @When("the user requests the floor")
    public void requestsFloor() {
        user.act(Action.REQUEST_FLOOR, Map.of());
    }

    @Help("Action `release-floor`, which also cancels a queued request.")
    @When("the user releases the floor")
    public void releasesFloor() {
        user.act(Action.RELEASE_FLOOR, Map.of());
    }

    @Help("Action `ask-queue-position`.")
    @When("the user asks for the queue position")
    public void asksQueuePosition() {
        user.act(Action.ASK_QUEUE_POSITION, Map.of());
    }
}
