package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.elements.SdpLine.Attribute;
import org.mcxbdd.elements.SdpLine.Plain;

/** Names the lines, attributes and format parameters of SDP. In the lists, a name is a token unless a colon follows. */
final class SdpElements {
    private static final String ANY_LEVEL = "sendrecv:flag sendonly:flag recvonly:flag inactive:flag key-mgmt:text "
            + "ice-ufrag:text ice-pwd:text setup connection fingerprint";
    private static final String SESSION = "ice-lite:flag ice-options group tool:text";
    private static final String ANY_MEDIA = "candidate mid:text label:text";
    private static final String RTP = "rtpmap:codec fmtp:text ptime:number maxptime:number rtcp rtcp-mux:flag rtcp-fb "
            + "ssrc:text crypto:text extmap:text curr des conf";
    private static final String MSRP = "path:uri accept-types accept-wrapped-types max-size:number file-selector:text "
            + "file-transfer-id:text file-disposition file-date:text file-range:text";

    /** RFC 4867 8.1. */
    private static final String SPEECH = "octet-align:number mode-set mode-change-period:number "
            + "mode-change-capability:number mode-change-neighbor:number max-red:number crc:number "
            + "robust-sorting:number interleaving:number";

    /** RFC 6184 8.1. */
    private static final String PICTURE = "profile-level-id packetization-mode:number sprop-parameter-sets:text "
            + "level-asymmetry-allowed:number max-mbps:number max-fs:number max-br:number";

    private static final String MEDIA_CONTROL = "mc_queueing:flag mc_priority:number mc_granted:flag "
            + "mc_implicit_request:flag mc_no_floor_ctrl:flag mc_ssrc:number mc_floor_ssrc:number "
            + "mc_transmission_ssrc:number mc_audio_ssrc:number mc_video_ssrc:number mc_reception_priority:number";

    /** A session's line of these applies to all its media (RFC 4145 4, RFC 5245 15.4, RFC 4572 5). */
    private static final Set<String> INHERITED = Set.of("setup", "connection", "ice-ufrag", "ice-pwd", "fingerprint");

    private static final Set<String> SPACED_LISTS = Set.of("path", "accept-types", "accept-wrapped-types");

    private final List<Element> all = new ArrayList<>();

    private SdpElements() {}

    static List<Element> all() {
        SdpElements names = new SdpElements();
        names.addSession();
        names.addMedia(SdpLevel.AUDIO, RTP, SPEECH);
        names.addMedia(SdpLevel.VIDEO, RTP + " framerate:number imageattr", PICTURE);
        names.addMedia(SdpLevel.CONTROL, "fmtp:text", MEDIA_CONTROL);
        names.addMedia(SdpLevel.MESSAGE, MSRP, "");
        return names.all;
    }

    private void addSession() {
        add("sdp", Meaning.FLAG, Count.ONE, new SdpLine.Whole(SdpLevel.SESSION));
        add("sdp/media", Meaning.TOKEN, Count.SEQUENCE, new SdpLine.Kinds());
        addLines(SdpLevel.SESSION, "v:number o:text s:text t", SESSION);
    }

    private void addMedia(SdpLevel level, String attributes, String parameters) {
        Element line = add(level.id(), Meaning.TEXT, Count.ONE, new SdpLine.Whole(level));
        all.add(Piece.of(line, "port", Meaning.NUMBER, Pattern.compile("\\S++ ++(\\d+)")));
        all.add(Piece.of(line, "protocol", Meaning.TEXT, Pattern.compile("\\S++ ++\\S++ ++(\\S+)")));
        all.add(Piece.of(line, "formats", Meaning.TEXT, Pattern.compile("\\S++ ++\\S++ ++\\S++ ++(.*\\S)")));
        add(level.id() + "/address", Meaning.TOKEN, Count.ONE, new SdpLine.Address(level));
        add(level.id() + "/direction", Meaning.TOKEN, Count.ONE, new SdpLine.Direction(level));
        addLines(level, "", attributes + " " + ANY_MEDIA);
        each(
                parameters,
                (name, meaning) -> add(
                        level.id() + "/fmtp;" + name, meaning, Count.ONE, new FormatParameter(level, name, meaning)));
    }

    private void addLines(SdpLevel level, String lines, String attributes) {
        each(
                lines + " i:text c b",
                (type, meaning) -> add(
                        level.id() + "/" + type,
                        meaning,
                        type.equals("b") ? Count.SET : Count.ONE,
                        new Plain(level, type + "=")));
        each(
                "AS RS RR TIAS CT",
                (type, meaning) ->
                        add(level.id() + "/b;" + type, Meaning.NUMBER, Count.ONE, new Plain(level, "b=" + type + ":")));
        each(attributes + " " + ANY_LEVEL, (name, meaning) -> {
            boolean isList = SPACED_LISTS.contains(name);
            Count count = isList || meaning == Meaning.CODEC ? Count.SET : Count.ONE;
            add(level.id() + "/" + name, meaning, count, new Attribute(level, name, INHERITED.contains(name), isList));
        });
    }

    private static void each(String list, BiConsumer<String, Meaning> action) {
        for (String word : StringUtils.split(list)) {
            String[] nameAndMeaning = StringUtils.split(word, ':');
            action.accept(
                    nameAndMeaning[0], nameAndMeaning.length > 1 ? Meaning.named(nameAndMeaning[1]) : Meaning.TOKEN);
        }
    }

    private Element add(String name, Meaning meaning, Count count, Access access) {
        Element element = new Element(name, meaning, count, Scope.SIP, access);
        all.add(element);
        return element;
    }

    static Optional<Element> ownAttribute(Element holder, String name) {
        return holder.access() instanceof SdpLine.Whole whole
                ? Optional.of(own(holder + "/", name, new Attribute(whole.level(), name, false, false)))
                : Optional.empty();
    }

    static Optional<Element> ownParameter(Element holder, String name) {
        return holder.access() instanceof Attribute line && line.name().equals("fmtp")
                ? Optional.of(own(holder + ";", name, new FormatParameter(line.level(), name, Meaning.TEXT)))
                : Optional.empty();
    }

    private static Element own(String prefix, String name, Access access) {
        return new Element(prefix + '"' + name + '"', Meaning.TEXT, Count.ONE, Scope.SIP, access);
    }
}
