package org.mcxbdd.client.sip;

import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;

/** The final response to a request. A request that times out gets 408 (RFC 3261 8.1.3.1). */
public record Reply(int status, Headers headers, Body body) {
    public boolean isSuccess() {
        return status / 100 == 2;
    }
}
