/**
 * How the values of binary formats read as text, and how text becomes such a value again.
 */
@NullMarked
package org.mcxbdd.codec.binary;

import org.jspecify.annotations.NullMarked;
