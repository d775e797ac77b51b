package org.mcxbdd.environment;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a run needs to know about the client and the laboratory. docs/environment.md describes each key.
 *
 * @param name the name or path by which it was chosen
 * @param maskedYaml the environment as it applies, {@code --set} included, with every secret masked
 * @param secrets the values that must appear in no report
 */
public record Environment(
        String name,
        Client client,
        Server server,
        Preamble preamble,
        Security security,
        Timers timers,
        Ics ics,
        Ixit ixit,
        List<Waiver> waivers,
        Report report,
        String maskedYaml,
        Set<String> secrets) {

    /** The implementation under test. */
    public record Client(
            String name,
            Set<Service> services,
            InetAddress address,
            Optional<String> contact,
            Restart restart,
            DriverSettings driver) {}

    /**
     * Where the simulator listens. Port 0 takes a free one.
     *
     * @param tlsPort present when SIP is also served over TLS
     * @param maxExpires the longest expiry that the server grants, in seconds
     */
    public record Server(InetAddress address, int sipPort, Optional<Integer> tlsPort, Tls tls, long maxExpires) {}

    /**
     * The server's certificate and key, as PEM files. Without them a certificate is generated.
     *
     * @param export where to write the certificate for the client to trust
     */
    public record Tls(Optional<Path> certificate, Optional<Path> key, Optional<Path> export) {}

    /** Which protection is switched on. The password is for digest authentication. */
    public record Security(SipSecurity sip, Optional<String> password, boolean xml, boolean media) {}

    /**
     * How long things may take.
     *
     * @param message how long a step waits for the UE
     * @param scale multiplies the specification's fixed waits
     */
    public record Timers(Duration message, double scale) {}

    /**
     * What the evidence pack says beyond the results.
     *
     * @param signingKey a PEM private key that signs the list of checksums
     * @param history an earlier pack whose trends carry over
     */
    public record Report(String laboratory, String operator, Optional<Path> signingKey, Optional<Path> history) {}

    /** How often the client is switched on. */
    public enum Restart {
        EACH_SCENARIO,
        ONCE
    }

    /** What brings the UE into service before a scenario. */
    public enum Preamble {
        NONE,
        REGISTER,
        AUTHORISE
    }

    /** How the UE authenticates its registration. */
    public enum SipSecurity {
        NONE,
        DIGEST
    }

    public Optional<Waiver> waiverOf(String ruleId) {
        return waivers.stream().filter(waiver -> waiver.covers(ruleId)).findFirst();
    }
}
