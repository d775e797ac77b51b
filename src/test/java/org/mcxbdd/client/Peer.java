package org.mcxbdd.client;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.SipFramer;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.environment.DriverSettings.SipTransport;

/** A SIP server that does only what a test's script says. */
final class Peer implements Closeable {
    static final int PATIENCE_MILLIS = 20_000;
    static final String CONTACT = "sip:session@cf.invalid";

    private final SipTransport transport;
    private final DatagramSocket udp;
    private final ServerSocket listener;
    private final SipFramer framer = new SipFramer();
    private final Deque<SipMessage> arrived = new ArrayDeque<>();
    private final Set<Bytes> seen = new HashSet<>();
    private Socket connection;
    private SocketAddress client;
    private int sequence = 4710;

    Peer(SipTransport transport, InetAddress address) throws IOException {
        this.transport = transport;
        udp = new DatagramSocket(0, address);
        udp.setSoTimeout(PATIENCE_MILLIS);
        listener = new ServerSocket(0, 1, address);
        listener.setSoTimeout(PATIENCE_MILLIS);
    }

    String hostPort() {
        return Hosts.text((InetSocketAddress)
                (transport == SipTransport.UDP ? udp.getLocalSocketAddress() : listener.getLocalSocketAddress()));
    }

    void sendTo(SocketAddress address) {
        client = address;
    }

    /** The next message, retransmissions included. */
    SipMessage any() throws IOException {
        byte[] buffer = new byte[65_535];
        while (arrived.isEmpty()) {
            if (transport == SipTransport.UDP) {
                DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
                udp.receive(packet);
                client = packet.getSocketAddress();
                arrived.add(SipMessage.parse(Bytes.of(buffer, 0, packet.getLength())));
            } else {
                if (connection == null) {
                    connection = listener.accept();
                    connection.setSoTimeout(PATIENCE_MILLIS);
                    connection.setTcpNoDelay(true);
                }
                arrived.addAll(framer.feed(
                        Bytes.of(buffer, 0, connection.getInputStream().read(buffer))));
            }
        }
        return arrived.remove();
    }

    /** The next new message, which must be well formed and have this method or status. */
    SipMessage expect(Object what) throws IOException {
        SipMessage message = any();
        while (!seen.add(message.bytes())) {
            message = any();
        }
        assertEquals(what, message.isRequest() ? message.method() : message.status(), message::toString);
        assertEquals(List.of(), message.faults(), message::toString);
        return message;
    }

    SipMessage send(SipMessage message) throws IOException {
        byte[] bytes = message.bytes().toArray();
        if (transport == SipTransport.UDP) {
            udp.send(new DatagramPacket(bytes, bytes.length, client));
        } else {
            connection.getOutputStream().write(bytes);
        }
        return message;
    }

    SipMessage answer(SipMessage request, int status, String... headers) throws IOException {
        return answer(request, status, Body.NONE, headers);
    }

    SipMessage answer(SipMessage request, int status, Body body, String... more) throws IOException {
        Headers headers = Headers.NONE;
        for (String name : List.of("Via", "From", "Call-ID", "CSeq")) {
            headers = headers.with(name, request.headers().all(name));
        }
        headers = headers.plus("To", tagged(request, "To"))
                .plus("Contact", "<" + CONTACT + ">")
                .with("Record-Route", List.of("<sip:scscf.invalid;lr>", "<sip:pcscf.invalid;lr>"));
        return send(SipMessage.of(new StartLine.StatusLine(status, "Reason"), plus(headers, more), body));
    }

    /** A request outside a dialog. */
    SipMessage start(String method, Body body, String... more) throws IOException {
        Headers dialog = Headers.NONE
                .plus("From", "<sip:server@mcx.invalid>;tag=server")
                .plus("To", "<sip:user-a@ims.invalid>")
                .plus("Call-ID", UUID.randomUUID().toString())
                .plus("Record-Route", "<sip:pcscf.invalid;lr>");
        return request(method, ++sequence, dialog, body, more);
    }

    /** A request in the dialog of a message from the client. */
    SipMessage inDialog(SipMessage clients, String method, Body body, String... more) throws IOException {
        return request(method, ++sequence, dialogOf(clients), body, more);
    }

    void acknowledge(SipMessage ok) throws IOException {
        request("ACK", ok.cseq().orElseThrow().number(), dialogOf(ok), Body.NONE);
    }

    void cancel(SipMessage invite) throws IOException {
        Headers headers =
                invite.headers().with("CSeq", invite.cseq().orElseThrow().number() + " CANCEL");
        send(SipMessage.of(new StartLine.RequestLine("CANCEL", invite.requestUri()), headers, Body.NONE));
    }

    /** Proves that the client has sent nothing, and has handled all that was sent to its SIP port. */
    void expectQuiet() throws IOException {
        start("OPTIONS", Body.NONE);
        assertEquals("OPTIONS", expect(200).method());
    }

    private SipMessage request(String method, long number, Headers dialog, Body body, String... more)
            throws IOException {
        Headers headers = dialog.plus(
                        "Via", "SIP/2.0/" + transport + " pcscf.invalid;branch=z9hG4bK" + UUID.randomUUID())
                .plus("CSeq", number + " " + method)
                .plus("Max-Forwards", "68")
                .plus("Contact", "<" + CONTACT + ">");
        return send(SipMessage.of(new StartLine.RequestLine(method, "sip:ue@ue.invalid"), plus(headers, more), body));
    }

    private static Headers dialogOf(SipMessage clients) {
        return Headers.NONE
                .plus("From", tagged(clients, clients.isRequest() ? "To" : "From"))
                .plus("To", tagged(clients, clients.isRequest() ? "From" : "To"))
                .plus("Call-ID", clients.callId());
    }

    private static String tagged(SipMessage message, String name) {
        return message.headers().first(name).orElseThrow() + (message.tag(name).isPresent() ? "" : ";tag=server");
    }

    private static Headers plus(Headers headers, String... lines) {
        Headers all = headers;
        for (var field :
                Headers.parse(String.join("\n", lines), new ArrayList<>()).fields()) {
            all = all.with(field.name(), field.value());
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        udp.close();
        listener.close();
        if (connection != null) {
            connection.close();
        }
    }
}
