package org.mcxbdd.misbehaviour;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;

/** The server's SDP against Tables 5.5.3.1.2-1 and -2. Its ports are free ones, and not the test suite's. */
class ServerSdpTest {
    private static Stream<Sent> descriptions() {
        return Sent.shipped(".*(INVITE|UPDATE).*").filter(sent -> sent.has("sdp") && sent.service() != Service.MCDATA);
    }

    private static Stream<Sent> offers() {
        return descriptions().filter(sent -> sent.sip().isRequest());
    }

    private static Stream<Sent> answers() {
        return descriptions().filter(sent -> sent.sip().isResponse());
    }

    private static Sdp sdp(Sent sent) {
        return View.of(sent.message(), sent.service()).sdp().orElseThrow();
    }

    private static boolean isPreEstablished(Sent sent) {
        return sent.read("Contact").equals(List.of("sip:sessionB@cf.mcptt-op.gov"));
    }

    @Test
    void everyDescriptionHasTheCodecsAndBandwidthsOfTheTables() {
        Sent.assertAllHold(descriptions(), """
                sdp/b;AS                              | 38  | MCPTT
                sdp/b;AS                              | 352 | MCVideo
                sdp/c                                 | not present
                sdp/audio/c                           | IN IP4 127.0.0.1
                sdp/audio/b;AS                        | 38  | MCPTT
                sdp/audio/b;AS                        | 37  | MCVideo
                sdp/audio/b;RS                        | 0
                sdp/audio/b;RR                        | 2000
                sdp/audio/rtpmap                      | AMR-WB/16000
                sdp/audio/fmtp;mode-change-capability | present
                sdp/audio/fmtp;max-red                | 0
                sdp/audio/ptime                       | present
                sdp/audio/maxptime                    | present
                sdp/video                             | not present | MCPTT
                sdp/video/c                           | IN IP4 127.0.0.1 | MCVideo
                sdp/video/b;AS                        | 315  | MCVideo
                sdp/video/b;RS                        | 0    | MCVideo
                sdp/video/b;RR                        | 2500 | MCVideo
                sdp/video/rtpmap                      | H264/90000 | MCVideo
                """);
        Sent.assertEach(
                descriptions(),
                sent -> Sent.differs("s=", true, sdp(sent).lines().contains("s= ")));
    }

    @Test
    void anOfferHasTheDefaultFormatsAndControlParameters() {
        Sent.assertAllHold(offers(), """
                sdp/audio/formats            | 99
                sdp/video/formats            | 100 | MCVideo
                sdp/control/protocol         | udp
                sdp/control/formats          | MCPTT   | MCPTT
                sdp/control/formats          | MCVideo | MCVideo
                sdp/control/c                | IN IP4 127.0.0.1
                sdp/control/fmtp;mc_queueing | present
                sdp/control/fmtp;mc_priority | 3 | MCPTT
                sdp/control/fmtp;mc_priority | 5 | MCVideo
                sdp/control/fmtp;mc_granted  | not present
                """);
        Sent.assertEach(
                offers().filter(sent -> sent.service() == Service.MCVIDEO),
                sent -> Sent.differs(
                        "rtcp-fb",
                        List.of("trr-int 5000", "nack", "nack pli", "ccm fir", "ccm tmmbr"),
                        sent.read("sdp/video/rtcp-fb").stream()
                                .map(value -> value.replaceFirst("^\\S+ ", ""))
                                .toList()));
    }

    @Test
    void anAnswerTakesUpTheOffer() {
        Sent.assertAllHold(answers(), """
                sdp/media                   | {request's sdp/media}
                sdp/audio/protocol          | {request's sdp/audio/protocol}
                sdp/audio/formats           | {request's sdp/audio/formats}
                sdp/video/protocol          | {request's sdp/video/protocol}
                sdp/video/fmtp              | {request's sdp/video/fmtp}
                sdp/control/fmtp;mc_granted | not present
                """);
    }

    @Test
    void anAnswerFollowsAnOfferThatIsNotTheUsualOne() {
        Meddler otherOffer = (passing, onward) -> onward.accept(
                passing.is(Direction.FROM_UE, "INVITE")
                        ? Bytes.ofLatin1(passing.message()
                                .bytes()
                                .latin1()
                                .replaceAll("(AVP |rtpmap:|fmtp:)99", "$197")
                                .replace("mc_priority=3", "mc_priority=7"))
                        : passing.message().bytes());

        Stream<Sent> sent = Sent.in(new Mischief().meddling(otherOffer).shipped("5.3A.1-mcptt-no-implicit-request"));

        Sent.assertAllHold(sent.filter(any -> any.is("200 OK \\(INVITE\\)")), """
                sdp/audio/formats            | 97
                sdp/audio/rtpmap             | 97 AMR-WB/16000
                sdp/control/fmtp;mc_priority | 3
                sdp/control/fmtp;mc_queueing | present
                """);
    }

    @Test
    void anImplicitRequestIsNotedWithTheSsrcOfTheTable() {
        Predicate<Sent> asked = sent ->
                !sent.readRequest("sdp/control/fmtp;mc_implicit_request").isEmpty();

        Sent.assertAllHold(answers().filter(asked), """
                sdp/control/fmtp;mc_implicit_request | present
                sdp/control/fmtp;mc_ssrc             | 2271560481 | MCPTT
                """);
        Sent.assertAllHold(answers().filter(asked.negate()), """
                sdp/control/fmtp;mc_implicit_request | not present
                sdp/control/fmtp;mc_ssrc             | not present
                """);
    }

    @Test
    void onlyAPreEstablishedSessionHasIceWithAHostCandidateForEachComponent() {
        Sent.assertAllHold(descriptions().filter(ServerSdpTest::isPreEstablished), "sdp/ice-lite | present");
        Sent.assertAllHold(descriptions().filter(sent -> !isPreEstablished(sent)), "sdp/ice-lite | not present");
        Sent.assertEach(
                descriptions(),
                sent -> sdp(sent).media().stream()
                        .flatMap(media -> Sent.differs(
                                media.kind() + " candidates",
                                isPreEstablished(sent) ? candidates(media) : List.of(),
                                media.attributes("candidate"))));
    }

    private static List<String> candidates(Section media) {
        String foundation =
                Map.of("audio", "1234", "video", "2345", "application", "4321").get(media.kind());
        String first = foundation + " 1 UDP 2130706431 127.0.0.1 " + media.port() + " typ host";
        String second = foundation + " 2 UDP 2130706430 127.0.0.1 " + (media.port() + 1) + " typ host";
        return media.kind().equals("application") ? List.of(first) : List.of(first, second);
    }

    @Test
    void theServerIsThePassiveEndOfMsrp() {
        Sent.assertAllHold(Sent.shipped("200 OK \\(INVITE\\)").filter(sent -> sent.service() == Service.MCDATA), """
                sdp/message/setup | passive
                sdp/message/path  | present
                """);
    }
}
