package org.mcxbdd.server;

/** Why the server has stopped listening for the rest of a scenario. */
public sealed interface Breakdown {
    /** The UE went past a limit on one scenario's messages, bytes or connections. */
    record Limit(String what, long most) implements Breakdown {}

    /** A fault of the simulator itself. */
    record Defect(Throwable cause) implements Breakdown {}
}
