package org.mcxbdd.codec.capture;

import org.jspecify.annotations.Nullable;

/**
 * Where in a capture something was found.
 *
 * @param frame counted as Wireshark does; for a message of several frames, the one that completed it
 * @param flow null for an exported PDU that has no addresses
 */
public record Origin(long frame, @Nullable Flow flow, Sender sender) {}
