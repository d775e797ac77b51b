/** Bytes to values and back, a subpackage a format. No sockets and no verdicts. */
@NullMarked
package org.mcxbdd.codec;

import org.jspecify.annotations.NullMarked;
