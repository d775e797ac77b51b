/**
 * A scenario's journal as a pcapng file that Wireshark dissects with no settings. It uses the journal's records and
 * the radio encoders, and nothing else of the evidence pack.
 */
@NullMarked
package org.mcxbdd.evidence.trace;

import org.jspecify.annotations.NullMarked;
