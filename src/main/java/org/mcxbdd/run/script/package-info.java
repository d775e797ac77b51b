/**
 * From feature files to the steps that run: reading, labels and conditions, data tables, and the expansion of procedure
 * calls and states. Nothing here opens a socket.
 */
@NullMarked
package org.mcxbdd.run.script;

import org.jspecify.annotations.NullMarked;
