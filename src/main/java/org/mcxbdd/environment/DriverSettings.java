package org.mcxbdd.environment;

/** How requests reach the user of the UE. */
public sealed interface DriverSettings {
    /** The reference client, in process. */
    record Reference(SipTransport transport) implements DriverSettings {}

    /** Nothing is sent: the client acts by itself. */
    record None() implements DriverSettings {}

    /** The transport on which the reference client sends. */
    enum SipTransport {
        UDP,
        TCP
    }
}
