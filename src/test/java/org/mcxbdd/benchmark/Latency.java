package org.mcxbdd.benchmark;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mcxbdd.testing.Programs;

/** How long a UE waits for an answer. A step judges each request in full before the next step answers it. */
final class Latency {
    /** The first is the cold one. */
    private static final int EXCHANGES = 1 + 2_000;

    private static final String EXCHANGE = """
            Then the UE sends a SIP MESSAGE
            When the server answers 202 Accepted
            """;

    private static final String ENVIRONMENT = """
            client: {contact: "sip:ue@%1$s:%2$d", driver: {type: none}}
            server: {sip-port: 0}
            preamble: none
            ixit:
              px_MCX_SIP_PublicUserId_A_1: sip:user-%1$s-%2$d@example.org
              px_MCData_ID_User_B: sip:b@example.org
              tsc_MCData_PublicServiceId_A: sip:server@example.org
            """;

    private static final String SIPP_SCENARIO = """
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <scenario name="accept">
              <recv request="MESSAGE"/>
              <send><![CDATA[
                SIP/2.0 202 Accepted
                [last_Via:]
                [last_From:]
                [last_To:];tag=[call_number]
                [last_Call-ID:]
                [last_CSeq:]
                Content-Length: 0

              ]]></send>
            </scenario>
            """;

    private Latency() {}

    static List<Figure> measure(Path directory) throws IOException, InterruptedException {
        try (Probe probe = new Probe(EXCHANGES)) {
            double[] sipp = ofSipp(probe, directory);
            double[] ours = ours(probe, directory);
            return List.of(
                    figure("first answer of a cold run", ours[0], sipp[0], 250),
                    figure("median of the next " + (EXCHANGES - 1), percentile(ours, 50), percentile(sipp, 50), 2),
                    figure("their 99th percentile", percentile(ours, 99), percentile(sipp, 99), 20));
        }
    }

    private static double[] ours(Probe probe, Path directory) throws IOException, InterruptedException {
        Path feature = Files.writeString(
                directory.resolve("latency.feature"),
                "Feature: Latency\nScenario: Short data\nGiven a registered MCData client, idle on Cell 1\n"
                        + EXCHANGE.repeat(EXCHANGES));
        Path environment = Files.writeString(
                directory.resolve("probe.yaml"), String.format(Locale.ROOT, ENVIRONMENT, Probe.HOST, probe.port()));
        try (Job run = new Job(
                directory.resolve("run.log"),
                Job.LAUNCHER,
                "run",
                feature,
                "--env",
                environment,
                "--out",
                directory.resolve("pack"))) {
            double[] millis = probe.exchange(Integer.parseInt(run.awaitAfter("listening on " + Probe.HOST + ":")));
            run.awaitSuccess();
            return millis;
        }
    }

    private static double[] ofSipp(Probe probe, Path directory) throws IOException, InterruptedException {
        Path scenario = Files.writeString(directory.resolve("sipp.xml"), SIPP_SCENARIO);
        int port;
        try (DatagramSocket free = new DatagramSocket(new InetSocketAddress(Probe.HOST, 0))) {
            port = free.getLocalPort();
        }
        try (Job sipp = new Job(
                directory.resolve("sipp.log"),
                Programs.require("sipp"),
                "-sf",
                scenario,
                "-i",
                Probe.HOST,
                "-bind_local",
                "-ci",
                Probe.HOST,
                "-mi",
                Probe.HOST,
                "-p",
                port,
                "-m",
                EXCHANGES,
                "-nostdin",
                "-timeout",
                "120s")) {
            double[] millis = probe.exchange(port);
            sipp.awaitSuccess();
            return millis;
        }
    }

    private static double percentile(double[] millis, int percent) {
        double[] warm = Arrays.stream(millis).skip(1).sorted().toArray();
        return warm[warm.length * percent / 100];
    }

    private static Figure figure(String measure, double ours, double sipp, int limit) {
        return new Figure(measure, text(ours), "SIPp " + text(sipp), "under " + limit + " ms", ours < limit);
    }

    private static String text(double millis) {
        return String.format(Locale.ROOT, "%.2f ms", millis);
    }
}
