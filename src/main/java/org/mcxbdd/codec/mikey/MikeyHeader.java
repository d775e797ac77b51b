package org.mcxbdd.codec.mikey;

import java.util.List;
import org.mcxbdd.codec.Bytes;

/**
 * The common header (RFC 3830 6.1).
 *
 * @param verify the V flag, which asks for a response
 * @param csbId four octets: the id of the key that the message carries, or for a GMK the GUK-ID
 * @param sessionCount as stated; an empty map describes none of them
 * @param sessions the entries of the map
 */
public record MikeyHeader(
        int version,
        int dataType,
        boolean verify,
        int prf,
        Bytes csbId,
        int sessionCount,
        int mapType,
        List<Session> sessions) {
    public static final int SAKKE_MESSAGE = 26;
    public static final int PRF_HMAC_SHA_256 = 1;
    public static final int SRTP_MAP = 0;
    public static final int EMPTY_MAP = 1;
    public static final int GENERIC_MAP = 2;

    /**
     * One crypto session. In an SRTP map its id is its place, counted from 1.
     *
     * @param protocol 0 for SRTP
     * @param policies the numbers of its {@link Payload.Policy} payloads
     */
    public record Session(int id, int protocol, List<Integer> policies) {}

    public MikeyHeader {
        sessions = List.copyOf(sessions);
    }
}
