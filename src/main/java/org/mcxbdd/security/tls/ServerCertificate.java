package org.mcxbdd.security.tls;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.List;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Pem;
import org.mcxbdd.input.InputException;

/** The server's private key and its certificate chain, its own certificate first. Make one for a whole run. */
public final class ServerCertificate {
    private final PrivateKey key;
    private final List<X509Certificate> chain;

    ServerCertificate(PrivateKey key, List<X509Certificate> chain) {
        this.key = key;
        this.chain = List.copyOf(chain);
    }

    /** Loads the configured certificate or generates one, and writes it to {@code server.tls.export} if that is set. */
    public static ServerCertificate of(Environment environment) {
        Environment.Tls tls = environment.server().tls();
        ServerCertificate certificate = tls.certificate().isPresent()
                ? load(tls.certificate().get(), tls.key().orElseThrow())
                : SelfSigned.generate(environment);
        tls.export().ifPresent(file -> certificate.export(file, tls));
        return certificate;
    }

    public PrivateKey key() {
        return key;
    }

    public List<X509Certificate> chain() {
        return chain;
    }

    private static ServerCertificate load(Path certificateFile, Path keyFile) {
        ServerCertificate loaded = new ServerCertificate(Pem.privateKey(keyFile), Pem.certificates(certificateFile));
        if (!loaded.keyFitsCertificate()) {
            throw new InputException(keyFile + ": this is not the key of the first certificate in " + certificateFile);
        }
        return loaded;
    }

    /** Without this check the mistake would show only as a failed handshake, and be blamed on the client. */
    private boolean keyFitsCertificate() {
        String algorithm = switch (key.getAlgorithm()) {
            case "RSA" -> "SHA256withRSA";
            case "EC", "ECDSA" -> "SHA256withECDSA";
            default -> key.getAlgorithm();
        };
        try {
            Signature signature = Signature.getInstance(algorithm);
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(chain.get(0).getPublicKey());
            return signature.verify(signed);
        } catch (GeneralSecurityException otherKindOfKey) {
            return false;
        }
    }

    private void export(Path file, Environment.Tls tls) {
        try {
            if (isSame(file, tls.key().orElse(null))) {
                throw new InputException("server.tls.export: " + file + " holds the server's key; name another file");
            }
            if (!isSame(file, tls.certificate().orElse(null))) {
                Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
                Files.writeString(file, pem(), US_ASCII);
            }
        } catch (IOException e) {
            throw new InputException("server.tls.export: " + file + " cannot be written (" + e + ")", e);
        }
    }

    private static boolean isSame(Path file, @Nullable Path other) throws IOException {
        return other != null && Files.exists(file) && Files.isSameFile(file, other);
    }

    private String pem() throws IOException {
        StringWriter text = new StringWriter();
        try (JcaPEMWriter writer = new JcaPEMWriter(text)) {
            for (X509Certificate certificate : chain) {
                writer.writeObject(certificate);
            }
        }
        return text.toString();
    }
}
