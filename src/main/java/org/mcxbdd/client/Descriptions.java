package org.mcxbdd.client;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.mcxbdd.client.io.MediaPorts;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.environment.Service;

/** Writes the SDP offers and answers of one session (TS 24.379 6.2.1 and 6.2.2, TS 24.380 14, TS 24.282 9.2.3). */
final class Descriptions {
    private static final String AMR = "AMR-WB/16000";
    private static final String H264 = "H264/90000";

    private final Account account;
    private final MediaPorts ports;
    private final boolean preEstablished;
    private final InetAddress address;
    private final boolean video;
    private final long id = ThreadLocalRandom.current().nextLong(1L << 31);
    private final String secret = UUID.randomUUID().toString().replace("-", "");
    private long version;
    private Optional<MikeyMessage> key = Optional.empty();

    Descriptions(Account account, MediaPorts ports, boolean preEstablished) {
        this.account = account;
        this.ports = ports;
        this.preEstablished = preEstablished;
        address = account.network().local();
        video = account.service() == Service.MCVIDEO;
    }

    /** Has the offers from now on carry this key, or none (RFC 4567). */
    void offerKey(Optional<MikeyMessage> message) {
        key = message;
    }

    Part offer(FloorUse floor) {
        if (account.service() == Service.MCDATA) {
            return describe(message("actpass"), key);
        }
        String profile = account.keys().protectsMedia() ? "RTP/SAVP" : "RTP/AVP";
        List<String> media = new ArrayList<>(audio(profile, "99"));
        if (video) {
            media.addAll(video(profile, "100", "profile-level-id=42e00c;packetization-mode=1"));
        }
        if (floor != FloorUse.NONE) {
            media.addAll(control(offeredParameters(floor)));
        } else if (preEstablished) {
            media.addAll(control(List.of("mc_no_floor_ctrl")));
        }
        return describe(media, key);
    }

    private List<String> offeredParameters(FloorUse floor) {
        List<String> parameters = new ArrayList<>();
        if (account.queues()) {
            parameters.add("mc_queueing");
        }
        parameters.add("mc_priority=" + account.ixit("tsc_MCX_User_A_Priority"));
        if (version == 0) {
            parameters.add("mc_granted");
        }
        if (floor == FloorUse.IMPLICIT) {
            parameters.add("mc_implicit_request");
        }
        return parameters;
    }

    /** One media description for each that was offered; what the client cannot use gets port 0 (RFC 3264 6). */
    Part answer(Sdp offer) {
        List<String> media = new ArrayList<>();
        for (Section offered : offer.media()) {
            media.addAll(accept(offered)
                    .orElse(List.of("m=" + offered.kind() + " 0 " + offered.protocol() + " "
                            + String.join(" ", offered.formats()))));
        }
        return describe(media, Optional.empty());
    }

    private Optional<List<String>> accept(Section offered) {
        return switch (offered.port() > 0 ? offered.kind() : "") {
            case "audio" -> format(offered, AMR).map(format -> audio(offered.protocol(), format));
            case "video" ->
                format(offered, H264).map(format -> video(offered.protocol(), format, answeredVideo(offered, format)));
            case "application" -> Optional.of(control(answeredParameters(controlParameters(offered))));
            case "message" -> Optional.of(message("active"));
            default -> Optional.empty();
        };
    }

    private static Optional<String> format(Section offered, String codec) {
        return offered.attributes("rtpmap").stream()
                .filter(map -> map.toUpperCase(Locale.ROOT).contains(" " + codec))
                .map(map -> map.substring(0, map.indexOf(' ')))
                .findFirst();
    }

    private static String answeredVideo(Section offered, String format) {
        Map<String, String> asked = offered.fmtp(format);
        return "profile-level-id=" + asked.getOrDefault("profile-level-id", "42000a") + ";packetization-mode="
                + asked.getOrDefault("packetization-mode", "0");
    }

    Map<String, String> controlParameters(Section control) {
        return control.fmtp(account.service().title());
    }

    private List<String> answeredParameters(Map<String, String> offered) {
        List<String> parameters = new ArrayList<>();
        if (account.queues() && offered.containsKey("mc_queueing")) {
            parameters.add("mc_queueing");
        }
        if (offered.containsKey("mc_priority")) {
            parameters.add("mc_priority=" + offered.get("mc_priority"));
        }
        return parameters;
    }

    private List<String> audio(String protocol, String format) {
        return withCandidates(
                "audio",
                2,
                "m=audio " + ports.of("audio") + " " + protocol + " " + format,
                video ? "i=audio component of MCVideo" : "i=speech",
                "b=AS:38",
                "a=rtpmap:" + format + " " + AMR + "/1",
                "a=fmtp:" + format + " mode-change-capability=2;max-red=0",
                "a=ptime:20",
                "a=maxptime:240");
    }

    private List<String> video(String protocol, String format, String parameters) {
        return withCandidates(
                "video",
                2,
                "m=video " + ports.of("video") + " " + protocol + " " + format,
                "i=video component of MCVideo",
                "b=AS:315",
                "a=rtpmap:" + format + " " + H264,
                "a=fmtp:" + format + " " + parameters);
    }

    private List<String> control(List<String> parameters) {
        String format = account.service().title();
        String line = "m=application " + ports.of("application") + " udp " + format;
        return parameters.isEmpty()
                ? withCandidates("application", 1, line)
                : withCandidates("application", 1, line, "a=fmtp:" + format + " " + String.join(";", parameters));
    }

    private List<String> message(String setup) {
        int port = ports.of("message");
        return List.of(
                "m=message " + port + " TCP/MSRP *",
                "a=sendrecv",
                "a=path:" + msrpPath(),
                "a=accept-types:" + McdataMessage.SIGNALLING_TYPE + " " + McdataMessage.PAYLOAD_TYPE,
                "a=setup:" + setup,
                // RFC 6544 4.2 and 4.5.
                "a=candidate:1 1 TCP 2128609279 " + Hosts.text(address) + " 9 typ host tcptype active");
    }

    String msrpPath() {
        return "msrp://" + Hosts.bracketed(Hosts.text(address)) + ":" + ports.of("message") + "/" + id + ";tcp";
    }

    /** A pre-established session has a host candidate for each component (RFC 8445 5.1.2.1). */
    private List<String> withCandidates(String kind, int components, String... lines) {
        List<String> all = new ArrayList<>(List.of(lines));
        for (int component = 1; preEstablished && component <= components; component++) {
            all.add("a=candidate:1 " + component + " UDP " + (2130706432 - component) + " " + Hosts.text(address) + " "
                    + (ports.of(kind) + component - 1) + " typ host");
        }
        return all;
    }

    private Part describe(List<String> media, Optional<MikeyMessage> offeredKey) {
        String connection = (address instanceof Inet6Address ? "IN IP6 " : "IN IP4 ") + Hosts.text(address);
        List<String> lines = new ArrayList<>(
                List.of("v=0", "o=- " + id + " " + ++version + " " + connection, "s=-", "c=" + connection, "t=0 0"));
        if (preEstablished) {
            lines.addAll(
                    List.of("a=ice-lite", "a=ice-ufrag:" + secret.substring(0, 8), "a=ice-pwd:" + secret.substring(8)));
        }
        offeredKey.ifPresent(message -> lines.add("a=key-mgmt:mikey " + message.base64()));
        lines.addAll(media);
        return Part.of(Sdp.TYPE, Sdp.of(lines).encode());
    }
}
