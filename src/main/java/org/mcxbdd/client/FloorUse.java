package org.mcxbdd.client;

/** What an SDP offer says of floor or transmission control. */
enum FloorUse {
    /** The offer is a request for the floor. */
    IMPLICIT,
    EXPLICIT,
    NONE;

    static FloorUse of(Parameters parameters) {
        return parameters.choice("floor", FloorUse.class).orElse(EXPLICIT);
    }
}
