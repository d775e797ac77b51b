package org.mcxbdd.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.mcxbdd.journal.Transport;

/**
 * A UE that is nothing but sockets on loopback: it sends the bytes that a test gives it, and repeats nothing. It listens
 * on one port, and uses the newest connection, whoever opened it. {@link UeMessages} writes its messages.
 */
public final class RawUe implements AutoCloseable {
    /** How long a test waits for what is sure to come. */
    public static final int PATIENCE_SECONDS = 60;

    private static final Pattern LENGTH = Pattern.compile("\r\nContent-Length: (\\d+)");
    private static final String END = "end of stream";

    private final Transport transport;
    private final InetAddress address;
    private final SSLContext tls;
    private final List<Closeable> sockets = new CopyOnWriteArrayList<>();
    private final BlockingQueue<RawSip> arriving = new LinkedBlockingQueue<>();
    private final List<RawSip> passedOver = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final DatagramSocket datagrams;
    private final int port;
    private volatile Socket connection;
    private volatile int serverPort;

    public RawUe(Transport transport) throws IOException {
        this(transport, "127.0.0.1", null);
    }

    /** The server is at the same address. {@code tls} is for {@link Transport#TLS} only. */
    public RawUe(Transport transport, String address, SSLContext tls) throws IOException {
        this.transport = transport;
        this.address = InetAddress.getByName(address);
        this.tls = tls;
        datagrams = keep(new DatagramSocket(0, this.address));
        if (transport == Transport.UDP) {
            port = datagrams.getLocalPort();
            untilClosed(this::readDatagram);
        } else {
            ServerSocket listener = keep(
                    transport == Transport.TLS
                            ? tls.getServerSocketFactory().createServerSocket(0, 5, this.address)
                            : new ServerSocket(0, 5, this.address));
            port = listener.getLocalPort();
            untilClosed(() -> use(listener.accept()));
        }
    }

    public Transport transport() {
        return transport;
    }

    public InetAddress address() {
        return address;
    }

    public int port() {
        return port;
    }

    public int serverPort() {
        return serverPort;
    }

    /** Takes the port from the server's {@code host:port}. */
    public void aimAt(String server) {
        serverPort = Integer.parseInt(server.substring(server.lastIndexOf(':') + 1));
    }

    /** One datagram or one write, of a {@link RawSip} or of any text. */
    public void send(Object message) throws IOException {
        byte[] bytes = message.toString().getBytes(ISO_8859_1);
        if (transport == Transport.UDP) {
            datagrams.send(new DatagramPacket(bytes, bytes.length, address, serverPort));
            return;
        }
        if (connection == null) {
            use(
                    transport == Transport.TLS
                            ? tls.getSocketFactory().createSocket(address, serverPort)
                            : new Socket(address, serverPort));
        }
        connection.getOutputStream().write(bytes);
    }

    /** Sends a request, and returns its final response, which must have this status. */
    public RawSip exchange(RawSip request, int status) throws IOException, InterruptedException {
        send(request);
        return responseTo(request, status);
    }

    public RawSip responseTo(RawSip request, int status) throws InterruptedException {
        RawSip response = await(
                "response to " + request.startLine(),
                message -> message.status() >= 200
                        && message.header("Call-ID").equals(request.header("Call-ID"))
                        && message.header("CSeq").equals(request.header("CSeq")));
        assertEquals(status, response.status(), response.toString());
        return response;
    }

    public RawSip request(String method) throws InterruptedException {
        return await(method, message -> message.isRequest(method));
    }

    /** Waits for a request, answers it with 200, and returns it. */
    public RawSip accept(String method) throws IOException, InterruptedException {
        RawSip request = request(method);
        send(request.response("200 OK"));
        return request;
    }

    /** The first such message. Others stay for later. Repeated datagrams are left out. */
    public RawSip await(String name, Predicate<RawSip> wanted) throws InterruptedException {
        while (true) {
            Optional<RawSip> found = passedOver.stream().filter(wanted).findFirst();
            if (found.isPresent()) {
                passedOver.remove(found.get());
                return found.get();
            }
            RawSip next = arriving.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (next == null) {
                throw new AssertionError("No " + name + " came, only " + passedOver);
            }
            passedOver.add(next);
        }
    }

    /** Closes the connection, and returns when the server has closed its end too. */
    public void hangUp() throws IOException, InterruptedException {
        connection.shutdownOutput();
        await("end of the connection", message -> message.head().equals(List.of(END)));
        connection = null;
    }

    private void use(Socket socket) throws IOException {
        keep(socket).setTcpNoDelay(true);
        connection = socket;
        InputStream in = new BufferedInputStream(socket.getInputStream());
        untilClosed(() -> readStream(in));
    }

    private void readDatagram() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[65_535], 65_535);
        datagrams.receive(packet);
        String text = new String(packet.getData(), 0, packet.getLength(), ISO_8859_1);
        if (seen.add(text)) {
            arriving.add(RawSip.parse(text));
        }
    }

    private void readStream(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            int next = in.read();
            if (next < 0) {
                arriving.add(RawSip.of(END));
                throw new IOException(END);
            }
            if (head.length() > 0 || !Character.isWhitespace(next)) {
                head.append((char) next);
            }
        }
        Matcher length = LENGTH.matcher(head);
        byte[] body = in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
        arriving.add(RawSip.parse(head + new String(body, ISO_8859_1)));
    }

    private interface Reading {
        void next() throws IOException;
    }

    private static void untilClosed(Reading reading) {
        Thread thread = new Thread(
                () -> {
                    try {
                        while (true) {
                            reading.next();
                        }
                    } catch (IOException closed) {
                        // A test that still waits for a message says so itself.
                    }
                },
                "raw-ue");
        thread.setDaemon(true);
        thread.start();
    }

    private <S extends Closeable> S keep(S socket) {
        sockets.add(socket);
        return socket;
    }

    @Override
    public void close() throws IOException {
        for (Closeable socket : sockets) {
            socket.close();
        }
    }
}
