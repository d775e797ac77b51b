/**
 * The reference client's SIP user agent: the full JAIN-SIP stack, confined to the client's thread and to the
 * simulator's address. No JAIN-SIP type leaves this package.
 */
@NullMarked
package org.mcxbdd.client.sip;

import org.jspecify.annotations.NullMarked;
