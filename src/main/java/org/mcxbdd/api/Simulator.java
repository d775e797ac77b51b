package org.mcxbdd.api;

import java.util.List;
import java.util.Map;
import org.hamcrest.Matcher;

/**
 * What a team's own step can do in the scenario that runs. Ask for it in the constructor of a step class. An
 * {@link AssertionError} from a step is a FAIL (INCONC in a {@code Given}), and any other exception is an ERROR.
 */
public interface Simulator {
    /** {@code mcptt}, {@code mcvideo} or {@code mcdata}. */
    String service();

    /** The value of a name as a data table would have it, such as {@code px_MCPTT_ID_User_A} or {@code group A}. */
    String value(String name);

    /** The values of an element, such as {@code Call-ID}, in the last message that a step took from the UE. */
    List<String> read(String element);

    /** The exact bytes of that message. */
    byte[] lastMessage();

    /** Records a check under the rule id {@code custom/WHAT}, and fails the step unless it holds or is waived. */
    <T> void check(String what, T actual, Matcher<? super T> expected);

    /** Sends an action of the team's own through the driver; {@code text} says it to a person. */
    void perform(String action, Map<String, String> parameters, String text);

    /** Adds a remark to the report. */
    void note(String text);
}
