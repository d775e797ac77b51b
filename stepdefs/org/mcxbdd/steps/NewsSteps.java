package org.mcxbdd.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.Map;
import org.mcxbdd.driver.Question;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.run.bench.Bench;
import org.mcxbdd.run.bench.User;

/** What the UE tells its user. */
@Help("What the user is told")
public final class NewsSteps {
    private final User user;
    private final Bench bench;

    public NewsSteps(User user, Bench bench) {
        this.user = user;
        this.bench = bench;
    }

    /** A question for the driver. */
    public record News(Question question, Map<String, String> parameters) {}

    @Help("`user A` or `user B` `is affiliated to group A` or `is no longer affiliated to group A`; `another user wants"
            + " them affiliated to group A`; `the functional alias is active`; `a call is coming in`; `the call is"
            + " established`; `the floor is` granted, denied or revoked; `the floor request is queued`; `the queue position"
            + " is known`; `the message was delivered`; `the text \"...\" has come`")
    @ParameterType(
            name = "News",
            value = "user [AB] is (?:no longer )?affiliated to group A|another user wants them affiliated to group A"
                    + "|the functional alias is active|a call is coming in|the call is established"
                    + "|the floor is (?:granted|denied|revoked)|the floor request is queued|the queue position is known"
                    + "|the message was delivered|the text \"[^\"]*\" has come")
    public News news(String words) {
        String group = bench.identity(Identity.GROUP_A);
        if (words.startsWith("user ")) {
            String who = bench.identity(words.startsWith("user A") ? Identity.USER_A : Identity.USER_B);
            Question question = words.contains("no longer") ? Question.NOT_AFFILIATED : Question.AFFILIATED;
            return new News(question, Map.of("user", who, "group", group));
        }
        return switch (words) {
            case "another user wants them affiliated to group A" ->
                new News(Question.AFFILIATION_REQUESTED, Map.of("group", group));
            case "the functional alias is active" ->
                new News(Question.ALIAS_ACTIVE, Map.of("alias", bench.identity(Identity.ALIAS_A)));
            case "a call is coming in" -> new News(Question.INCOMING_CALL, Map.of());
            case "the call is established" -> new News(Question.CALL_ESTABLISHED, Map.of());
            case "the floor is granted" -> new News(Question.FLOOR_GRANTED, Map.of());
            case "the floor is denied" -> new News(Question.FLOOR_DENIED, Map.of());
            case "the floor is revoked" -> new News(Question.FLOOR_REVOKED, Map.of());
            case "the floor request is queued" -> new News(Question.FLOOR_QUEUED, Map.of());
            case "the queue position is known" -> new News(Question.QUEUE_POSITION, Map.of());
            case "the message was delivered" -> new News(Question.SDS_DELIVERED, Map.of());
            default ->
                new News(
                        Question.SDS_RECEIVED,
                        Map.of("text", words.substring(words.indexOf('"') + 1, words.lastIndexOf('"'))));
        };
    }

    @Help(
            "Asks the driver, and the answer must be yes. It is INCONC when the driver cannot tell, unless the rule `user/QUESTION` is waived.")
    @Then("the user is told that {News}")
    public void told(News news) {
        user.check(news.question(), news.parameters(), true);
    }

    @Help("Asks the driver, and the answer must be no.")
    @Then("the user is not told that {News}")
    public void notTold(News news) {
        user.check(news.question(), news.parameters(), false);
    }
}
