package org.mcxbdd.server;

import java.util.HexFormat;
import java.util.UUID;

/** Fresh identifiers: tags, branches, Call-IDs and nonces. */
final class Tokens {
    private Tokens() {}

    static String next() {
        return HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
    }
}
