/** XML documents as immutable trees. Names compare by namespace, never by prefix; no DTD or entity is ever read. */
@NullMarked
package org.mcxbdd.codec.xml;

import org.jspecify.annotations.NullMarked;
