package org.mcxbdd.security.tls;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.mcxbdd.environment.Environment;

/**
 * Generates a P-256 certificate for the server's address and the MCX host names. It is no authority, so a device that
 * trusts it trusts nothing else by that.
 */
final class SelfSigned {
    private static final X500Name SUBJECT = new X500Name("CN=mcx-bdd System Simulator");
    private static final List<String> HOSTS = List.of(
            "px_MCX_DomainName_Organization_A",
            "px_MCX_SIP_HomeDomain_A",
            "tsc_MCX_KMS_Hostname",
            "tsc_MCX_CMS_Hostname",
            "tsc_MCX_GMS_Hostname",
            "tsc_MCX_CMSXCAPRootURI",
            "tsc_MCX_GMSXCAPRootURI",
            "tsc_MCData_MSF_Hostname",
            "tsc_MCData_MSF_URI");

    /** A host name, alone or in a URL. */
    private static final Pattern HOST =
            Pattern.compile("(?:https?://)?([A-Za-z0-9.-]*[A-Za-z][A-Za-z0-9-]*)(?::\\d+)?(?:/.*)?");

    private SelfSigned() {}

    static ServerCertificate generate(Environment environment) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            KeyPair pair = generator.generateKeyPair();
            X509Certificate certificate = new JcaX509CertificateConverter()
                    .getCertificate(describe(pair, environment)
                            .build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate())));
            return new ServerCertificate(pair.getPrivate(), List.of(certificate));
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new IllegalStateException("This Java runtime cannot make a P-256 certificate", e);
        }
    }

    private static X509v3CertificateBuilder describe(KeyPair pair, Environment environment) throws IOException {
        // A day's grace, since the clock of a device in a laboratory is often behind.
        Instant start = Instant.now().minus(Duration.ofDays(1));
        return new JcaX509v3CertificateBuilder(
                        SUBJECT,
                        new BigInteger(120, new SecureRandom()).add(BigInteger.ONE),
                        Date.from(start),
                        Date.from(start.plus(Duration.ofDays(90))),
                        SUBJECT,
                        pair.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
                .addExtension(Extension.subjectAlternativeName, false, names(environment));
    }

    private static GeneralNames names(Environment environment) {
        List<GeneralName> names = new ArrayList<>();
        InetAddress address = environment.server().address();
        names.add(new GeneralName(GeneralName.iPAddress, new DEROctetString(address.getAddress())));
        if (address.isLoopbackAddress()) {
            names.add(new GeneralName(GeneralName.dNSName, "localhost"));
        }
        HOSTS.stream()
                .flatMap(name -> environment.ixit().find(name).stream())
                .map(HOST::matcher)
                .filter(Matcher::matches)
                .map(host -> host.group(1))
                .distinct()
                .forEach(host -> names.add(new GeneralName(GeneralName.dNSName, host)));
        return new GeneralNames(names.toArray(GeneralName[]::new));
    }
}
