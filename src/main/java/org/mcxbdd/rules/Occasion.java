package org.mcxbdd.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.Service;

/**
 * What a scenario knows about a message that it expects.
 *
 * @param service the scenario's; without one, the message says which it belongs to
 * @param action the user's last action, if its message has not come yet. It decides what is due
 * @param rows the specific message contents of the step
 */
public record Occasion(@Nullable Service service, @Nullable UserRequest action, List<SpecificRow> rows) {
    /** For saved messages. */
    public static final Occasion NONE = new Occasion(null, null, List.of());

    public Occasion {
        rows = List.copyOf(rows);
    }
}
