package org.mcxbdd.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mcxbdd.testing.Programs;

/** {@code check} and tshark on one large capture. Both print a line for each message. */
final class CheckSpeed {
    private static final int MESSAGES = 100_000;

    private CheckSpeed() {}

    static List<Figure> measure(Path directory) throws IOException, InterruptedException {
        Path capture = directory.resolve("capture.pcap");
        Captures.write(capture, MESSAGES);
        double ours = Job.seconds(directory.resolve("check.log"), Job.LAUNCHER, "check", capture);
        double theirs = Job.seconds(directory.resolve("tshark.log"), Programs.require("tshark"), "-n", "-r", capture);
        return List.of(new Figure(
                MESSAGES + " messages",
                Figure.seconds(ours),
                "tshark " + Figure.seconds(theirs),
                "no slower",
                ours <= theirs));
    }
}
