package org.mcxbdd.codec.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.mcxbdd.testing.SipTexts.SDP;
import static org.mcxbdd.testing.SipTexts.crlf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

class SdpTest {
    private final Sdp sdp = Sdp.parse(crlf(SDP));

    @Test
    void everyLineComesBackAsItWas() {
        Bytes odd = crlf(SDP + "junk\na=own: spaced \n");
        assertEquals(odd, Sdp.parse(odd).encode());
    }

    @Test
    void bareLineFeedsAndBlankLinesAtTheEndChangeNothing() {
        assertEquals(sdp, Sdp.parse(Bytes.ofUtf8(SDP + "\r\n\r\n")));
        assertEquals(sdp, Sdp.parse(crlf(SDP.strip())));
        assertEquals(List.of(), sdp.faults());
    }

    @Test
    void aMediaSectionGivesItsFieldsAttributesAndFormatParameters() {
        Section audio = sdp.media("audio").orElseThrow();
        assertEquals(
                List.of(5004, "RTP/AVP", List.of("99", "101")),
                List.of(audio.port(), audio.protocol(), audio.formats()));
        assertEquals(List.of("99 AMR-WB/16000/1", "101 telephone-event/16000"), audio.attributes("rtpmap"));
        assertEquals(List.of(), audio.attributes("rtp"));
        assertEquals(List.of(""), sdp.session().attributes("ice-lite"));
        assertEquals(Map.of("mode-change-capability", "2", "max-red", "0"), audio.fmtp("99"));
        assertEquals(Map.of(), audio.fmtp("9"));
        assertEquals(
                Map.of("mc_priority", "5", "mc_granted", ""), sdp.media().get(1).fmtp("MCPTT"));
    }

    @Test
    void aSectionsOwnAddressOutranksTheSessions() {
        assertEquals(Optional.of("127.0.0.1"), sdp.address(sdp.media().get(0)));
        assertEquals(Optional.of("0:0:0:0:0:0:0:1"), sdp.address(sdp.media().get(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s=-~                 | ''                   | the s= line is missing
            s=-                  | s=                   | not some text: s=
            s=-                  | s=-~s=-              | a second s= line: s=-
            v=0                  | v=1                  | not version 0: v=1
            t=0 0                | t=0 0~b=AS:1         | b= must come before t=: b=AS:1
            a=ptime:20           | ptime 20             | not an SDP line: ptime 20
            a=ptime:20           | t=0 0                | not a line for media: t=0 0
            b=AS:38              | b=AS                 | not a bandwidth type and a number: b=AS
            5006                 | 65536                | no such port: m=application 65536 udp MCPTT
            c=IN IP4 127.0.0.1~  | ''                   | no c= line applies to m=audio 5004 RTP/AVP 99 101
            """)
    void eachDepartureFromTheGrammarIsOneFault(String sound, String broken, String fault) {
        Sdp changed = Sdp.parse(crlf(SDP.replace(sound.replace('~', '\n'), broken.replace('~', '\n'))));
        assertEquals(
                List.of(fault), changed.faults().stream().map(Fault::detail).toList());
    }

    @Test
    void aNameOfOneSpaceAndRepeatedTimesAreLegal() {
        String text = SDP.replace("s=-", "s= ").replace("t=0 0", "t=1 2\nr=7d 1h 0\nt=3 4");
        assertEquals(List.of(), Sdp.parse(crlf(text)).faults());
    }

    @Test
    void theNumberOfLinesIsLimited() {
        String longest = SDP + "a=own\n".repeat(Limits.SDP_LINES - sdp.lines().size());
        assertEquals(List.of(), Sdp.parse(crlf(longest)).faults());
        Sdp beyond = Sdp.parse(crlf(longest + "a=own\n".repeat(20_000)));
        assertEquals(List.of(new Fault(Fault.Kind.LIMIT, "SDP", "more than 1024 lines")), beyond.faults());
        assertFalse(beyond.isReadable());
    }

    @Test
    void aValueCannotStartAnotherLine() {
        assertEquals(crlf("s=a m=audio\n"), Sdp.of(List.of("s=a\r\nm=audio")).encode());
    }
}
