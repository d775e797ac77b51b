package org.mcxbdd.client.io;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.MediaDatagram;

/**
 * The ports that one session names in its SDP, each bound when it is first asked for. Only the control port carries
 * anything: the client neither sends nor plays RTP.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A datagram that cannot be sent counts as lost.
public final class MediaPorts {
    private static final int TRIES = 100;

    private final Network network;
    private final Protection<Bytes> protection;
    private final Consumer<ControlMessage> onControl;
    private final Map<String, Integer> ports = new HashMap<>();
    private final List<Closeable> sockets = new ArrayList<>();
    private @Nullable NioDatagramChannel control;
    private int serverPort;
    private boolean closed;

    MediaPorts(Network network, Protection<Bytes> protection, Consumer<ControlMessage> onControl) {
        this.network = network;
        this.protection = protection;
        this.onControl = onControl;
    }

    /** The port for a kind of media: {@code application} is control, {@code message} is MSRP, the rest are RTP. */
    public int of(String kind) {
        return ports.computeIfAbsent(kind, absent -> {
            try {
                return switch (kind) {
                    case "application" -> bindControl();
                    case "message" ->
                        keep(new ServerSocket(0, 1, network.local())).getLocalPort();
                    default -> bindPair();
                };
            } catch (IOException e) {
                throw new ClientException("it cannot open a port for " + kind, e);
            }
        });
    }

    /** An even port for RTP, and the next for RTCP (RFC 3550 11). */
    private int bindPair() throws IOException {
        for (int tried = 1; ; tried++) {
            DatagramSocket first = new DatagramSocket(0, network.local());
            int port = first.getLocalPort();
            try {
                keep(new DatagramSocket(port ^ 1, network.local()));
                keep(first);
                return port & ~1;
            } catch (IOException e) {
                first.close();
                if (tried == TRIES || !(e instanceof BindException)) {
                    throw e;
                }
            }
        }
    }

    private int bindControl() throws IOException {
        DatagramChannel socket = keep(DatagramChannel.open()).bind(new InetSocketAddress(network.local(), 0));
        NioDatagramChannel channel = new NioDatagramChannel(socket);
        // Netty must let go of the socket before it is closed.
        sockets.add(0, channel::close);
        network.loop().register(channel, new Reader());
        control = channel;
        return socket.socket().getLocalPort();
    }

    private <T extends Closeable> T keep(T socket) {
        sockets.add(socket);
        return socket;
    }

    /** Sets the server's control port, from its SDP. */
    public void sendTo(int port) {
        serverPort = port;
    }

    public boolean hasControl() {
        return control != null && serverPort > 0 && !closed;
    }

    public void send(ControlMessage message) {
        if (control == null || !hasControl()) {
            throw new ClientException("its session has no media control");
        }
        Bytes bytes = protection.seal(message.bytes());
        InetSocketAddress to = new InetSocketAddress(network.server(), serverPort);
        control.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(bytes.toArray()), to));
    }

    boolean isClosed() {
        return closed;
    }

    public void close() {
        closed = true;
        Closing.all(sockets);
        sockets.clear();
    }

    private final class Reader extends SimpleChannelInboundHandler<DatagramPacket> {
        @Override
        protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
            if (packet.sender().getAddress().equals(network.server())) {
                // A control message may overtake the SDP answer that names the port.
                serverPort = serverPort > 0 ? serverPort : packet.sender().getPort();
                Bytes bytes = Bytes.of(ByteBufUtil.getBytes(packet.content()));
                network.loop()
                        .guard(() -> protection
                                .open(bytes)
                                .ifPresent(clear ->
                                        MediaDatagram.read(clear).controls().forEach(onControl)));
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable problem) {
            // A datagram that cannot be read counts as lost.
        }
    }
}
