package org.mcxbdd.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.input.InputException;

class ShardTest {
    @Test
    void theLastShardHasTheCountAsItsIndex() {
        assertEquals(new Shard(4, 4), Shard.parse("4/4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "1/0", "2", "-1/2", "1/99999999999", ""})
    void anythingElseIsRefusedWithTheRightForm(String text) {
        assertEquals(
                "\"" + text + "\" is not a shard. Write I/N with I from 1 to N, such as 2/4.",
                assertThrows(InputException.class, () -> Shard.parse(text)).getMessage());
    }
}
