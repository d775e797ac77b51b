package org.mcxbdd.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What Wireshark makes of a capture. It is told nothing about ports or protocols, only to verify checksums. */
public final class Tshark {
    private static final List<String> ALWAYS =
            List.of("frame.protocols", "frame.comment", "_ws.col.Info", "_ws.malformed", "_ws.expert.severity");
    private static final int WARNING = 0x600000;

    /** One packet. A field that occurs several times has its values joined by {@code |}. */
    public record Frame(Map<String, String> fields) {
        public String get(String field) {
            return fields.get(field);
        }

        public boolean has(String protocol) {
            return List.of(get("frame.protocols").split(":")).contains(protocol);
        }

        public boolean isMalformed() {
            return !get("_ws.malformed").isEmpty();
        }

        /** Whether it is malformed or drew a warning or an error. */
        public boolean isFaulty() {
            return isMalformed()
                    || Stream.of(get("_ws.expert.severity").split("\\|"))
                            .anyMatch(severity -> !severity.isEmpty() && Integer.parseInt(severity) >= WARNING);
        }
    }

    private Tshark() {}

    /** The file may be several pcapng files, one after the other. */
    public static List<Frame> read(Path capture, String... fields) throws IOException, InterruptedException {
        List<String> names = Stream.concat(ALWAYS.stream(), Stream.of(fields)).toList();
        List<String> arguments = new ArrayList<>(List.of("-n", "-r", capture.toString(), "-Tfields", "-Eaggregator=|"));
        Stream.of("ip", "udp", "tcp").forEach(layer -> arguments.add("-o" + layer + ".check_checksum:TRUE"));
        names.forEach(name -> arguments.add("-e" + name));
        return Programs.output("tshark", arguments.toArray(String[]::new))
                .lines()
                .map(line -> frame(names, line.split("\t", -1)))
                .toList();
    }

    private static Frame frame(List<String> names, String[] values) {
        Map<String, String> fields = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            fields.put(names.get(index), values[index]);
        }
        return new Frame(fields);
    }
}
