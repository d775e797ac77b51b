package org.mcxbdd.codec.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.codec.capture.Found.SERVER;
import static org.mcxbdd.codec.capture.Found.UE;
import static org.mcxbdd.codec.capture.Found.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Wire;

/** On files that Wireshark's tools wrote, we find the SIP messages that tshark finds, in the same frames. */
class WiresharkTest {
    @TempDir
    private Path directory;

    private String text2pcap(String name, List<Bytes> packets, String... options) throws Exception {
        Path dump = Files.writeString(directory.resolve(name + ".txt"), Wire.hexDump(packets));
        String file = directory.resolve(name).toString();
        Programs.output(
                "text2pcap",
                Stream.concat(Stream.of(options), Stream.of(dump.toString(), file))
                        .toArray(String[]::new));
        return file;
    }

    private static void assertSameAsTshark(int count, String file) throws Exception {
        List<String> theirs = Programs.output(
                        "tshark",
                        "-n",
                        "-r",
                        file,
                        "-Y",
                        "sip",
                        "-T",
                        "fields",
                        "-e",
                        "frame.number",
                        "-e",
                        "sip.Call-ID")
                .lines()
                .map(line -> line.split("\t"))
                .flatMap(fields -> Stream.of(fields[1].split(",")).map(callId -> fields[0] + " MESSAGE " + callId))
                .toList();
        assertEquals(count, theirs.size());
        assertEquals(theirs, Found.in(Bytes.of(Files.readAllBytes(Path.of(file)))).lines);
    }

    private static Set<Bytes> messagesIn(String file) throws IOException {
        return Found.in(Bytes.of(Files.readAllBytes(Path.of(file)))).messages.stream()
                .map(Message::bytes)
                .collect(Collectors.toSet());
    }

    @Test
    void aPcapngOfSeveralInterfacesItsExportAndItsPcapAgree() throws Exception {
        Bytes stream = request("t1").plus(request("t2")).plus(request("t3"));
        List<Bytes> raw = new ArrayList<>(Wire.fragments(UE, SERVER, request("f4"), 104));
        raw.addAll(Wire.fragments("[2001:db8::7]:5060", "[2001:db8::1]:5060", request("f6"), 104));
        Bytes inner = Wire.udp(UE, SERVER, request("gtp"));
        raw.add(Wire.udp(
                "198.51.100.1:2152",
                "198.51.100.2:2152",
                Coding.octets(0x30ff0000L | inner.length(), 4)
                        .plus(Coding.octets(1, 4))
                        .plus(inner)));
        Bytes once = Wire.tcp(UE, "192.0.2.1:5060", 1, 1, Wire.ACK, request("once"));
        raw.addAll(List.of(once, once));
        String rawFile = text2pcap("raw", raw, "-l", "101");
        String all = directory.resolve("all.pcapng").toString();
        Programs.output(
                "mergecap",
                "-a",
                "-w",
                all,
                text2pcap(
                        "udp",
                        List.of(request("u1"), Bytes.ofLatin1("\r\n\r\n"), request("u2")),
                        "-4",
                        "192.0.2.7,192.0.2.1",
                        "-u",
                        "41000,7777"),
                text2pcap(
                        "tcp",
                        List.of(stream.slice(0, 100), stream.slice(100, 600), stream.slice(600, stream.length())),
                        "-6",
                        "2001:db8::7,2001:db8::1",
                        "-T",
                        "41000,5060"),
                text2pcap("pdu", List.of(request("pdu")), "-P", "sip"),
                rawFile);
        assertSameAsTshark(10, all);

        String exported = directory.resolve("exported.pcapng").toString();
        Programs.output("tshark", "-n", "-r", all, "-U", "OSI layer 7", "-w", exported);
        assertEquals(messagesIn(all), messagesIn(exported));

        String classic = directory.resolve("raw.pcap").toString();
        Programs.output("editcap", "-F", "nsecpcap", rawFile, classic);
        assertSameAsTshark(4, classic);
    }
}
