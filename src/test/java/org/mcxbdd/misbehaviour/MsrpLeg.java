package org.mcxbdd.misbehaviour;

import java.io.IOException;
import java.io.InputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.function.Consumer;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpFramer;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.journal.Direction;

/** A TCP port that the UE takes for the server's MSRP port. Messages cross it whole. */
final class MsrpLeg {
    private final Sockets sockets;
    private final ServerSocket listener;
    private final Crossing crossing;

    /** Gets each message with the way on. */
    interface Crossing {
        void cross(Direction direction, Message message, Consumer<Bytes> onward);
    }

    MsrpLeg(Sockets sockets, int server, Crossing crossing) {
        this.sockets = sockets;
        this.crossing = crossing;
        this.listener = sockets.listen();
        sockets.start(() -> accept(server));
    }

    int port() {
        return listener.getLocalPort();
    }

    private void accept(int port) throws IOException {
        while (true) {
            Socket ue = sockets.keep(listener.accept());
            Socket server = sockets.connect(port);
            sockets.start(() -> carry(Direction.FROM_UE, ue, server));
            sockets.start(() -> carry(Direction.TO_UE, server, ue));
        }
    }

    private void carry(Direction direction, Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        InputStream in = from.getInputStream();
        MsrpFramer framer = new MsrpFramer();
        byte[] buffer = new byte[8192];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (MsrpMessage message : framer.feed(Bytes.of(buffer, 0, count))) {
                crossing.cross(direction, message, bytes -> write(to, bytes));
            }
        }
        to.shutdownOutput();
    }

    private static void write(Socket to, Bytes bytes) {
        try {
            to.getOutputStream().write(bytes.toArray());
        } catch (IOException closed) {
            // The receiver has gone, and the scenario's record shows what it missed.
        }
    }
}
