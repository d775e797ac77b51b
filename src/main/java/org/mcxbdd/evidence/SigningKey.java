package org.mcxbdd.evidence;

import java.io.IOException;
import java.nio.file.Path;
import org.bouncycastle.crypto.CryptoException;
import org.bouncycastle.crypto.Signer;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.mcxbdd.environment.Pem;
import org.mcxbdd.input.InputException;

/** A private key that signs the list of checksums. */
final class SigningKey {
    private final AsymmetricKeyParameter key;
    private final VerifyingKey publicKey;

    private SigningKey(AsymmetricKeyParameter key, VerifyingKey publicKey) {
        this.key = key;
        this.publicKey = publicKey;
    }

    static SigningKey load(Path file) {
        try {
            AsymmetricKeyParameter key =
                    PrivateKeyFactory.createKey(Pem.privateKey(file).getEncoded());
            return new SigningKey(key, VerifyingKey.of(publicHalf(key, file)));
        } catch (IOException e) {
            throw new InputException(file + ": the signing key cannot be read (" + e.getMessage() + ")", e);
        }
    }

    private static AsymmetricKeyParameter publicHalf(AsymmetricKeyParameter key, Path file) {
        if (key instanceof RSAPrivateCrtKeyParameters rsa) {
            return new RSAKeyParameters(false, rsa.getModulus(), rsa.getPublicExponent());
        }
        if (key instanceof ECPrivateKeyParameters ec) {
            return new ECPublicKeyParameters(ec.getParameters().getG().multiply(ec.getD()), ec.getParameters());
        }
        if (key instanceof Ed25519PrivateKeyParameters edwards) {
            return edwards.generatePublicKey();
        }
        throw new InputException(file + ": a signing key must be an RSA, EC or Ed25519 key.");
    }

    VerifyingKey publicKey() {
        return publicKey;
    }

    byte[] sign(byte[] list) throws IOException {
        Signer scheme = publicKey.scheme();
        scheme.init(true, key);
        scheme.update(list, 0, list.length);
        try {
            return scheme.generateSignature();
        } catch (CryptoException e) {
            throw new IOException(e);
        }
    }
}
