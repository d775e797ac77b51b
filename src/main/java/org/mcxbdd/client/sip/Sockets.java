package org.mcxbdd.client.sip;

import gov.nist.core.net.NetworkLayer;
import gov.nist.javax.sip.SipStackImpl;
import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import org.mcxbdd.client.io.Closing;
import org.mcxbdd.environment.DriverSettings.SipTransport;

/**
 * The stack's sockets. JAIN-SIP cannot listen on port 0, so the listening socket is bound first and handed to it. It
 * also loses track of a connection that opens while it stops, so every socket is kept here.
 */
final class Sockets implements NetworkLayer {
    private static final int CONNECT_MILLIS = 2000;

    private final Semaphore reading = new Semaphore(0);
    private final List<Closeable> connections = new ArrayList<>();
    private final Closeable listener;
    private final InetAddress address;
    private final int port;
    private boolean closed;

    Sockets(InetSocketAddress local, SipTransport transport) throws IOException {
        address = local.getAddress();
        if (transport == SipTransport.UDP) {
            DatagramSocket socket = new Datagrams(local);
            port = socket.getLocalPort();
            listener = socket;
        } else {
            ServerSocket socket = new Acceptor(local);
            port = socket.getLocalPort();
            listener = socket;
        }
    }

    private final class Datagrams extends DatagramSocket {
        Datagrams(InetSocketAddress local) throws SocketException {
            super(local);
        }

        @Override
        public void receive(DatagramPacket packet) throws IOException {
            reading.release();
            super.receive(packet);
        }
    }

    private final class Acceptor extends ServerSocket {
        Acceptor(InetSocketAddress local) throws IOException {
            super(local.getPort(), 0, local.getAddress());
        }

        @Override
        public Socket accept() throws IOException {
            reading.release();
            return keep(super.accept());
        }
    }

    int port() {
        return port;
    }

    /** Waits until the stack's reader has started: stopped any earlier, it would leave a thread behind. */
    void awaitReader() {
        reading.acquireUninterruptibly();
    }

    private synchronized Socket keep(Socket connection) throws IOException {
        if (closed) {
            connection.close();
            throw new SocketException("the client is switched off");
        }
        connections.add(connection);
        connection.setTcpNoDelay(true);
        return connection;
    }

    synchronized void close() {
        closed = true;
        Closing.all(List.of(listener));
        Closing.all(connections);
    }

    @Override
    public ServerSocket createServerSocket(int ignoredPort, int backlog, InetAddress local) {
        return (ServerSocket) listener;
    }

    @Override
    public DatagramSocket createDatagramSocket(int ignoredPort, InetAddress local) {
        return createDatagramSocket();
    }

    @Override
    public DatagramSocket createDatagramSocket() {
        return (DatagramSocket) listener;
    }

    @Override
    public Socket createSocket(InetAddress remote, int remotePort) throws IOException {
        Socket connection = keep(new Socket(Proxy.NO_PROXY));
        connection.bind(new InetSocketAddress(address, 0));
        connection.connect(new InetSocketAddress(remote, remotePort), CONNECT_MILLIS);
        return connection;
    }

    @Override
    public Socket createSocket(InetAddress remote, int remotePort, InetAddress local) throws IOException {
        return createSocket(remote, remotePort);
    }

    @Override
    public Socket createSocket(InetAddress remote, int remotePort, InetAddress local, int localPort)
            throws IOException {
        return createSocket(remote, remotePort);
    }

    @Override
    public SSLServerSocket createSSLServerSocket(int localPort, int backlog, InetAddress local) throws IOException {
        throw noTls();
    }

    @Override
    public SSLSocket createSSLSocket(InetAddress remote, int remotePort) throws IOException {
        throw noTls();
    }

    @Override
    public SSLSocket createSSLSocket(InetAddress remote, int remotePort, InetAddress local) throws IOException {
        throw noTls();
    }

    private static IOException noTls() {
        return new IOException("the reference client speaks SIP over UDP and TCP only");
    }

    @Override
    public void setSipStack(SipStackImpl stack) {
        // Nothing here depends on the stack.
    }
}
