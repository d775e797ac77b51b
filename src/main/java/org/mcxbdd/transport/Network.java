package org.mcxbdd.transport;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.ServerChannel;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolFamily;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.NetworkChannel;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.journal.Transport;

/**
 * The sockets between one simulator and one client, all on one event loop. Ports are bound on the caller's thread, so
 * that a caller who holds a lock never waits for the loop.
 */
public final class Network implements AutoCloseable {
    /** How many connections the client may hold open at once. */
    public static final int MAX_CONNECTIONS = 64;

    private static final int RECEIVE_BUFFER = 1 << 20;

    private final EventLoop loop;
    private final InetAddress server;
    private final InetAddress client;
    private final Runnable onTooManyConnections;
    private final ChannelGroup ports;
    private final ChannelGroup connections;
    private final AtomicLong ignored = new AtomicLong();
    private volatile @Nullable InetAddress lastIgnored;

    public Network(EventLoops loops, InetAddress server, InetAddress client, Runnable onTooManyConnections) {
        this.loop = loops.next();
        this.server = server;
        this.client = client;
        this.onTooManyConnections = onTooManyConnections;
        this.ports = new DefaultChannelGroup(loop, true);
        this.connections = new DefaultChannelGroup(loop, true);
    }

    /** Opens a UDP port; 0 takes a free one. */
    public DatagramPort udp(int port, Receiver receiver) throws IOException {
        DatagramChannel socket = DatagramChannel.open(family());
        socket.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER);
        NioDatagramChannel channel = new NioDatagramChannel(bind(socket, port));
        DatagramPort opened = new DatagramPort(channel, client, this::admits, receiver);
        keep(ports, loop.register(channel));
        return opened;
    }

    /** Listens on a TCP port, with TLS where it is given; 0 takes a free one. Returns the port. */
    public int listen(int port, @Nullable Tls tls, Receiver receiver) throws IOException {
        ServerSocketChannel socket = bind(ServerSocketChannel.open(family()), port);
        ChannelFactory<ServerChannel> bound = () -> new NioServerSocketChannel(socket);
        keep(
                ports,
                new ServerBootstrap()
                        .group(loop)
                        .channelFactory(bound)
                        .childOption(ChannelOption.TCP_NODELAY, true)
                        .childHandler(new ChannelInitializer<SocketChannel>() {
                            @Override
                            protected void initChannel(SocketChannel channel) {
                                accept(channel, tls, receiver);
                            }
                        })
                        .register());
        return socket.socket().getLocalPort();
    }

    private void accept(SocketChannel channel, @Nullable Tls tls, Receiver receiver) {
        boolean admitted = admits(channel.remoteAddress());
        if (admitted && connections.size() < MAX_CONNECTIONS) {
            connections.add(channel);
            Transport transport = tls == null ? Transport.TCP : Transport.TLS;
            channel.pipeline()
                    .addLast(new Connection(
                            channel, transport, channel.localAddress(), channel.remoteAddress(), receiver));
            if (tls != null) {
                tls.accept(channel);
            }
            return;
        }
        if (admitted) {
            onTooManyConnections.run();
        }
        channel.close().addListener(Network::ignore);
    }

    /** Opens a connection to a port of the client. The link takes bytes at once; a refusal comes as its end. */
    public Link connect(int port, @Nullable Tls tls, Receiver receiver) throws IOException {
        NioSocketChannel channel = new NioSocketChannel(bind(java.nio.channels.SocketChannel.open(family()), 0));
        channel.config().setTcpNoDelay(true);
        InetSocketAddress remote = new InetSocketAddress(client, port);
        Transport transport = tls == null ? Transport.TCP : Transport.TLS;
        Connection connection = new Connection(channel, transport, channel.localAddress(), remote, receiver);
        channel.pipeline().addLast(connection);
        if (tls != null) {
            tls.open(channel);
        }
        keep(connections, loop.register(channel));
        loop.execute(() -> channel.connect(remote).addListener(connected -> {
            if (!connected.isSuccess()) {
                connection.refused(connected.cause());
            }
        }));
        return connection;
    }

    /** Runs a task on the loop after a delay, unless the returned action cancels it first. */
    public Runnable schedule(Duration delay, Runnable task) {
        Future<?> timer = loop.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> timer.cancel(false);
    }

    /**
     * Returns when the loop has read what the kernel already holds, so that a message which came in time is not called
     * late because we were busy. The loop polls its sockets between one timer and the next; the first round may accept
     * a connection that the later ones read.
     */
    public void drain() throws InterruptedException {
        for (int round = 0; round < 3; round++) {
            loop.schedule(() -> {}, 1, TimeUnit.MICROSECONDS).await();
        }
    }

    /** Says how many packets and connections came from other addresses since the last call, if any did. */
    public Optional<String> takeIgnored() {
        long count = ignored.getAndSet(0);
        InetAddress last = lastIgnored;
        return count == 0 || last == null
                ? Optional.empty()
                : Optional.of("Ignored " + count + (count == 1 ? " packet" : " packets") + " from " + Hosts.text(last)
                        + " or other addresses that are not client.address (" + Hosts.text(client) + ").");
    }

    private boolean admits(InetSocketAddress sender) {
        if (client.equals(sender.getAddress())) {
            return true;
        }
        lastIgnored = sender.getAddress();
        ignored.incrementAndGet();
        return false;
    }

    private <C extends NetworkChannel> C bind(C socket, int port) throws IOException {
        try {
            socket.bind(new InetSocketAddress(server, port));
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** A datagram that cannot be sent is lost like any other, and a socket that fails to close is gone all the same. */
    static void ignore(Future<?> outcome) {}

    private static void keep(ChannelGroup group, ChannelFuture registered) {
        group.add(registered.channel());
    }

    private ProtocolFamily family() {
        return server instanceof Inet6Address ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET;
    }

    /** Returns when the ports are free again: the JDK closes a registered socket at the selector's next round. */
    @Override
    public void close() {
        ports.close().awaitUninterruptibly();
        connections.close().awaitUninterruptibly();
        for (int round = 0; round < 2; round++) {
            loop.schedule(() -> {}, 1, TimeUnit.MICROSECONDS).awaitUninterruptibly();
        }
    }
}
