package org.mcxbdd.security.services;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.interfaces.RSAPrivateCrtKey;
import java.util.Map;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Pem;
import org.mcxbdd.input.InputException;

/** The RSA key that signs tokens. */
final class TokenKey {
    private static final String SETTING = "px_MCX_TokenRsaPrivateKey";
    private static final String ID = "jws-rsa";
    private static final int BITS = 2048;

    private final RSASSASigner signer;
    private final RSAKey published;

    TokenKey(Ixit ixit) {
        RSAPrivateCrtKey key = ixit.find(SETTING).map(TokenKey::load).orElseGet(TokenKey::generate);
        this.signer = new RSASSASigner(key);
        this.published = new RSAKey.Builder(
                        Base64URL.encode(key.getModulus()), Base64URL.encode(key.getPublicExponent()))
                .keyID(ID)
                .keyUse(KeyUse.SIGNATURE)
                .algorithm(JWSAlgorithm.RS256)
                .build();
    }

    private static RSAPrivateCrtKey load(String file) {
        PrivateKey key = Pem.privateKey(Path.of(file));
        if (key instanceof RSAPrivateCrtKey rsa && rsa.getModulus().bitLength() >= BITS) {
            return rsa;
        }
        throw new InputException("ixit." + SETTING + ": " + file + " must hold an RSA key of at least 2048 bits");
    }

    private static RSAPrivateCrtKey generate() {
        try {
            return (RSAPrivateCrtKey) new RSAKeyGenerator(BITS).generate().toRSAPrivateKey();
        } catch (JOSEException e) {
            throw new IllegalStateException("This Java runtime cannot make an RSA key", e);
        }
    }

    String sign(JWTClaimsSet claims) {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(ID).build(), claims);
        try {
            token.sign(signer);
        } catch (JOSEException e) {
            throw new IllegalStateException("A token could not be signed", e);
        }
        return token.serialize();
    }

    /** The public key, as a JWK set. */
    Map<String, Object> published() {
        return new JWKSet(published).toJSONObject();
    }
}
