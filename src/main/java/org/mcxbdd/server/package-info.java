/**
 * The MCX server and its SIP core: transactions, dialogs, and the messages that the simulator sends. It judges nothing.
 * Steps drive it from their thread and sockets from an event loop; all its state is guarded by one lock, the {@code Wire}.
 */
@NullMarked
package org.mcxbdd.server;

import org.jspecify.annotations.NullMarked;
