/**
 * What a message from the UE must hold. A {@link org.mcxbdd.rules.Conversation} watches both directions and remembers
 * what later messages depend on; the {@link org.mcxbdd.rules.Judge} applies the tables to one message. Each class whose
 * name ends in {@code Table} restates one table of TS 36.579-1 or the MUSTs of one RFC. No sockets and no verdicts.
 */
@NullMarked
package org.mcxbdd.rules;

import org.jspecify.annotations.NullMarked;
