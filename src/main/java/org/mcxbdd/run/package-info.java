/**
 * A run: which scenarios it takes, running them one at a time or side by side, and handing each record to the pack.
 */
@NullMarked
package org.mcxbdd.run;

import org.jspecify.annotations.NullMarked;
