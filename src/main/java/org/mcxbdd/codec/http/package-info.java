/**
 * HTTP/1.1 messages with their exact bytes.
 */
@NullMarked
package org.mcxbdd.codec.http;

import org.jspecify.annotations.NullMarked;
