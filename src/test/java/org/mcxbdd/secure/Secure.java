package org.mcxbdd.secure;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;

/** What the live tests of {@code reference-secure} share. */
public final class Secure {
    /** The time limits are out of the reach of a busy machine, and no passing test waits for them. */
    static final List<String> TIMERS = List.of("timers.scale=0", "timers.message=60s", "timers.preamble=60s");

    private Secure() {}

    static Environment environment(String... assignments) {
        return Environments.load(
                "reference-secure",
                Stream.concat(TIMERS.stream(), Stream.of(assignments)).toList());
    }

    static Stream<Entry.Packet> packets(ScenarioRecord record) {
        return record.events().stream()
                .flatMap(event -> event.entry() instanceof Entry.Packet packet ? Stream.of(packet) : Stream.empty());
    }

    public static Stream<Entry.Packet> sentByServer(ScenarioRecord record) {
        return packets(record).filter(packet -> packet.hop().direction() == Direction.TO_UE);
    }
}
