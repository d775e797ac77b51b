package org.mcxbdd.server;

import java.time.Duration;

/** A request with its responses. */
sealed interface Exchange permits ServerTransaction, ClientTransaction, Https.Answered {
    /** RFC 3261 17.1.1.1. */
    Duration T1 = Duration.ofMillis(500);

    Duration T2 = Duration.ofSeconds(4);

    /** Stops repeating whatever is being repeated. */
    void stop();
}
