package org.mcxbdd.evidence.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.testing.Packets;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Records;
import org.mcxbdd.testing.Tshark;

/** Small messages of each protocol, and the way from a record to what tshark shows of it. */
final class Captures {
    static final Bytes SIP = Packets.request("OPTIONS", "", Bytes.EMPTY);
    static final Bytes MSRP = Bytes.ofUtf8("MSRP t1a2b3c4 SEND\r\nTo-Path: msrp://127.0.0.1:9/s;tcp\r\n"
            + "From-Path: msrp://127.0.0.2:9/u;tcp\r\nMessage-ID: m1234\r\n-------t1a2b3c4$\r\n");
    static final Bytes HTTP = Bytes.ofUtf8("GET /idms/auth HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n");
    static final Bytes FLOOR_REQUEST = Bytes.ofHex("80cc0003 0000002a 4d435054 00020500");

    private Captures() {}

    static Recording recording() {
        return new Recording(Records.info("5.3.3", Service.MCPTT, "Pre-established session"));
    }

    static Hop uplink(Transport transport, int from, int to) {
        return new Hop(
                Direction.FROM_UE, transport, new Hop.Endpoint("127.0.0.2", from), new Hop.Endpoint("127.0.0.1", to));
    }

    static Entry.Packet packet(Entry.Protocol protocol, Hop hop, Bytes bytes) {
        return new Entry.Packet(protocol, hop, bytes, "", Entry.Role.PROCEDURE);
    }

    static List<Tshark.Frame> dissect(ScenarioRecord scenario, Path directory, String... fields)
            throws IOException, InterruptedException {
        Path file = directory.resolve("trace.pcapng");
        try (OutputStream out = Files.newOutputStream(file)) {
            Trace.write(scenario, out);
        }
        return Tshark.read(file, fields);
    }
}
