package org.mcxbdd.client.io;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.msrp.MsrpChunks;
import org.mcxbdd.codec.msrp.MsrpFramer;
import org.mcxbdd.codec.msrp.MsrpMessage;

/** The active end of an MSRP connection (RFC 4975, RFC 6135). It connects, and binds with an empty SEND. */
@SuppressWarnings("FutureReturnValueIgnored") // A failure closes the channel, which isOpen() shows.
public final class MsrpConnection {
    private final NioSocketChannel channel = new NioSocketChannel();
    private final Network network;
    private final Headers paths;
    private final Protection<Body> protection;
    private final Consumer<Body> onMessage;

    /** The server's port and path, from its SDP, and the client's own path. */
    public record Ends(int port, String toPath, String fromPath) {}

    public MsrpConnection(Network network, Ends ends, Protection<Body> protection, Consumer<Body> onMessage) {
        this.network = network;
        this.protection = protection;
        this.onMessage = onMessage;
        paths = Headers.NONE.plus("To-Path", ends.toPath()).plus("From-Path", ends.fromPath());
        network.loop().register(channel, new Reader());
        channel.connect(
                new InetSocketAddress(network.server(), ends.port()), new InetSocketAddress(network.local(), 0));
    }

    public boolean isOpen() {
        return channel.isActive();
    }

    public void send(Body body) {

        write(MsrpMessage.request(newId(), "SEND", paths.plus("Message-ID", newId()), protection.seal(body)));
    }

    public void close() {
        channel.close();
    }

    private void write(MsrpMessage message) {

        channel.writeAndFlush(Unpooled.wrappedBuffer(message.bytes().toArray()));
    }

    private static String newId() {
        return UUID.randomUUID().toString().replace("-", "");
    }

    private final class Reader extends SimpleChannelInboundHandler<ByteBuf> {
        private final MsrpFramer framer = new MsrpFramer();
        private final MsrpChunks chunks = new MsrpChunks();

        @Override
        public void channelActive(ChannelHandlerContext context) {
            network.loop().guard(() -> send(Body.NONE));
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, ByteBuf buffer) {
            Bytes bytes = Bytes.of(ByteBufUtil.getBytes(buffer));
            network.loop().guard(() -> framer.feed(bytes).forEach(this::received));
        }

        private void received(MsrpMessage chunk) {
            if (chunk.method().equals("SEND")) {
                Optional<MsrpMessage> whole = chunks.add(chunk);
                Optional<Body> clear = whole.flatMap(message -> protection.open(message.body()));
                write(MsrpMessage.response(chunk, whole.isPresent() && clear.isEmpty() ? 403 : 200));
                clear.ifPresent(onMessage);
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable problem) {
            close();
        }
    }
}
