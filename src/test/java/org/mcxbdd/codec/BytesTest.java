package org.mcxbdd.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BytesTest {
    @Test
    void binaryContentSurvivesBeingHandledAsText() {
        Bytes binary = Bytes.ofHex("00 7f 80 ff");
        assertEquals(binary, Bytes.ofLatin1(binary.latin1()));
    }
}
