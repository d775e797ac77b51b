package org.mcxbdd.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mcxbdd.testing.Wire;

/** Writes captures of any size, the same each time. As a program: {@code Captures FILE MESSAGES}. */
public final class Captures {
    private static final int UES = 1000;

    private Captures() {}

    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]), Long.parseLong(arguments[1]));
    }

    /** A pcap of one message a UDP packet: {@link Round}s of a thousand UEs in turn. Half are the UEs' and conform. */
    public static void write(Path file, long messages) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write(Wire.pcapHeader(Wire.RAW_IP).toArray());
            long written = 0;
            for (long round = 0; written < messages; round++) {
                long ue = round % UES;
                for (Round.Sent sent : Round.of("10.0." + ue / 250 + "." + (1 + ue % 250), 5060, round)) {
                    if (written < messages) {
                        out.write(Wire.pcapRecord(written++, sent.packet()).toArray());
                    }
                }
            }
        }
    }
}
