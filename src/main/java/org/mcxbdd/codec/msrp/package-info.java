/**
 * MSRP (RFC 4975): messages, their framing on a stream, and the joining of chunks.
 */
@NullMarked
package org.mcxbdd.codec.msrp;

import org.jspecify.annotations.NullMarked;
