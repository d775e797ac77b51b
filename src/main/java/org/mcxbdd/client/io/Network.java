package org.mcxbdd.client.io;

import java.net.InetAddress;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.ControlMessage;

/**
 * The client's place on the network. Media goes to the simulator's address whatever an SDP says: only the ports come
 * from there.
 */
public final class Network {
    private final Loop loop;

    private final InetAddress local;
    private final InetAddress server;
    private final Set<MediaPorts> open = new HashSet<>();

    public Network(Loop loop, InetAddress local, InetAddress server) {
        this.loop = loop;

        this.local = local;
        this.server = server;
    }

    public Loop loop() {
        return loop;
    }

    public InetAddress local() {
        return local;
    }

    InetAddress server() {
        return server;
    }

    /** The ports of one session. They stay open until their own {@code close} or this one. */
    public MediaPorts openMedia(Protection<Bytes> protection, Consumer<ControlMessage> onControl) {
        open.removeIf(MediaPorts::isClosed);
        MediaPorts ports = new MediaPorts(this, protection, onControl);
        open.add(ports);
        return ports;
    }

    public void close() {
        open.forEach(MediaPorts::close);
    }
}
