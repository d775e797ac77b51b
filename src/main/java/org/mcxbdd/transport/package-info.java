/**
 * The simulator's sockets, on Netty. They carry bytes to and from the client's address and no other, and resolve no name.
 */
@NullMarked
package org.mcxbdd.transport;

import org.jspecify.annotations.NullMarked;
