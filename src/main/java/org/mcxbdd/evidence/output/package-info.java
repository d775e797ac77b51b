/**
 * What all reports share: files that appear whole or not at all, JSON, and the words for a result. Text from a client
 * passes through {@link org.mcxbdd.input.Printable} before it is shown.
 */
@NullMarked
package org.mcxbdd.evidence.output;

import org.jspecify.annotations.NullMarked;
