package org.mcxbdd.steps;

import io.cucumber.java.en.When;
import java.util.Map;
import org.mcxbdd.driver.Action;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.run.bench.Bench;
import org.mcxbdd.run.bench.User;

/** What the user does outside calls. */
@Help("The user")
public final class UserSteps {
    private final User user;
    private final Bench bench;
    private final String self;
    private final String group;
    private final Map<String, String> alias;

    public UserSteps(User user, Bench bench) {
        this.user = user;
        this.bench = bench;
        this.self = bench.identity(Identity.USER_A);
        this.group = bench.identity(Identity.GROUP_A);
        this.alias = Map.of("alias", bench.identity(Identity.ALIAS_A));
    }

    @Help("Action `switch-on`.")
    @When("the user switches the UE on")
    public void switchesOn() {
        user.switchOn();
    }

    @Help("Action `log-in`, with the user name and the password of the IXIT.")
    @When("the user logs in")
    public void logsIn() {
        user.logIn();
    }

    @Help("Action `change-remote-group`.")
    @When("the user asks to change the selected group of {User} to group A")
    public void changesRemoteGroup(String target) {
        user.act(Action.CHANGE_REMOTE_GROUP, Map.of("user", target, "group", group));
    }

    @Help("Action `raise-alert`.")
    @When("the user raises an emergency alert in group A")
    public void raisesAlert() {
        user.act(Action.RAISE_ALERT, Map.of("group", group));
    }

    @Help("Action `subscribe-affiliation`.")
    @When("the user asks for the affiliation status of {User}")
    public void subscribesToAffiliation(String target) {
        user.act(Action.SUBSCRIBE_AFFILIATION, Map.of("user", target));
    }

    @Help("Action `unsubscribe-affiliation`.")
    @When("the user stops following the affiliation status of {User}")
    public void unsubscribesFromAffiliation(String target) {
        user.act(Action.UNSUBSCRIBE_AFFILIATION, Map.of("user", target));
    }

    @Help("Action `affiliate`.")
    @When("the user affiliates to group A")
    public void affiliates() {
        user.act(Action.AFFILIATE, Map.of("user", self, "group", group));
    }

    @Help("Action `affiliate`, by PUBLISH.")
    @When("the user affiliates user B to group A in mandatory mode")
    public void affiliatesOther() {
        user.act(
                Action.AFFILIATE, Map.of("user", bench.identity(Identity.USER_B), "group", group, "mode", "mandatory"));
    }

    @Help("Action `affiliate`, by a MESSAGE that asks the other user.")
    @When("the user affiliates user B to group A in negotiated mode")
    public void asksOtherToAffiliate() {
        user.act(
                Action.AFFILIATE,
                Map.of("user", bench.identity(Identity.USER_B), "group", group, "mode", "negotiated"));
    }

    @Help("Action `deaffiliate`.")
    @When("the user de-affiliates from group A")
    public void deaffiliates() {
        deaffiliates(self);
    }

    @Help("Action `deaffiliate`.")
    @When("the user de-affiliates {User} from group A")
    public void deaffiliates(String target) {
        user.act(Action.DEAFFILIATE, Map.of("user", target, "group", group));
    }

    @Help("Action `accept-affiliation`.")
    @When("the user accepts the affiliation to group A")
    public void acceptsAffiliation() {
        user.act(Action.ACCEPT_AFFILIATION, Map.of("group", group));
    }

    @Help("Action `subscribe-alias`.")
    @When("the user asks for the functional alias status")
    public void subscribesToAlias() {
        user.act(Action.SUBSCRIBE_ALIAS, alias);
    }

    @Help("Action `unsubscribe-alias`.")
    @When("the user stops following the functional alias status")
    public void unsubscribesFromAlias() {
        user.act(Action.UNSUBSCRIBE_ALIAS, alias);
    }

    @Help("Action `activate-alias`.")
    @When("the user activates the functional alias")
    public void activatesAlias() {
        user.act(Action.ACTIVATE_ALIAS, alias);
    }

    @Help("Action `deactivate-alias`.")
    @When("the user deactivates the functional alias")
    public void deactivatesAlias() {
        user.act(Action.DEACTIVATE_ALIAS, alias);
    }

    @Help("Action `send-sds`.")
    @When("the user sends the text {string} to {Party}, asking for a {Disposition} report")
    public void sendsText(String text, Placeholders.Party to, String disposition) {
        user.act(Action.SEND_SDS, Map.of(to.kind(), to.uri(), "text", text, "disposition", disposition));
    }

    @Help("Action `send-file`, with a URL below `tsc_MCData_MSF_URI`.")
    @When("the user sends a file to {Party}")
    public void sendsFile(Placeholders.Party to) {
        user.act(
                Action.SEND_FILE,
                Map.of(to.kind(), to.uri(), "url", bench.identity(Identity.MEDIA_STORAGE) + "/file-1"));
    }
}
