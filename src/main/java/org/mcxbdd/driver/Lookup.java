package org.mcxbdd.driver;

import java.util.Optional;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.DriverSettings.Entries;
import org.mcxbdd.environment.DriverSettings.Entry;

/** Finds what the command and process drivers do for an action. */
final class Lookup {
    private Lookup() {}

    /** Empty when the client does it by itself. Only switching on and off may be left out of the environment. */
    static Optional<Entry> entry(Entries entries, UserRequest action) throws DriverException {
        Optional<Entry> entry = entries.action(action.name());
        if (entry.isEmpty() && !is(action, Action.SWITCH_ON) && !is(action, Action.SWITCH_OFF)) {
            throw new DriverException("client.driver.actions has no entry \"" + action.name()
                    + "\". Add one, or an empty one if the client does this by itself");
        }
        return entry.filter(found -> !found.words().isEmpty());
    }

    static boolean is(UserRequest request, Action action) {
        return request.name().equals(action.id());
    }
}
