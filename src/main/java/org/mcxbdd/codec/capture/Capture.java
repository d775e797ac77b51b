package org.mcxbdd.codec.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.capture.Payload.Tcp;

/** Reads a pcap or pcapng file from start to end. */
public final class Capture {
    /** How many bytes of unfinished TCP data are kept, over all connections. */
    private static final int STREAM_BUDGET = 24 << 20;

    /** Is told what the capture holds, in its order. */
    public interface Listener {
        /** A SIP, MSRP or media control message. */
        void message(Origin origin, Message message);

        /** A message that the capture does not hold whole. */
        void incomplete(Origin origin, String summary, String why);

        /** Something about the file as a whole, such as how many packets are encrypted. */
        void remark(String text);
    }

    private final Listener listener;
    private final Obstacles obstacles = new Obstacles();
    private final Dissector dissector = new Dissector(obstacles);
    private final Datagrams datagrams;
    private final Recent<Flow, TcpStream> streams = new Recent<>(STREAM_BUDGET, this::abandon);
    private boolean ended;

    private Capture(Listener listener) {
        this.listener = listener;
        this.datagrams = new Datagrams(listener, obstacles);
    }

    /** Whether a file that starts with these bytes is a capture. */
    public static boolean isCapture(Bytes start) {
        return start.length() >= 4
                && (isPcapng(start) || PcapReader.isMagic(start.buffer().getInt()));
    }

    /** The first word alone could be the blank lines in front of a pasted message. */
    private static boolean isPcapng(Bytes start) {
        return start.buffer().getInt() == PcapngReader.SECTION && start.latin1().indexOf(0) >= 0;
    }

    /**
     * Reads a stream that {@link #isCapture} has recognised.
     *
     * @throws IOException naming the place where the file is cut short or damaged, once all before it has been told
     */
    public static void read(BufferedInputStream in, Listener listener) throws IOException {
        Capture capture = new Capture(listener);
        long frames = 0;
        try {
            in.mark(4);
            boolean classic = PcapReader.isMagic(
                    FrameReader.read(in, 4, ByteOrder.BIG_ENDIAN).getInt());
            in.reset();
            FrameReader reader = classic ? new PcapReader(in) : new PcapngReader(in);
            for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
                frames = frame.number();
                capture.dissector.add(frame).forEach(capture::add);
            }
        } catch (IOException e) {
            capture.finish();
            String place = frames == 0 ? "before its first frame" : "after frame " + frames;
            throw new IOException(
                    e instanceof EOFException ? "cut short " + place : "damaged " + place + ": " + e.getMessage(), e);
        }
        capture.finish();
    }

    private void add(Payload payload) {
        Flow flow = payload.origin().flow();
        if (flow == null || flow.carrier() == Flow.Carrier.UDP) {
            datagrams.add(payload);
        } else if (payload.standalone()) {
            // With each SIP message Wireshark exports all of the TCP data around it, so these PDUs overlap.
            new StreamMessages(listener, obstacles).feed(payload.origin(), payload.bytes());
        } else {
            addToStream(flow, payload);
        }
    }

    private void addToStream(Flow flow, Payload payload) {
        Tcp tcp = payload.tcp();
        TcpStream back = streams.get(flow.reversed());
        if (back != null && tcp != null && tcp.has(Tcp.ACK)) {
            back.acknowledge(tcp.acknowledged());
            streams.put(flow.reversed(), back, back.weight());
        }
        if (tcp != null && tcp.has(Tcp.RST)) {
            return;
        }
        TcpStream stream = streams.get(flow);
        if (stream != null && stream.isRestartedBy(payload)) {
            stream.abandon("a new connection starts before its end");
            stream = null;
        }
        stream = stream == null ? new TcpStream(payload, new StreamMessages(listener, obstacles)) : stream;
        stream.add(payload);
        streams.put(flow, stream, stream.weight());
    }

    private void abandon(TcpStream stream) {
        stream.abandon(
                ended
                        ? "the capture ends before it does, or its Content-Length is too large"
                        : "too many other connections came before its end");
    }

    private void finish() {
        dissector.finish().forEach(this::add);
        ended = true;
        streams.forgetAll();
        obstacles.remarks().forEach(listener::remark);
    }
}
