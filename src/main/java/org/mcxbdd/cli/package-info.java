/**
 * The commands. Each reads its arguments and calls the package that does the work.
 */
@NullMarked
package org.mcxbdd.cli;

import org.jspecify.annotations.NullMarked;
