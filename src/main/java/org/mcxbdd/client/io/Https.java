package org.mcxbdd.client.io;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.ssl.SslHandler;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpFramer;
import org.mcxbdd.codec.http.HttpMessage;

/**
 * HTTP over one TLS connection to the simulator, which is the proxy for every URL. Requests take turns, and none is
 * sent twice. A failure is kept by the loop for the user's next request.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failure closes the channel, and that is handled.
public final class Https {
    private final Network network;
    private final InetSocketAddress server;
    private final SSLContext tls;
    private final Deque<Exchange> queue = new ArrayDeque<>();
    private @Nullable Channel channel;
    private boolean sent;

    private record Exchange(HttpMessage request, int due, Consumer<HttpMessage> onResponse) {}

    public Https(Network network, InetSocketAddress server, String certificateSha256) {
        this.network = network;
        this.server = server;
        tls = new PinnedTrust(certificateSha256).context();
    }

    /** {@code onResponse} runs only if the response has the status that is due. */
    public void send(HttpMessage request, int due, Consumer<HttpMessage> onResponse) {
        queue.add(new Exchange(request, due, onResponse));
        sendNext();
    }

    private void sendNext() {
        if (!sent && !queue.isEmpty()) {
            sent = true;
            ChannelFuture ready = channel != null && channel.isOpen() ? channel.newSucceededFuture() : connect();
            channel = ready.channel();
            byte[] request = queue.element().request().bytes().toArray();
            ready.addListener(connected -> ready.channel().writeAndFlush(Unpooled.wrappedBuffer(request)));
        }
    }

    private ChannelFuture connect() {
        SSLEngine engine = tls.createSSLEngine();
        engine.setUseClientMode(true);
        SslHandler handler = new SslHandler(engine);
        // The simulator's own timers bound the wait.
        handler.setHandshakeTimeoutMillis(0);
        NioSocketChannel opened = new NioSocketChannel();
        Reader reader = new Reader();
        opened.pipeline().addLast(handler);
        network.loop().register(opened, reader);

        opened.closeFuture().addListener(closed -> network.loop().post(() -> lost(opened, reader.problem)));
        return opened.connect(server, new InetSocketAddress(network.local(), 0));
    }

    private void lost(Channel closed, String problem) {
        if (sent && closed.equals(channel)) {
            String request = queue.element().request().summary();
            queue.clear();
            sent = false;
            throw new ClientException(request + " got no response: " + problem);
        }
    }

    private void received(HttpMessage response) {
        if (!sent) {
            return;
        }
        Exchange done = queue.remove();
        sent = false;
        if (response.closesConnection() && channel != null) {
            channel.close();
        }
        sendNext();
        if (response.status() != done.due()) {
            throw new ClientException(done.request().summary() + " got " + response.summary());
        }
        done.onResponse().accept(response);
    }

    private final class Reader extends SimpleChannelInboundHandler<ByteBuf> {
        private final HttpFramer framer = new HttpFramer();
        private String problem = "the connection is closed";

        @Override
        protected void channelRead0(ChannelHandlerContext context, ByteBuf buffer) {
            Bytes bytes = Bytes.of(ByteBufUtil.getBytes(buffer));
            network.loop().guard(() -> framer.feed(bytes).forEach(Https.this::received));
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            problem = String.valueOf(cause.getMessage());
            context.close();
        }
    }
}
