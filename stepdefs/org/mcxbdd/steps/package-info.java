/**
 * The step definitions, grouped by actor. Each is a line or two that calls the bench.
 */
@NullMarked
package org.mcxbdd.steps;

import org.jspecify.annotations.NullMarked;
