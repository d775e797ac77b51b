package org.mcxbdd.driver;

import java.util.List;
import java.util.regex.Pattern;

/** What an action and a question have in common. */
sealed interface Topic permits Action, Question {
    Pattern PARAMETER = Pattern.compile("\\{([a-z0-9-]+)}");

    /** The name in the upper-tester protocol. */
    String id();

    /** The request in English. A part in square brackets is left out when its parameter is. */
    String wording();

    /** The parameters that a request may carry: those that its wording names. */
    default List<String> parameters() {
        return PARAMETER.matcher(wording()).results().map(name -> name.group(1)).toList();
    }
}
