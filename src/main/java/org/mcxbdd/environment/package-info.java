/**
 * The typed, validated environment file: the client under test, the simulator's addresses, timers, ICS, IXIT and waivers.
 */
@NullMarked
package org.mcxbdd.environment;

import org.jspecify.annotations.NullMarked;
