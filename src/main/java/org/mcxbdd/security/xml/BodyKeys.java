package org.mcxbdd.security.xml;

import java.util.Optional;
import org.mcxbdd.security.keys.Key;

/**
 * The keys in force for one body.
 *
 * @param user the MC service ID of the client's user, from which both directions derive their keys
 * @param csk the one shared with the server at the other end; the MCX, configuration and group servers each have their own
 * @param payloadKey for an MCData payload: the GMK of a group message, or the PCK of a one-to-one message
 */
public record BodyKeys(String user, Key csk, Optional<Key> payloadKey) {
    public BodyKeys(String user, Key csk) {
        this(user, csk, Optional.empty());
    }

    public BodyKeys withPayloadKey(Key key) {
        return new BodyKeys(user, csk, Optional.of(key));
    }
}
