/**
 * One scenario's bench: what its steps do to the user, the cell and the server, what they expect of the UE, and the verdict
 * that comes of it.
 */
@NullMarked
package org.mcxbdd.run.bench;

import org.jspecify.annotations.NullMarked;
