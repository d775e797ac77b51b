/**
 * The simulated E-UTRA cell: RRC state, EPS bearers and coverage. It sits in the path of every packet, and a virtual modem
 * answers for the client. Radio signalling is informative and never decides a verdict.
 */
@NullMarked
package org.mcxbdd.cell;

import org.jspecify.annotations.NullMarked;
