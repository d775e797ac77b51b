package org.mcxbdd.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mcxbdd.testing.Programs;

/** {@code check} and tshark on one large capture. */
final class CheckSpeed {
    private static final int MESSAGES = 100_000;

    private CheckSpeed() {}

    static List<Figure> measure(Path directory) throws IOException, InterruptedException {
        Path capture = directory.resolve("capture.pcap");
        Captures.write(capture, MESSAGES);
        double ours = Job.seconds(directory.resolve("check.log"), Job.LAUNCHER, "check", capture);
        String tshark = Programs.require("tshark");
        double summaries = Job.seconds(directory.resolve("tshark.log"), tshark, "-n", "-r", capture);
        double fields = Job.seconds(Path.of("/dev/null"), tshark, "-n", "-V", "-r", capture);
        return List.of(
                figure(ours, "a line each", summaries),
                figure(ours, "every field", fields).withoutTarget());
    }

    private static Figure figure(double ours, String output, double theirs) {
        return new Figure(
                MESSAGES + " messages",
                Figure.seconds(ours),
                "tshark, " + output + " " + Figure.seconds(theirs),
                "no slower",
                ours <= theirs);
    }
}
