package org.mcxbdd.transport;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Predicate;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Transport;

/** One of our UDP ports. */
public final class DatagramPort {
    /** Netty would cut a datagram to 2048 bytes. */
    private static final int LARGEST_DATAGRAM = 65_535;

    private final NioDatagramChannel channel;
    private final InetSocketAddress local;
    private final InetAddress client;

    DatagramPort(
            NioDatagramChannel channel, InetAddress client, Predicate<InetSocketAddress> admits, Receiver receiver) {
        this.channel = channel;
        this.local = channel.localAddress();
        this.client = client;
        channel.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(LARGEST_DATAGRAM));
        channel.pipeline().addLast(new SimpleChannelInboundHandler<DatagramPacket>() {
            @Override
            protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
                if (admits.test(packet.sender())) {
                    receiver.received(to(packet.sender().getPort()), Bytes.of(ByteBufUtil.getBytes(packet.content())));
                }
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable unreachable) {
                // A datagram that nobody took is lost like any other: the step's timer reports the silence.
            }
        });
    }

    public int port() {
        return local.getPort();
    }

    /** The link to a port of the client. */
    public Link to(int port) {
        return new Pair(channel, local, new InetSocketAddress(client, port));
    }

    public void close() {
        channel.close().addListener(Network::ignore);
    }

    private record Pair(Channel channel, InetSocketAddress local, InetSocketAddress remote) implements Link {
        @Override
        public Transport transport() {
            return Transport.UDP;
        }

        @Override
        public boolean isOpen() {
            return channel.isOpen();
        }

        @Override
        public void send(Bytes bytes) {
            channel.eventLoop()
                    .execute(() -> channel.writeAndFlush(
                                    new DatagramPacket(Unpooled.wrappedBuffer(bytes.toArray()), remote))
                            .addListener(Network::ignore));
        }

        @Override
        public void close() {
            // The port serves other links too, and the network closes it.
        }
    }
}
