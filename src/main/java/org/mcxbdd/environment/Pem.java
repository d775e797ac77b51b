package org.mcxbdd.environment;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMException;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.SavedText;

/** Reads the keys and certificates that an environment names. One file may hold both. */
public final class Pem {
    private Pem() {}

    /** The first private key in the file: RSA, EC or EdDSA, in PKCS #8 or OpenSSL's older forms, not encrypted. */
    public static PrivateKey privateKey(Path file) {
        for (Object block : blocks(file)) {
            if (block instanceof PEMEncryptedKeyPair || block instanceof PKCS8EncryptedPrivateKeyInfo) {
                throw new InputException(file
                        + ": the private key is encrypted. \"openssl pkey -in FILE\" writes it without a passphrase.");
            }
            Object key = block instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : block;
            if (key instanceof PrivateKeyInfo info) {
                try {
                    return new JcaPEMKeyConverter().getPrivateKey(info);
                } catch (PEMException e) {
                    throw new InputException(file + ": the private key cannot be used (" + e.getMessage() + ")", e);
                }
            }
        }
        throw new InputException(file + ": holds no private key in PEM form");
    }

    /** The certificates in the order of the file; at least one. */
    public static List<X509Certificate> certificates(Path file) {
        List<X509Certificate> chain = new ArrayList<>();
        for (Object block : blocks(file)) {
            if (block instanceof X509CertificateHolder certificate) {
                try {
                    chain.add(new JcaX509CertificateConverter().getCertificate(certificate));
                } catch (CertificateException e) {
                    throw new InputException(file + ": a certificate cannot be used (" + e.getMessage() + ")", e);
                }
            }
        }
        if (chain.isEmpty()) {
            throw new InputException(file + ": holds no certificate in PEM form");
        }
        return List.copyOf(chain);
    }

    private static List<Object> blocks(Path file) {
        String text = SavedText.read(file);
        List<Object> blocks = new ArrayList<>();
        try (PEMParser parser = new PEMParser(new StringReader(text))) {
            for (Object block = parser.readObject(); block != null; block = parser.readObject()) {
                blocks.add(block);
            }
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + ": is not valid PEM (" + e.getMessage() + ")", e);
        }
        return blocks;
    }
}
