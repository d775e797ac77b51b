/**
 * The keys of TS 33.180: a KMS's domain, identity-based encryption and signatures (SAKKE, ECCSI), and their use in
 * MIKEY messages. These are test keys, so the arithmetic is not constant in time.
 */
@NullMarked
package org.mcxbdd.security.keys;

import org.jspecify.annotations.NullMarked;
