package org.mcxbdd.client.io;

import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Crypto;

/** Trusts the one server certificate that has this SHA-256, whatever its names. */
record PinnedTrust(String sha256) implements X509TrustManager {
    SSLContext context() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {this}, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new ClientException("this Java runtime has no TLS", e);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        if (!Crypto.sha256(Bytes.of(chain[0].getEncoded())).hex().equalsIgnoreCase(sha256)) {
            throw new CertificateException("the server's certificate is not the one that switch-on named");
        }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        throw new CertificateException("the client serves nobody");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }
}
