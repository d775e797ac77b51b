package org.mcxbdd.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.util.List;
import java.util.stream.IntStream;

/** A UE that sends short data messages over UDP, one after the other, and times each answer. */
final class Probe implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private static final int PATIENCE_MILLIS = 30_000;

    private final DatagramSocket socket = new DatagramSocket(new InetSocketAddress(HOST, 0));
    private final List<String> requests;

    Probe(int exchanges) throws IOException {
        socket.setSoTimeout(PATIENCE_MILLIS);
        requests = IntStream.range(0, exchanges)
                .mapToObj(number -> Round.of(HOST, port(), number).stream()
                        .map(sent -> sent.message().bytes().latin1())
                        .filter(text -> text.startsWith("MESSAGE "))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    int port() {
        return socket.getLocalPort();
    }

    /** The milliseconds from sending each request to receiving its 202. */
    double[] exchange(int serverPort) throws IOException, InterruptedException {
        socket.connect(new InetSocketAddress(HOST, serverPort));
        double[] millis = new double[requests.size()];
        for (int number = 0; number < millis.length; number++) {
            millis[number] = time(requests.get(number)
                    .replace(Round.SERVER, HOST + ":" + serverPort)
                    .getBytes(ISO_8859_1));
        }
        return millis;
    }

    /** A server that is still starting gets the request again, and the time before its port opened is not counted. */
    private double time(byte[] request) throws IOException, InterruptedException {
        DatagramPacket response = new DatagramPacket(new byte[4096], 4096);
        for (int attempt = 0; attempt < PATIENCE_MILLIS; attempt++) {
            long start = System.nanoTime();
            try {
                socket.send(new DatagramPacket(request, request.length));
                socket.receive(response);
            } catch (PortUnreachableException notYet) {
                Thread.sleep(1);
                continue;
            }
            double millis = (System.nanoTime() - start) / 1e6;
            String text = new String(response.getData(), 0, response.getLength(), ISO_8859_1);
            if (!text.startsWith("SIP/2.0 202 ")) {
                throw new IllegalStateException("The request was not accepted:\n" + text);
            }
            return millis;
        }
        throw new IllegalStateException("Nothing listens on port " + socket.getPort());
    }

    @Override
    public void close() {
        socket.close();
    }
}
