/** The XML documents that the reference client writes and reads, straight from their schemas. */
@NullMarked
package org.mcxbdd.client.body;

import org.jspecify.annotations.NullMarked;
