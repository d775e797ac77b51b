/**
 * MIKEY messages (RFC 3830, 6043, 6509) as their header and payloads. The cryptography is in security.keys.
 */
@NullMarked
package org.mcxbdd.codec.mikey;

import org.jspecify.annotations.NullMarked;
