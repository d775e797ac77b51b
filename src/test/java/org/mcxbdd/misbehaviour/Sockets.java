package org.mcxbdd.misbehaviour;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.mcxbdd.codec.Bytes;

/** The loopback sockets of one relay, and the threads that read them. */
final class Sockets implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final Queue<Closeable> open = new ConcurrentLinkedQueue<>();
    private final Consumer<Throwable> onDefect;
    private volatile boolean closed;

    /** Work that ends with an {@link IOException} when its socket closes. */
    interface Reading {
        void run() throws IOException;
    }

    Sockets(Consumer<Throwable> onDefect) {
        this.onDefect = onDefect;
    }

    DatagramSocket udp() {
        try {
            return keep(new DatagramSocket(0, LOOPBACK));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ServerSocket listen() {
        try {
            return keep(new ServerSocket(0, 1, LOOPBACK));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Socket connect(int port) throws IOException {
        return keep(new Socket(LOOPBACK, port));
    }

    /** On loopback the datagram is in the receiver's queue when this returns. After the end it is lost. */
    void send(DatagramSocket from, int port, Bytes bytes) {
        try {
            from.send(new DatagramPacket(bytes.toArray(), bytes.length(), LOOPBACK, port));
        } catch (IOException e) {
            if (!closed) {
                onDefect.accept(e);
            }
        }
    }

    void start(Reading reading) {
        Thread thread = new Thread(() -> read(reading), "relay");
        thread.setDaemon(true);
        thread.start();
    }

    private void read(Reading reading) {
        try {
            reading.run();
        } catch (IOException ended) {
            // Either side may close its socket at any time.
        } catch (RuntimeException | AssertionError e) {
            onDefect.accept(e);
        }
    }

    <T extends Closeable> T keep(T socket) {
        open.add(socket);
        if (closed) {
            close();
        }
        return socket;
    }

    @Override
    public void close() {
        closed = true;
        for (Closeable socket = open.poll(); socket != null; socket = open.poll()) {
            try {
                socket.close();
            } catch (IOException e) {
                onDefect.accept(e);
            }
        }
    }
}
