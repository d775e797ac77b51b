/**
 * The reference client: an event-driven MCPTT, MCVideo and MCData client, written from the specification as a second
 * opinion. It uses the codecs, the environment and the upper tester's vocabulary, and nothing of the simulator or its
 * rules. All of its state belongs to one thread.
 */
@NullMarked
package org.mcxbdd.client;

import org.jspecify.annotations.NullMarked;
