package org.mcxbdd.codec.capture;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.codec.capture.Found.SERVER;
import static org.mcxbdd.codec.capture.Found.UE;
import static org.mcxbdd.codec.capture.Found.request;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.testing.Damage;
import org.mcxbdd.testing.Wire;

class PacketsTest {
    private static final String UE6 = "[2001:db8::7]:41000";
    private static final String SERVER6 = "[2001:db8::1]:7777";
    private static final Bytes PACKET = Wire.udp(UE, SERVER, request("a"));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Ethernet       | 1   | 020000000001 020000000002 0800
            two VLAN tags  | 1   | 020000000001 020000000002 88a8 0064 8100 0005 0800
            Linux cooked   | 113 | 0000 0001 0006 0200000000020000 0800
            Linux cooked 2 | 276 | 0800 0000 00000001 0001 00 06 0200000000020000
            loopback       | 0   | 02000000
            raw IP         | 101 | ''
            raw IPv4       | 228 | ''
            exported IP    | 252 | 000c 0004 69700000 0000 0000
            """)
    void sipIsFoundOnAnyPortOverEachLinkTypeAndWithoutItsTrailer(String name, int linkType, String header) {
        Found found = Found.in(
                Wire.pcap(linkType, List.of(Bytes.ofHex(header).plus(PACKET).plus(Bytes.ofHex("deadbeef")))));
        assertEquals(
                List.of(request("a")),
                found.messages.stream().map(Message::bytes).toList());
        assertEquals(UE, Hosts.text(found.origins.get(0).flow().source()));
    }

    @Test
    void ipv6ExtensionHeadersAreSteppedOver() {
        Bytes options = Bytes.ofHex("11 00 0104 00000000").plus(Wire.udpDatagram(UE6, SERVER6, request("a")));
        assertEquals(List.of("1 MESSAGE a"), Found.lines(Wire.ip(UE6, SERVER6, 60, options)));
    }

    @ParameterizedTest
    @CsvSource({UE + "," + SERVER, UE6 + "," + SERVER6})
    void fragmentsAreJoinedInAnyOrderAndWithRepeats(String from, String to) {
        List<Bytes> pieces = Wire.fragments(from, to, request("a"), 104);
        Found found = Found.in(Wire.pcap(pieces.get(2), pieces.get(0), pieces.get(0), pieces.get(1)));
        assertEquals(List.of("4 MESSAGE a"), found.lines);
        assertEquals(request("a"), found.messages.get(0).bytes());
    }

    @Test
    void aMessageThatLacksAFragmentOrItsEndIsIncompleteAndNotFaulty() {
        String why = "cut short: the capture lacks its end, by its snapshot length or a missing IP fragment";
        assertEquals(
                List.of("2 incomplete MESSAGE: " + why, "1 incomplete MESSAGE: " + why),
                Found.lines(Wire.fragments(UE, SERVER, request("a"), 104).get(0), PACKET.slice(0, 128)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"30 ff # 00000001", "32 ff # 00000001 0007 00 00", "34 ff # 00000001 0000 00 85 01 1009 00"})
    void theInnerAddressesOfGtpUCount(String header) {
        int length = Bytes.ofHex(header.replace("#", "0000")).length() - 8 + PACKET.length();
        Bytes gtp =
                Bytes.ofHex(header.replace("#", Coding.octets(length, 2).hex())).plus(PACKET);
        Found found =
                Found.in(Wire.pcap(Wire.RAW_IP, Wire.fragments("198.51.100.1:2152", "198.51.100.2:2152", gtp, 200)));
        assertEquals(List.of("2 MESSAGE a"), found.lines);
        assertEquals(SERVER, Hosts.text(found.origins.get(0).flow().destination()));
    }

    @Test
    void ipsecIsReadWithoutEncryptionAndCountedWithIt() {
        Bytes clear = Bytes.ofHex("00000064 00000001")
                .plus(Wire.udpDatagram(UE, SERVER, request("a")))
                .plus(Bytes.ofHex("010203 03 11" + "5a".repeat(12)));
        assertEquals(
                List.of("1 MESSAGE a", "not read: 1 packet encrypted with IPsec"),
                Found.lines(Wire.ip(UE, SERVER, 50, clear), Wire.ip(UE, SERVER, 50, Bytes.ofHex("9c".repeat(200)))));
    }

    @Test
    void aBrokenFirstLineIsStillSipButOtherTextIsNot() {
        String good = request("a").latin1();
        List<String> found = Found.lines(Stream.of(
                        good.replace(" SIP/2.0\r", "\r"),
                        "\r\n\r\n",
                        "<14>proxy: " + good,
                        "M-SEARCH * HTTP/1.1\r\n\r\n",
                        "HEP3\0\1" + good)
                .map(text -> Wire.udp(UE, SERVER, Bytes.ofLatin1(text)))
                .toArray(Bytes[]::new));
        assertEquals(
                List.of(
                        "1 unreadable message  [start line: neither a request line nor a status line: MESSAGE sip:server@example.org]"),
                found);
    }

    @Test
    void mediaControlIsFoundByItsContentAmongRtp() {
        Bytes compound = Bytes.ofHex("80c90001 0a0b0c0d")
                .plus(ControlMessage.of(ControlType.FLOOR_RELEASE, 1).bytes());
        assertEquals(
                List.of("2 Floor Release"),
                Found.lines(
                        Wire.udp(UE, SERVER, Bytes.ofHex("80630001 000000a0 11223344 f0")),
                        Wire.udp(UE, SERVER, compound)));
    }

    @Test
    void encryptedMediaControlIsCounted() {
        assertEquals(
                List.of("not read: 1 packet of RTCP APP that is encrypted with SRTCP, or of another protocol"),
                Found.lines(Wire.udp(
                        UE, SERVER, Bytes.ofHex("80cc0002 11223344" + "9c".repeat(20) + "80000001 20000001"))));
    }

    @Test
    void whatCameBeforeACutOrDamageIsStillFound() {
        Bytes file = Wire.pcap(PACKET, PACKET);
        assertEquals(
                List.of("1 MESSAGE a", "! cut short after frame 1"), Found.in(file.slice(0, file.length() - 1)).lines);
        assertEquals(List.of("! cut short before its first frame"), Found.in(file.slice(0, 10)).lines);
        assertEquals(
                List.of("1 MESSAGE a", "! damaged after frame 1: a packet claims 4294967295 bytes"),
                Found.in(Wire.pcap(PACKET).plus(Bytes.ofHex("ff".repeat(16)))).lines);
    }

    @Test
    void anUnknownLinkTypeIsNamed() {
        assertEquals(
                List.of("not read: 1 packet of the unknown link type 127"),
                Found.in(Wire.pcap(127, List.of(PACKET))).lines);
    }

    private static Bytes block(int type, Bytes body) {
        Bytes padded = body.plus(Bytes.of(new byte[-body.length() & 3]));
        Bytes length = Coding.octets(12 + padded.length(), 4);
        return Coding.octets(type, 4).plus(length).plus(padded).plus(length);
    }

    private static Bytes bigEndianPcapng() {
        Bytes length = Coding.octets(PACKET.length(), 4);
        Bytes section = block(0x0a0d0d0a, Bytes.ofHex("1a2b3c4d 00010000 ffffffffffffffff"));
        Bytes enhanced = block(
                6,
                Bytes.ofHex("00000001 0000000000000000")
                        .plus(length)
                        .plus(length)
                        .plus(PACKET));
        return Stream.of(
                        section,
                        block(1, Bytes.ofHex("0001 0000 00000000")),
                        block(1, Bytes.ofHex("0065 0000 00000000")),
                        block(4, Bytes.ofHex("00000000")),
                        enhanced,
                        section,
                        block(1, Bytes.ofHex("0065 0000 00000000")),
                        block(3, length.plus(PACKET)))
                .reduce(Bytes.EMPTY, Bytes::plus);
    }

    @Test
    void aPcapngMayHaveSeveralSectionsInterfacesAndKindsOfBlock() {
        assertEquals(List.of("1 MESSAGE a", "2 MESSAGE a"), Found.in(bigEndianPcapng()).lines);
    }

    @Property(tries = 1500, seed = "4")
    void aDamagedCaptureNeverThrowsAndInventsNoMessage(@ForAll long seed) {
        Bytes small = Bytes.ofLatin1("ACK sip:a SIP/2.0\r\n\r\n");
        List<Bytes> packets =
                new ArrayList<>(Wire.fragments(seed % 2 == 0 ? UE : UE6, seed % 2 == 0 ? SERVER : SERVER6, small, 16));
        packets.add(Wire.tcp(UE, SERVER, 1, 0, 0, small.slice(0, 9)));
        packets.add(Wire.tcp(UE, SERVER, 10, 0, Wire.FIN, small.slice(9, small.length())));
        Bytes file = seed % 3 == 0 ? bigEndianPcapng() : Wire.pcap(Wire.RAW_IP, packets);
        assertThat(Found.in(Damage.to(file, seed)).messages.size(), lessThan(4));
    }
}
