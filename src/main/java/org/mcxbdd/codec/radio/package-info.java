/**
 * Encoders for the few RRC (TS 36.331) and NAS (TS 24.301) messages that the simulated cell exchanges. They exist so
 * that a trace can show them; nothing decodes or judges them.
 */
@NullMarked
package org.mcxbdd.codec.radio;

import org.jspecify.annotations.NullMarked;
