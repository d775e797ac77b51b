/** The reference client's thread, and its sockets for media control, MSRP and HTTPS. */
@NullMarked
package org.mcxbdd.client.io;

import org.jspecify.annotations.NullMarked;
