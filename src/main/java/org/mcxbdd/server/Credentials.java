package org.mcxbdd.server;

import java.security.cert.CertificateEncodingException;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.aka.AuthenticationCentre;
import org.mcxbdd.security.services.Authority;
import org.mcxbdd.security.tls.ServerCertificate;
import org.mcxbdd.transport.Tls;

/** The certificate and the keys that every server of a run shares. They are costly to make, and thread-safe. */
public final class Credentials {
    private final Environment environment;
    private final Optional<Authority> authority;
    private final Optional<AuthenticationCentre> authenticationCentre;
    private @Nullable ServerCertificate certificate;
    private @Nullable Tls tls;

    /** Makes what the environment is sure to need, so that a mistake in it shows before a socket opens. */
    public Credentials(Environment environment, Clock clock) {
        this.environment = environment;
        boolean full = environment.preamble() == Environment.Preamble.FULL;
        authority = full ? Optional.of(new Authority(environment, clock)) : Optional.empty();
        authenticationCentre = environment.security().sip() == Environment.SipSecurity.AKA
                ? Optional.of(new AuthenticationCentre(environment.security().aka()))
                : Optional.empty();
        if (full || environment.server().tlsPort().isPresent()) {
            tls();
        }
    }

    /** Makes the keys that would otherwise be made while a client waits for an answer. */
    public void prepare() {
        authority.ifPresent(keys -> keys.prepare(new DocumentRequests(environment.ixit()).servers()));
    }

    /** Present under {@code preamble: full}. */
    Optional<Authority> authority() {
        return authority;
    }

    /** Present under {@code security.sip: aka}. */
    Optional<AuthenticationCentre> authenticationCentre() {
        return authenticationCentre;
    }

    synchronized Tls tls() {
        if (tls == null) {
            tls = new Tls(certificate().key(), certificate().chain());
        }
        return tls;
    }

    /** The SHA-256 of the server's certificate, by which a client can pin it. */
    String fingerprint() {
        try {
            return Crypto.sha256(Bytes.of(certificate().chain().get(0).getEncoded()))
                    .hex();
        } catch (CertificateEncodingException e) {
            throw new IllegalStateException(e);
        }
    }

    private synchronized ServerCertificate certificate() {
        if (certificate == null) {
            certificate = ServerCertificate.of(environment);
        }
        return certificate;
    }
}
