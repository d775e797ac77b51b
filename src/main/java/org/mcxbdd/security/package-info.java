/**
 * What the security packages share: cryptographic primitives over Bytes, and the typed problems that opening
 * protected input gives. The simulator and the reference client both use these packages, so none of them opens a
 * socket or gives a verdict.
 */
@NullMarked
package org.mcxbdd.security;

import org.jspecify.annotations.NullMarked;
