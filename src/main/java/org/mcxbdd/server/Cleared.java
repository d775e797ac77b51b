package org.mcxbdd.server;

import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.environment.Service;
import org.mcxbdd.rules.Inspection;

/**
 * A message from the UE once it is opened.
 *
 * @param onWire the bytes that came, which differ for a protected message and for the last chunk of a long one
 * @param service the one whose keys or documents it names, where its headers cannot tell
 */
record Cleared(Message message, Bytes onWire, Inspection inspection, Optional<Service> service) {
    static Cleared asItIs(Message message) {
        return new Cleared(message, message.bytes(), Inspection.NONE, Optional.empty());
    }

    /** Whether what came was protected, so that the report should show the clear form beside it. */
    boolean wasProtected() {
        return !onWire.equals(message.bytes())
                && Stream.of(Inspection.Subject.BODY, Inspection.Subject.SRTCP)
                        .anyMatch(inspection.problems()::containsKey);
    }
}
