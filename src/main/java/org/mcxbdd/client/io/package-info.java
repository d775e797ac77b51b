/** The reference client's thread, its media sockets, and the encoding of what it sends and receives. */
@NullMarked
package org.mcxbdd.client.io;

import org.jspecify.annotations.NullMarked;
