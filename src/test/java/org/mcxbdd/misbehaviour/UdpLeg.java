package org.mcxbdd.misbehaviour;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Direction;

/** One UDP port that each side takes for the other's. */
final class UdpLeg {
    private static final int LARGEST = 65_535;

    private final Sockets sockets;
    private final DatagramSocket socket;
    private volatile int server;
    private volatile int ue;

    UdpLeg(Sockets sockets, BiConsumer<Direction, Bytes> onDatagram) {
        this.sockets = sockets;
        this.socket = sockets.udp();
        sockets.start(() -> read(onDatagram));
    }

    int port() {
        return socket.getLocalPort();
    }

    /** Learns the port of the side whose messages go in this direction. A UE that is not named is the first sender. */
    void comesFrom(Direction direction, int port) {
        if (direction == Direction.FROM_UE) {
            ue = port;
        } else {
            server = port;
        }
    }

    /** The way to the other side as it is now. What is held back until that side has moved to a new port is lost. */
    Consumer<Bytes> way(Direction direction) {
        int port = destination(direction);
        return bytes -> {
            if (port == destination(direction)) {
                sockets.send(socket, port, bytes);
            }
        };
    }

    private int destination(Direction direction) {
        return direction == Direction.FROM_UE ? server : ue;
    }

    private void read(BiConsumer<Direction, Bytes> onDatagram) throws IOException {
        byte[] buffer = new byte[LARGEST];
        while (true) {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            socket.receive(packet);
            int source = packet.getPort();
            if (ue == 0 && source != server) {
                ue = source;
            }
            if (source == server || source == ue) {
                onDatagram.accept(
                        source == server ? Direction.TO_UE : Direction.FROM_UE,
                        Bytes.of(buffer, 0, packet.getLength()));
            }
        }
    }
}
