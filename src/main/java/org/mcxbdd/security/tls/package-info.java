/**
 * The certificate that the simulator shows for SIP over TLS and for HTTPS.
 */
@NullMarked
package org.mcxbdd.security.tls;

import org.jspecify.annotations.NullMarked;
