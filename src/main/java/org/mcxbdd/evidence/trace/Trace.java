package org.mcxbdd.evidence.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Transport;

/** The trace.pcapng of a scenario. docs/traces.md describes the format. */
public final class Trace {
    private final Pcapng file;
    private final RadioEncoder radio;
    private final IpPackets ip = new IpPackets();
    private final Map<Integer, String> stepTitles = new HashMap<>();
    private final Set<Bytes> srtcp = new HashSet<>();

    private Trace(ScenarioRecord scenario, OutputStream out) throws IOException {
        file = new Pcapng(out, scenario.info().id() + ": " + scenario.info().name() + ": " + scenario.verdict());
        radio = new RadioEncoder(addressOfUe(scenario));
        nameSteps("", scenario.steps());
    }

    /** The same record always gives the same bytes. The stream stays open. */
    public static void write(ScenarioRecord scenario, OutputStream out) throws IOException {
        Trace trace = new Trace(scenario, out);
        for (Event event : scenario.events()) {
            if (event.entry() instanceof Entry.Packet packet) {
                trace.add(event, packet);
            } else if (event.entry() instanceof Entry.Radio message) {
                trace.add(event, message);
            }
        }
    }

    private void add(Event event, Entry.Packet packet) throws IOException {
        Hop hop = packet.hop();
        List<String> comments = new ArrayList<>(List.of(stepOf(event)));
        switch (packet.role()) {
            case BACKGROUND -> comments.add("background traffic");
            case RETRANSMISSION -> comments.add("retransmission");
            case LOST -> comments.add("lost: the UE was out of coverage");
            case PROCEDURE -> {}
        }
        if (hop.transport() == Transport.TLS) {
            comments.add("TLS, shown as its clear text");
        }
        if (isSrtcp(packet)) {
            comments.add("SRTCP: " + packet.summary());
            file.packet(Link.WIRE_PDU, event.time(), hop.direction(), ExportedPdus.ofSrtcp(packet), comments);
            return;
        }
        boolean asIp = IpPackets.carries(hop, packet.bytes()) && !ClaimedPorts.mislead(packet);
        for (Bytes frame : asIp ? ip.of(hop, packet.bytes(), event.time()) : ExportedPdus.of(packet)) {
            file.packet(asIp ? Link.WIRE : Link.WIRE_PDU, event.time(), hop.direction(), frame, comments);
        }
    }

    /** A packet that the network has doubled is not opened again, so it is known by its bytes. */
    private boolean isSrtcp(Entry.Packet packet) {
        if (packet.protocol() == Entry.Protocol.MEDIA_CONTROL && packet.clear() != null) {
            srtcp.add(packet.bytes());
        }
        return srtcp.contains(packet.bytes());
    }

    private void add(Event event, Entry.Radio entry) throws IOException {
        Bytes frame = ExportedPdus.of(radio.encode(entry));
        file.packet(Link.RADIO, event.time(), entry.message().direction(), frame, List.of(stepOf(event), "simulated"));
    }

    private String stepOf(Event event) {
        return stepTitles.getOrDefault(event.step(), "outside the steps");
    }

    /** A label alone is ambiguous where a scenario calls several procedures, so the calling steps come first. */
    private void nameSteps(String callers, List<StepRecord> steps) {
        for (StepRecord step : steps) {
            stepTitles.put(step.number(), callers + step.title());
            nameSteps(callers + step.title() + " > ", step.steps());
        }
    }

    /** Without a packet the UE's address is unknown, and the unspecified one stands for it. */
    private static InetAddress addressOfUe(ScenarioRecord scenario) {
        for (Event event : scenario.events()) {
            if (event.entry() instanceof Entry.Packet packet) {
                Hop hop = packet.hop();
                return Addresses.address(hop.direction() == Direction.FROM_UE ? hop.source() : hop.destination());
            }
        }
        return Addresses.address(new Hop.Endpoint("0.0.0.0", 0));
    }
}
