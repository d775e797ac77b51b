package org.mcxbdd.environment;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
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

    /**
     * The implementation under test.
     *
     * @param services those that both {@code client.services} and the ICS allow
     * @param exclusions each other service, with the reason
     */
    public record Client(
            String name,
            Set<Service> services,
            Map<Service, String> exclusions,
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
    public record Server(
            InetAddress address,
            int sipPort,
            Optional<Integer> tlsPort,
            int httpsPort,
            Tls tls,
            long maxExpires,
            Documents documents) {}

    /**
     * The server's certificate and key, as PEM files. Without them a certificate is generated.
     *
     * @param export where to write the certificate for the client to trust
     */
    public record Tls(Optional<Path> certificate, Optional<Path> key, Optional<Path> export) {}

    /** Which protection is switched on. The password is for digest authentication. */
    public record Security(SipSecurity sip, Optional<String> password, Aka aka, boolean xml, boolean media) {}

    /**
     * How long things may take.
     *
     * @param message how long a step waits for the UE
     * @param preamble how long a step of the preamble waits for a UE that is starting
     * @param scale multiplies the specification's fixed waits
     */
    public record Timers(Duration message, Duration preamble, double scale) {}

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
        AUTHORISE,
        /** All of clause 5.3.2: log-in, keys and configuration too. */
        FULL
    }

    /** How the UE authenticates its registration. */
    public enum SipSecurity {
        NONE,
        DIGEST,
        AKA
    }

    /** The text with every secret masked. */
    public String mask(String text) {
        return Secrets.mask(text, secrets);
    }

    public Optional<Waiver> waiverOf(String ruleId) {
        return waivers.stream().filter(waiver -> waiver.covers(ruleId)).findFirst();
    }
}
