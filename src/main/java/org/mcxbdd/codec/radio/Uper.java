package org.mcxbdd.codec.radio;

import java.io.ByteArrayOutputStream;
import org.mcxbdd.codec.Bytes;

/** Writes the ASN.1 types that RRC needs in the unaligned packed encoding rules of ITU-T X.691. */
final class Uper {
    private static final int SHORT_LENGTHS = 128;

    private final ByteArrayOutputStream octets = new ByteArrayOutputStream();
    private int pending;
    private int pendingBits;

    /** A BIT STRING of fixed size. */
    Uper bits(long value, int size) {
        for (int bit = size - 1; bit >= 0; bit--) {
            pending = (pending << 1) | (int) ((value >>> bit) & 1);
            if (++pendingBits == Byte.SIZE) {
                octets.write(pending);
                pending = 0;
                pendingBits = 0;
            }
        }
        return this;
    }

    Uper bool(boolean value) {
        return bits(value ? 1 : 0, 1);
    }

    /** The bit with which a type that has an extension marker says that no extension follows. */
    Uper unextended() {
        return bool(false);
    }

    /** Which OPTIONAL members of a SEQUENCE are present. */
    Uper optionals(boolean... present) {
        for (boolean member : present) {
            bool(member);
        }
        return this;
    }

    /** A constrained INTEGER, or the size of a SEQUENCE OF. */
    Uper integer(int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw new IllegalArgumentException(value + " is outside " + lowest + ".." + highest);
        }
        return bits(value - lowest, Integer.SIZE - Integer.numberOfLeadingZeros(highest - lowest));
    }

    /** An alternative of a CHOICE or a value of an ENUMERATED, counted from 0. */
    Uper oneOf(int index, int count) {
        return integer(index, 0, count - 1);
    }

    /** An OCTET STRING without a size constraint, of fewer than 128 octets. */
    Uper octets(Bytes value) {
        bool(false).oneOf(value.length(), SHORT_LENGTHS);
        for (int index = 0; index < value.length(); index++) {
            bits(value.at(index), Byte.SIZE);
        }
        return this;
    }

    /** Pads to a whole octet and ends the encoding. */
    Bytes finish() {
        bits(0, (Byte.SIZE - pendingBits) % Byte.SIZE);
        return Bytes.of(octets.toByteArray());
    }
}
