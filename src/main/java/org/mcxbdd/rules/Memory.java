package org.mcxbdd.rules;

import java.util.Optional;

/**
 * What was known just before a message came.
 *
 * @param live whether every message since the UE was switched on has been seen, which is not so in a capture
 * @param transaction for a response its request; for an ACK or a CANCEL its INVITE
 * @param dialog the one that the message is in; for a REFER the pre-established session
 */
record Memory(
        boolean live,
        Registration registration,
        Optional<Transaction> transaction,
        Optional<Dialog> dialog,
        Messaging messaging,
        MediaPlane media) {}
