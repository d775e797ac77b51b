/**
 * IMS AKA for SIP registration (RFC 3310), from the network's side and from the USIM's.
 */
@NullMarked
package org.mcxbdd.security.aka;

import org.jspecify.annotations.NullMarked;
