package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.MEDIA_PROTECTED;
import static org.mcxbdd.rules.Conditions.TO_USER;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isBetween;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Source.SUITE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.elements.Element;
import org.mcxbdd.environment.Service;

/** Tables 5.5.3.1.1-1 and -2: SDP from the UE for MCPTT and MCVideo. {@link ControlSdpRows} has its last section. */
final class SdpTable {
    private static final String SPEECH = "AMR-WB/16000";
    private static final String PICTURE = "H264/90000";
    private static final List<String> ONE_WAY = List.of("sendonly", "recvonly", "inactive");

    private static final Value MEDIA = new Value(
            "audio, for MCVideo video, and application unless the call has no floor control",
            "",
            SdpTable::offeredKinds);

    /** A client that acts by itself may be starting an ambient call, whose media go one way. */
    private static final Condition BOTH_WAYS = new Condition(
            "after the user's action, or in answer to sendrecv",
            facts -> facts.intent().isAsked()
                    || SdpRows.offer(facts)
                            .filter(offer -> offer.lines().stream()
                                    .noneMatch(
                                            line -> ONE_WAY.stream().anyMatch(way -> Section.isAttribute(line, way))))
                            .isPresent());

    private static final Condition MEDIA_IN_CLEAR = MEDIA_PROTECTED.negated("without security.media");

    static final Condition BRINGS_KEY = when(CALL).and(TO_USER).and(MEDIA_PROTECTED);

    private static final Probe KEY_LEVELS = Probe.of("sdp/key-mgmt", SdpTable::keyLevels);

    private static final Table AUDIO = rtp("audio", SPEECH)
            .expect("sdp/audio/protocol", is("RTP/AVP", "RTP/SAVP"), MEDIA_IN_CLEAR)
            .expect("sdp/audio/protocol", is("RTP/SAVP"), MEDIA_PROTECTED)
            .expect(parameter("audio", SPEECH, "mode-change-capability"), hasValue())
            .expect(parameter("audio", SPEECH, "max-red"), is("0"))
            .expect("sdp/audio/ptime", hasValue())
            .expect("sdp/audio/maxptime", hasValue())
            .expect(SdpRows.hasOnlyAttributes(
                    "sdp/audio",
                    "audio",
                    "rtpmap",
                    "fmtp",
                    "ptime",
                    "maxptime",
                    "ssrc",
                    "key-mgmt",
                    "sendrecv",
                    "sendonly",
                    "recvonly",
                    "inactive"));

    /** The server's own offer has {@code rtcp-fb}, so the UE may have it too. */
    private static final Table VIDEO = rtp("video", PICTURE)
            .expect("sdp/video/protocol", is("RTP/AVP", "RTP/AVPF", "RTP/SAVP", "RTP/SAVPF"), MEDIA_IN_CLEAR)
            .expect("sdp/video/protocol", is("RTP/SAVP", "RTP/SAVPF"), MEDIA_PROTECTED)
            .expect("sdp/video/i", is("video component of MCVideo"))
            .expect(parameter("video", PICTURE, "profile-level-id"), hasValue())
            .expect(parameter("video", PICTURE, "packetization-mode"), hasValue(), SdpRows.ANSWERS)
            .expect(SdpRows.hasOnlyAttributes(
                    "sdp/video",
                    "video",
                    "rtpmap",
                    "fmtp",
                    "rtcp-fb",
                    "tcap",
                    "pcfg",
                    "ssrc",
                    "key-mgmt",
                    "sendrecv",
                    "sendonly",
                    "recvonly",
                    "inactive"));

    static final List<Table> ALL = List.of(
            of("5.5.3.1.1-1", MCPTT, "speech").with(ControlSdpRows.of(MCPTT), SdpRows.hasMedia("application")),
            of("5.5.3.1.1-2", MCVIDEO, "audio component of MCVideo")
                    .with(VIDEO, SdpRows.hasMedia("video"))
                    .with(ControlSdpRows.of(MCVIDEO), SdpRows.hasMedia("application")));

    private SdpTable() {}

    private static Table of(String number, Service service, String audioTitle) {
        return Table.of(number, service.title() + " SDP", SUITE, when(service).and(SdpRows.DESCRIBES_MEDIA))
                .reading(Table.Reach.CARRIED)
                .with(SdpRows.ADDRESSES)
                .expect(SdpRows.KINDS, is(MEDIA), SdpRows.OFFERS)
                .expect(KEY_LEVELS, is("mikey at session level", "mikey at media level"), BRINGS_KEY)
                .with(AUDIO.expect("sdp/audio/i", is(audioTitle)), SdpRows.hasMedia("audio"));
    }

    private static Table rtp(String kind, String codec) {
        String level = "sdp/" + kind;
        Probe sources = Probe.of(
                level + "/ssrc",
                facts -> SdpRows.media(facts, kind).attributes("ssrc").stream()
                        .map(value -> StringUtils.substringBefore(value, ' '))
                        .distinct()
                        .toList());
        return Table.ROWS
                .expect(level + "/port", isBetween(1, 65_535))
                .expect(level + "/b;AS", hasValue())
                .expect(Probe.of(level + "/rtpmap", facts -> rtpmaps(SdpRows.media(facts, kind))), lists(codec))
                .expect(level + "/direction", is("sendrecv"), BOTH_WAYS)
                .expect(
                        sources,
                        Expectation.of(Expectation.Due.that("one source at most", ids -> ids.size() < 2)
                                .matcher()))
                .with(SdpRows.candidates(level, kind, 2));
    }

    /** Those of the formats that the m-line lists. */
    private static List<String> rtpmaps(Section section) {
        List<String> formats = section.formats();
        return section.attributes("rtpmap").stream()
                .filter(rtpmap -> formats.contains(StringUtils.substringBefore(rtpmap, ' ')))
                .toList();
    }

    /** A parameter of the codec's first format, which is the one that the server takes. */
    private static Probe parameter(String kind, String codec, String name) {
        Element rtpmap = Element.named("sdp/" + kind + "/rtpmap");
        return Probe.of("sdp/" + kind + "/fmtp;" + name, facts -> {
            Section section = SdpRows.media(facts, kind);
            return rtpmaps(section).stream()
                    .filter(mapping -> rtpmap.same(mapping, codec))
                    .limit(1)
                    .flatMap(mapping -> section.fmtp(StringUtils.substringBefore(mapping, ' ')).entrySet().stream())
                    .filter(parameter -> parameter.getKey().equalsIgnoreCase(name))
                    .map(Map.Entry::getValue)
                    .toList();
        });
    }

    private static List<String> keyLevels(Facts facts) {
        Sdp sdp = SdpRows.own(facts);
        boolean session = MikeyTable.encodedIn(sdp.session()).findAny().isPresent();
        boolean media =
                sdp.media().stream().flatMap(MikeyTable::encodedIn).findAny().isPresent();
        if (session == media) {
            return session ? List.of("mikey at both levels") : List.of();
        }
        return List.of(session ? "mikey at session level" : "mikey at media level");
    }

    private static Optional<List<String>> offeredKinds(Facts facts) {
        String bare = facts.service() == Service.MCVIDEO ? "audio video" : "audio";
        String controlled = bare + " application";
        if (SdpRows.PRE_ESTABLISHED.holds(facts)) {
            return Optional.of(List.of(controlled));
        }
        return Optional.of(facts.intent()
                .parameter("floor")
                .map(floor -> List.of(floor.equals("none") ? bare : controlled))
                .orElse(List.of(controlled, bare)));
    }
}
