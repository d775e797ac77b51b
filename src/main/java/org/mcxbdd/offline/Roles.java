package org.mcxbdd.offline;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.capture.Recent;

/**
 * Remembers who is a UE and who is the network. A party goes by several names, such as its socket, its Via and its tag
 * in a dialog, because a socket alone changes with each connection and pasted text has none.
 */
final class Roles {
    private static final int BUDGET = 8 << 20;
    private static final int OVERHEAD = 160;

    enum Role {
        UE,
        NETWORK,
        PRESUMED_UE,
        PRESUMED_NETWORK,
        UNKNOWN;

        boolean isCertain() {
            return this == UE || this == NETWORK;
        }
    }

    private final Recent<String, Role> byName = new Recent<>(BUDGET, forgotten -> {});

    static String name(InetSocketAddress socket) {
        return socket.getAddress().getHostAddress() + " " + socket.getPort();
    }

    /** The role under the first name that has a certain one, or else under the first that has any. */
    Role of(List<String> names) {
        Role found = Role.UNKNOWN;
        for (String name : names) {
            Role role = byName.get(name);
            if (role != null && role.isCertain()) {
                return role;
            }
            found = found == Role.UNKNOWN && role != null ? role : found;
        }
        return found;
    }

    /** A presumption never replaces a certainty. */
    void learn(List<String> names, Role role) {
        for (String name : names) {
            Role known = byName.get(name);
            if (known != role && (known == null || role.isCertain() || !known.isCertain())) {
                byName.put(name, role, OVERHEAD + name.length());
            }
        }
    }

    /** Learns the two ends of a message that went this way. */
    void learn(List<String> sender, List<String> receiver, Side side) {
        if (side.way() != Side.Way.ELSEWHERE) {
            boolean fromUe = side.way() == Side.Way.FROM_UE;
            learn(fromUe ? receiver : sender, side.certain() ? Role.NETWORK : Role.PRESUMED_NETWORK);
            learn(fromUe ? sender : receiver, side.certain() ? Role.UE : Role.PRESUMED_UE);
        }
    }

    /** The way that follows from the roles of the two ends and the message's own clue, the best evidence first. */
    static Optional<Side> sideOf(Role sender, Role receiver, Clue clue) {
        if (sender == Role.UE || receiver == Role.UE) {
            return Optional.of(Side.of(sender == Role.UE, true));
        }
        if (clue == Clue.CORE || (receiver == Role.NETWORK && (sender == Role.NETWORK || clue == Clue.NETWORK))) {
            return Optional.of(Side.ELSEWHERE);
        }
        if (sender == Role.NETWORK || clue == Clue.NETWORK) {
            return Optional.of(Side.of(false, true));
        }
        if (receiver == Role.NETWORK || clue == Clue.UE) {
            return Optional.of(Side.of(true, true));
        }
        if (sender != Role.UNKNOWN) {
            return Optional.of(Side.of(sender == Role.PRESUMED_UE, false));
        }
        return receiver == Role.UNKNOWN ? Optional.empty() : Optional.of(Side.of(receiver != Role.PRESUMED_UE, false));
    }
}
