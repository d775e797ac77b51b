package org.mcxbdd.security.srtcp;

/** The last 64 indexes of one source (RFC 3711 3.3.2). */
final class ReplayWindow {
    private long highest = -1;
    private long seen;

    /** Notes an index. False when it came before, or is too old to tell. */
    boolean admit(long index) {
        if (index > highest) {
            seen = index - highest < Long.SIZE ? seen << (index - highest) : 0;
            highest = index;
        }
        long age = highest - index;
        if (age >= Long.SIZE || (seen >>> age & 1) == 1) {
            return false;
        }
        seen |= 1L << age;
        return true;
    }
}
