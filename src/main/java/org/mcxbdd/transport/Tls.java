package org.mcxbdd.transport;

import io.netty.channel.Channel;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.util.InsecureTrustManagerFactory;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.SSLException;
import org.mcxbdd.input.InputException;

/** The TLS settings of a run. Only the server is authenticated: a UE's certificate is not checked. */
public final class Tls {
    private final SslContext accepting;
    private final SslContext opening;

    public Tls(PrivateKey key, List<X509Certificate> chain) {
        try {
            accepting = SslContextBuilder.forServer(key, chain).build();
            opening = SslContextBuilder.forClient()
                    .trustManager(InsecureTrustManagerFactory.INSTANCE)
                    .endpointIdentificationAlgorithm(null)
                    .build();
        } catch (SSLException e) {
            throw new InputException("server.tls: the certificate and key cannot be used (" + e.getMessage() + ")", e);
        }
    }

    void accept(Channel channel) {
        channel.pipeline().addFirst(accepting.newHandler(channel.alloc()));
    }

    void open(Channel channel) {
        channel.pipeline().addFirst(opening.newHandler(channel.alloc()));
    }
}
