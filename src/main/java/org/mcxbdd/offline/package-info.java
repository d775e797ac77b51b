/**
 * {@code mcx-bdd check}: reads saved messages and captures, decides which side is the UE, and puts the UE's messages
 * before the same judge as a run. It opens no socket, and its memory does not grow with the input.
 */
@NullMarked
package org.mcxbdd.offline;

import org.jspecify.annotations.NullMarked;
