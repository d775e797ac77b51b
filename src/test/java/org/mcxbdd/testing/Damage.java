package org.mcxbdd.testing;

import java.util.Random;
import org.mcxbdd.codec.Bytes;

/** Spoils good input in ways that a seed decides. */
public final class Damage {
    private Damage() {}

    /** The bytes with one to four of them changed, dropped or added, and sometimes cut short. */
    public static Bytes to(Bytes good, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(good.latin1());
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            char octet =
                    random.nextBoolean() ? (char) random.nextInt(256) : "\0\1\r\n -$\u00ff".charAt(random.nextInt(8));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.deleteCharAt(at);
                case 2 -> text.insert(at, octet);
                default -> text.setCharAt(at, octet);
            }
        }
        return Bytes.ofLatin1(text.toString());
    }
}
