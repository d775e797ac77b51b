package org.mcxbdd.evidence;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.crypto.Signer;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PublicKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.signers.DSADigestSigner;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.Ed25519Signer;
import org.bouncycastle.crypto.signers.RSADigestSigner;
import org.bouncycastle.crypto.util.PublicKeyFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemWriter;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.evidence.output.Sha256;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.SavedText;

/** The public key of whoever signs a pack. Signatures have the forms that {@code openssl} uses by default. */
public final class VerifyingKey {
    private final AsymmetricKeyParameter key;
    private final Bytes encoded;

    private VerifyingKey(AsymmetricKeyParameter key, Bytes encoded) {
        this.key = key;
        this.encoded = encoded;
    }

    static VerifyingKey of(AsymmetricKeyParameter key) throws IOException {
        if (!(key instanceof RSAKeyParameters
                || key instanceof ECPublicKeyParameters
                || key instanceof Ed25519PublicKeyParameters)) {
            throw new IOException("it is not an RSA, EC or Ed25519 key");
        }
        return new VerifyingKey(
                key,
                Bytes.of(SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(key)
                        .getEncoded()));
    }

    /** Reads a PEM public key or certificate. */
    public static VerifyingKey read(Path file) {
        String text = SavedText.read(file);
        try (PEMParser parser = new PEMParser(new StringReader(text))) {
            Object first = parser.readObject();
            Object found =
                    first instanceof X509CertificateHolder certificate ? certificate.getSubjectPublicKeyInfo() : first;
            if (found instanceof SubjectPublicKeyInfo info) {
                return of(PublicKeyFactory.createKey(info));
            }
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + ": the key cannot be used (" + e.getMessage() + ")", e);
        }
        throw new InputException(file + " holds no PEM public key or certificate."
                + " To get one from a private key: openssl pkey -in KEY -pubout");
    }

    String pem() throws IOException {
        StringWriter text = new StringWriter();
        try (PemWriter writer = new PemWriter(text)) {
            writer.writeObject(new PemObject("PUBLIC KEY", encoded.toArray()));
        }
        return text.toString();
    }

    /** The SHA-256 of the key's DER form. */
    String fingerprint() {
        return Sha256.of(encoded.toArray());
    }

    boolean signed(byte[] list, byte[] signature) {
        Signer scheme = scheme();
        scheme.init(false, key);
        scheme.update(list, 0, list.length);
        return scheme.verifySignature(signature);
    }

    Signer scheme() {
        if (key instanceof RSAKeyParameters) {
            return new RSADigestSigner(new SHA256Digest());
        }
        return key instanceof ECPublicKeyParameters
                ? new DSADigestSigner(new ECDSASigner(), new SHA256Digest())
                : new Ed25519Signer();
    }
}
