package org.mcxbdd.run;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasItems;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Clock;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcxbdd.environment.Environment.Preamble;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

class WarmUpTest {
    @ParameterizedTest
    @EnumSource(names = {"AUTHORISE", "FULL"})
    void itsScenariosAreShippedAndRunToTheirEnd(Preamble preamble) {
        List<ScenarioRecord> records = WarmUp.rehearse(preamble, Clock.systemUTC());

        assertEquals(3, records.size());
        records.forEach(record -> Rig.assertVerdict(Verdict.PASS, record));
        List<String> firstWords = records.stream()
                .flatMap(record -> record.events().stream())
                .map(event -> event.entry() instanceof Entry.Packet packet
                        ? packet.summary().split(" ")[0]
                        : "")
                .toList();
        assertThat(firstWords, hasItems("REGISTER", "PUBLISH", "SUBSCRIBE", "NOTIFY", "INVITE", "MESSAGE", "Floor"));
    }
}
