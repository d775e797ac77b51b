package org.mcxbdd.server;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;

/** The server's SDP: Tables 5.5.3.1.2-1 to -3. The ports are those that the simulator has open. */
final class SdpWriter {
    /** The SSRC that the server gives the UE's media. */
    static final long SSRC_OF_A = 0x87654321L;

    private static final int HIGHEST_PRIORITY = 3;
    private static final long HOST_PRIORITY = 2_130_706_431L;

    private final Session session;
    private final MediaPorts ports;
    private final String address;
    private final String connection;
    private final List<String> lines = new ArrayList<>();
    private final boolean video;

    private SdpWriter(Session session, MediaPorts ports, InetAddress server) {
        this.session = session;
        this.ports = ports;
        this.address = Hosts.text(server);
        this.connection = (server instanceof Inet6Address ? "IN IP6 " : "IN IP4 ") + address;
        this.video = session.service == Service.MCVIDEO;
        add("v=0", "o=- " + session.sdpId + " " + ++session.sdpVersion + " " + connection, "s= ");
        if (session.service != Service.MCDATA) {
            add("b=AS:" + (video ? 352 : 38));
        }
        add("t=0 0");
        if (session.preEstablished) {
            add("a=ice-lite", "a=ice-ufrag:" + session.sdpId, "a=ice-pwd:" + session.icePassword);
        }
    }

    static Sdp offer(Session session, MediaPorts ports, InetAddress server) {
        SdpWriter writer = new SdpWriter(session, ports, server);
        if (session.service == Service.MCDATA) {
            writer.message("TCP/MSRP");
            return Sdp.of(writer.lines);
        }
        // A later offer keeps the streams and payload types that the session has (RFC 3264 8).
        Optional<Sdp> earlier = Optional.ofNullable(session.localSdp);
        writer.audio("RTP/SAVP", format(earlier, "audio", "99"), Map.of());
        session.offeredKey.ifPresent(key -> writer.add("a=key-mgmt:mikey " + key));
        if (writer.video) {
            String format = format(earlier, "video", "100");
            writer.video("RTP/SAVPF", format, "packetization-mode=0;profile-level-id=42e00c");
            Stream.of("trr-int 5000", "nack", "nack pli", "ccm fir", "ccm tmmbr")
                    .forEach(feedback -> writer.add("a=rtcp-fb:* " + feedback));
        }
        if (earlier.isEmpty() || earlier.get().media("application").isPresent()) {
            writer.control("mc_queueing;mc_priority=" + (writer.video ? 5 : HIGHEST_PRIORITY));
        }
        return Sdp.of(writer.lines);
    }

    private static String format(Optional<Sdp> earlier, String kind, String fallback) {
        return earlier.flatMap(sdp -> sdp.media(kind))
                .flatMap(media -> media.formats().stream().findFirst())
                .orElse(fallback);
    }

    /** One stream for each that is offered, in the same order; those that we cannot take get port 0 (RFC 3264 6). */
    static Sdp answer(Session session, Sdp offer, MediaPorts ports, InetAddress server) {
        SdpWriter writer = new SdpWriter(session, ports, server);
        Set<String> taken = new HashSet<>();
        for (Section media : offer.media()) {
            if (media.port() <= 0 || taken.contains(media.kind()) || !writer.accept(media)) {
                writer.add("m=" + media.kind() + " 0 " + media.protocol() + " " + String.join(" ", media.formats()));
                writer.add("c=" + writer.connection);
            } else {
                taken.add(media.kind());
                writer.mirrorDirection(media);
            }
        }
        return Sdp.of(writer.lines);
    }

    private boolean accept(Section media) {
        Optional<String> format = switch (media.kind()) {
            case "audio" -> payloadType(media, "AMR-WB/");
            case "video" -> payloadType(media, "H264/");
            case "application" ->
                media.formats().stream()
                        .filter(session.service.title()::equalsIgnoreCase)
                        .findFirst();
            case "message" ->
                media.formats().stream()
                        .findFirst()
                        .filter(any -> media.protocol().equalsIgnoreCase("TCP/MSRP"));
            default -> Optional.empty();
        };
        format.ifPresent(chosen -> {
            switch (media.kind()) {
                case "audio" -> audio(media.protocol(), chosen, media.fmtp(chosen));
                case "video" -> video(media.protocol(), chosen, joined(media.fmtp(chosen)));
                case "application" -> control(controlAnswer(media.fmtp(chosen)));
                default -> message(media.protocol());
            }
        });
        return format.isPresent();
    }

    private static Optional<String> payloadType(Section media, String codec) {
        return media.attributes("rtpmap").stream()
                .map(map -> map.split("\\s+", 2))
                .filter(map ->
                        map.length == 2 && map[1].toUpperCase(Locale.ROOT).startsWith(codec))
                .map(map -> map[0])
                .filter(media.formats()::contains)
                .findFirst();
    }

    private void audio(String protocol, String format, Map<String, String> offered) {
        int port = ports.rtp("audio");
        add("m=audio " + port + " " + protocol + " " + format, video ? "i=audio component of MCVideo" : "i=speech");
        add("c=" + connection, "b=AS:" + (video ? 37 : 38), "b=RS:0", "b=RR:2000");
        // RFC 4867 8.3.1: an answer must not change the payload format.
        String alignment = "1".equals(offered.get("octet-align")) ? ";octet-align=1" : "";
        add(
                "a=rtpmap:" + format + " AMR-WB/16000/1",
                "a=fmtp:" + format + " mode-change-capability=2;max-red=0" + alignment);
        add("a=ptime:20", "a=maxptime:240");
        candidates("1234", port, 2);
    }

    private void video(String protocol, String format, String parameters) {
        int port = ports.rtp("video");
        add("m=video " + port + " " + protocol + " " + format, "i=video component of MCVideo");
        add("c=" + connection, "b=AS:315", "b=RS:0", "b=RR:2500", "a=rtpmap:" + format + " H264/90000");
        fmtp(format, parameters);
        candidates("2345", port, 2);
    }

    private void control(String parameters) {
        add("m=application " + ports.control() + " udp " + session.service.title(), "c=" + connection);
        fmtp(session.service.title(), parameters);
        candidates("4321", ports.control(), 1);
    }

    /** An implicit request is noted, and a step's table can grant or reject it. */
    private String controlAnswer(Map<String, String> offered) {
        Map<String, String> answer = new LinkedHashMap<>(offered);
        answer.remove("mc_granted");
        answer.computeIfPresent(
                "mc_priority",
                (name, asked) ->
                        Long.toString(Math.min(SipMessage.unsigned(asked).orElse(1L), HIGHEST_PRIORITY)));
        if (answer.containsKey("mc_implicit_request") && !video) {
            answer.put("mc_ssrc", Long.toString(SSRC_OF_A));
        }
        return joined(answer);
    }

    private void message(String protocol) {
        int port = ports.msrp();
        add("m=message " + port + " " + protocol + " *", "c=" + connection);
        add("a=accept-types:" + McdataMessage.SIGNALLING_TYPE + " " + McdataMessage.PAYLOAD_TYPE);
        add(
                "a=path:msrp://" + Hosts.bracketed(address) + ":" + port + "/" + session.msrpId + ";tcp",
                "a=setup:passive");
        if (session.preEstablished) {
            add("a=candidate:1234 1 TCP " + HOST_PRIORITY + " " + address + " " + port + " typ host tcptype passive");
        }
    }

    private void mirrorDirection(Section offered) {
        Map.of("sendrecv", "sendrecv", "sendonly", "recvonly", "recvonly", "sendonly", "inactive", "inactive")
                .forEach((theirs, ours) -> offered.attributes(theirs).forEach(flag -> add("a=" + ours)));
    }

    private void candidates(String foundation, int port, int components) {
        for (int index = 0; session.preEstablished && index < components; index++) {
            add("a=candidate:" + foundation + " " + (index + 1) + " UDP " + (HOST_PRIORITY - index) + " " + address
                    + " " + (port + index) + " typ host");
        }
    }

    private void fmtp(String format, String parameters) {
        if (!parameters.isEmpty()) {
            add("a=fmtp:" + format + " " + parameters);
        }
    }

    private static String joined(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .collect(Collectors.joining(";"));
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }
}
