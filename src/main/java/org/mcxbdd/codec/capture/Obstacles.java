package org.mcxbdd.codec.capture;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts what kept packets from being read, so that a capture which yields little can say why. */
final class Obstacles {
    static final String TLS = "encrypted with TLS";
    static final String HTTP = "of HTTP, which only a run judges";
    static final String ESP = "encrypted with IPsec";
    static final String SRTCP = "of RTCP APP that is encrypted with SRTCP, or of another protocol";
    static final String CUT = "cut short inside the IP, UDP or TCP header";

    private final Map<String, Long> packets = new TreeMap<>();

    void count(String obstacle) {
        packets.merge(obstacle, 1L, Long::sum);
    }

    List<String> remarks() {
        return packets.entrySet().stream()
                .map(each -> "not read: " + each.getValue() + (each.getValue() == 1 ? " packet " : " packets ")
                        + each.getKey())
                .toList();
    }
}
