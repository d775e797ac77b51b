/**
 * SIP messages (RFC 3261). The exact bytes and every header field are kept, because JAIN-SIP's message parser repairs or
 * drops what a judge must see. JAIN-SIP parses URIs and single header fields.
 */
@NullMarked
package org.mcxbdd.codec.sip;

import org.jspecify.annotations.NullMarked;
