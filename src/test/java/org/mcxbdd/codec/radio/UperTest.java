package org.mcxbdd.codec.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;

class UperTest {
    @Test
    void anIntegerIsItsDistanceFromTheLowestValueInTheFewestBits() {
        assertEquals(
                "e8",
                new Uper()
                        .integer(10, 3, 10)
                        .integer(5, 5, 5)
                        .oneOf(1, 3)
                        .finish()
                        .hex());
    }

    @Test
    void octetsAreNotAligned() {
        assertEquals(
                "80ff80",
                new Uper().bool(true).octets(Bytes.ofHex("ff")).finish().hex());
    }

    @Test
    void aValueOutsideItsRangeIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new Uper().integer(11, 3, 10));
        assertThrows(IllegalArgumentException.class, () -> new Uper().octets(Bytes.of(new byte[128])));
    }
}
