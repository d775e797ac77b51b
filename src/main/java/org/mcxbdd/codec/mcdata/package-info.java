/**
 * The binary messages of MCData short data and file distribution (TS 24.282 clause 15). A protected message is
 * recognised and kept whole, not decrypted.
 */
@NullMarked
package org.mcxbdd.codec.mcdata;

import org.jspecify.annotations.NullMarked;
