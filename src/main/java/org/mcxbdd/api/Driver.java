package org.mcxbdd.api;

import java.util.Optional;

/**
 * The upper tester: makes the user of the UE act, and asks what the user sees. Calls come one at a time, and the UE may
 * send before a call returns.
 */
public interface Driver extends AutoCloseable {
    /** Has the user carry out an action. */
    void perform(UserRequest action) throws DriverException;

    /** Asks a yes-or-no question. The result is empty when this driver has no way of knowing. */
    Optional<Boolean> ask(UserRequest question) throws DriverException;

    /** Ends whatever the driver started. */
    @Override
    default void close() {}
}
