/**
 * The ordered record of one scenario: messages, radio events, user actions, steps and checks. Every report is derived
 * from these records, and they are what a pack stores as JSON.
 */
@NullMarked
package org.mcxbdd.journal;

import org.jspecify.annotations.NullMarked;
