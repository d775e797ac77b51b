/**
 * The evidence pack and the console: writing a pack from the records of a run, keeping secrets out of it, sealing,
 * verifying and merging it. The subpackages write one format each and do not use this package.
 */
@NullMarked
package org.mcxbdd.evidence;

import org.jspecify.annotations.NullMarked;
