package org.mcxbdd.server;

import java.time.Duration;
import org.mcxbdd.codec.sip.SipMessage;

/** A SIP request with its responses. */
sealed interface Exchange permits ServerTransaction, ClientTransaction {
    /** RFC 3261 17.1.1.1. */
    Duration T1 = Duration.ofMillis(500);

    Duration T2 = Duration.ofSeconds(4);

    SipMessage request();

    /** Stops repeating whatever is being repeated. */
    void stop();
}
