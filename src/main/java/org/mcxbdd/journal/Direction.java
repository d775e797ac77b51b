package org.mcxbdd.journal;

/** Who sent a message. */
public enum Direction {
    FROM_UE,
    TO_UE
}
