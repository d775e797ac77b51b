package org.mcxbdd.transport;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Transport;

/** One TCP or TLS connection, whichever side opened it. */
final class Connection extends SimpleChannelInboundHandler<ByteBuf> implements Link {
    private final Channel channel;
    private final Transport transport;
    private final InetSocketAddress local;
    private final InetSocketAddress remote;
    private final Receiver receiver;
    private final List<Bytes> waiting = new ArrayList<>();
    private @Nullable String problem;
    private volatile boolean refused;

    Connection(
            Channel channel,
            Transport transport,
            InetSocketAddress local,
            InetSocketAddress remote,
            Receiver receiver) {
        this.channel = channel;
        this.transport = transport;
        this.local = local;
        this.remote = remote;
        this.receiver = receiver;
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        waiting.forEach(this::write);
        waiting.clear();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
        receiver.received(this, Bytes.of(ByteBufUtil.getBytes(bytes)));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        fail(cause);
    }

    @Override
    public void channelUnregistered(ChannelHandlerContext context) {
        receiver.closed(this, problem);
    }

    void refused(Throwable cause) {
        refused = true;
        fail(cause);
    }

    @Override
    public boolean wasRefused() {
        return refused;
    }

    private void fail(Throwable cause) {
        if (problem == null) {
            problem = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        }
        close();
    }

    @Override
    public Transport transport() {
        return transport;
    }

    @Override
    public InetSocketAddress local() {
        return local;
    }

    @Override
    public InetSocketAddress remote() {
        return remote;
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void send(Bytes bytes) {
        channel.eventLoop().execute(() -> {
            if (channel.isActive()) {
                write(bytes);
            } else if (channel.isOpen()) {
                waiting.add(bytes);
            }
        });
    }

    private void write(Bytes bytes) {
        channel.writeAndFlush(Unpooled.wrappedBuffer(bytes.toArray()))
                .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    }

    @Override
    public void close() {
        channel.eventLoop().execute(() -> channel.close().addListener(Network::ignore));
    }
}
