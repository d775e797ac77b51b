/**
 * What reading a person's input needs, whatever its format: text as editors save it, errors that name the cause and are safe to print, and the
 * files that ship inside the jar.
 */
@NullMarked
package org.mcxbdd.input;

import org.jspecify.annotations.NullMarked;
