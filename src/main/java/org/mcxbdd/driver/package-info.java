/**
 * The upper tester: the actions and questions for the user of the UE, and the ways in which they travel.
 */
@NullMarked
package org.mcxbdd.driver;

import org.jspecify.annotations.NullMarked;
