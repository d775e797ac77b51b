package org.mcxbdd.offline;

/**
 * Which way a message went.
 *
 * @param certain false where nothing showed it, so that it is a presumption
 */
record Side(Way way, boolean certain) {
    static final Side ELSEWHERE = new Side(Way.ELSEWHERE, true);
    static final Side UNKNOWN = new Side(Way.ELSEWHERE, false);

    enum Way {
        FROM_UE,
        TO_UE,
        ELSEWHERE
    }

    static Side of(boolean fromUe, boolean certain) {
        return new Side(fromUe ? Way.FROM_UE : Way.TO_UE, certain);
    }

    Side reversed() {
        return way == Way.ELSEWHERE ? this : of(way == Way.TO_UE, certain);
    }
}
