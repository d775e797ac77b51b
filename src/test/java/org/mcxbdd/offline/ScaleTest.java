package org.mcxbdd.offline;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.benchmark.Captures;
import org.mcxbdd.cli.Main;
import org.mcxbdd.testing.Programs;

class ScaleTest {
    @Test
    void aCaptureIsJudgedInOrderInASmallHeap(@TempDir Path directory) throws Exception {
        int messages = 20_000;
        Path capture = directory.resolve("large.pcap");
        Captures.write(capture, messages);
        List<String> lines = Programs.output(
                        "java",
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        capture.toString())
                .lines()
                .filter(line -> line.startsWith("PASS") || line.startsWith("SKIP"))
                .toList();
        assertEquals("PASS  " + capture + ": 10000 passed, 0 failed, 10000 not judged", lines.get(messages));
        for (int frame = 1; frame <= messages; frame++) {
            assertThat(lines.get(frame - 1), containsString(", frame " + frame + ": "));
        }
    }
}
