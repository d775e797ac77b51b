/**
 * The types that a team's own steps and drivers may use. Every other package is internal and may change. This one
 * depends on no other.
 */
@NullMarked
package org.mcxbdd.api;

import org.jspecify.annotations.NullMarked;
