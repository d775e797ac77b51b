package org.mcxbdd.client;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.DriverSettings.SipTransport;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Service;

/** A reference client with a scripted server, for one test. */
final class Rig implements AutoCloseable {
    static final String GROUP = "sip:group@mcx.invalid";
    static final String USER_B = "sip:b@mcx.invalid";

    final Peer server;
    final ReferenceClient client;
    private final Service service;
    private final DatagramSocket control;
    private int clientControlPort;

    Rig(Service service, SipTransport transport, String... settings) throws IOException {
        List<String> all = new ArrayList<>(List.of("preamble=register"));
        all.addAll(List.of(settings));
        Environment environment = Environments.defaults(all);
        this.service = service;
        server = new Peer(transport, environment.server().address());
        client = new ReferenceClient(environment, transport);
        control = new DatagramSocket(0, environment.server().address());
        control.setSoTimeout(Peer.PATIENCE_MILLIS);
    }

    /** A client that has registered over UDP. */
    static Rig registered(Service service, String... settings) throws IOException, DriverException {
        return new Rig(service, SipTransport.UDP, settings).register();
    }

    Rig register(String... parameters) throws IOException, DriverException {
        server.answer(switchOn(parameters), 200, "Service-Route: <sip:orig@scscf.invalid;lr>");
        return this;
    }

    SipMessage switchOn(String... parameters) throws IOException, DriverException {
        List<String> all = new ArrayList<>(List.of("server=" + server.hostPort()));
        all.addAll(List.of(parameters));
        act("switch-on", all.toArray(String[]::new));
        return server.expect("REGISTER");
    }

    /** Each parameter is {@code name=value}. */
    void act(String action, String... parameters) throws DriverException {
        client.perform(request(action, parameters));
    }

    boolean ask(String question, String... parameters) throws DriverException {
        return client.ask(request(question, parameters)).orElseThrow();
    }

    private UserRequest request(String name, String... parameters) {
        Map<String, String> values = new HashMap<>();
        for (String parameter : parameters) {
            String[] pair = parameter.split("=", 2);
            values.put(pair[0], pair[1]);
        }
        return new UserRequest(name, service.id(), values, name);
    }

    /** The server's SDP. Its address is one that the client must not use. */
    Part sdp(String controlParameters) {
        List<String> lines = new ArrayList<>(List.of("v=0", "o=- 1 1 IN IP4 cf.invalid", "s= ", "c=IN IP4 cf.invalid"));
        lines.addAll(List.of("t=0 0", "m=audio 60350 RTP/SAVP 97", "a=rtpmap:97 AMR-WB/16000"));
        lines.add("m=application " + control.getLocalPort() + " udp " + service.title());
        lines.add("a=fmtp:" + service.title() + " " + controlParameters);
        return Part.of(Sdp.TYPE, Sdp.of(lines).encode());
    }

    /** An info document with these children, in which {@code *} stands for the service. */
    Part info(String children) {
        String xml = "<*info xmlns='urn:3gpp:ns:*Info:1.0'><*-Params>" + children + "</*-Params></*info>";
        return Part.of(service.infoType(), Bytes.ofUtf8(xml.replace("*", service.id())));
    }

    static String wrapped(String element, String uri) {
        return "<*-" + element + "><*URI>" + uri + "</*URI></*-" + element + ">";
    }

    static Body mixed(Part... parts) {
        return Body.mixed(List.of(parts));
    }

    static Sdp sdpOf(SipMessage message) {
        Sdp sdp = Sdp.parse(message.body().part(Sdp.TYPE).orElseThrow().content());
        assertEquals(List.of(), sdp.faults());
        return sdp;
    }

    static String header(SipMessage message, String name) {
        return String.join(", ", message.headers().all(name));
    }

    /** The parameters of the control line, whose port becomes the one to send to. */
    String takeControl(SipMessage message) {
        var line = sdpOf(message).media("application").orElseThrow();
        clientControlPort = line.port();
        return String.join("", line.attributes("fmtp"));
    }

    /** Takes an INVITE, answers it with these control parameters, and takes the ACK. */
    SipMessage acceptInvite(String controlParameters) throws IOException {
        SipMessage invite = server.expect("INVITE");
        takeControl(invite);
        server.answer(invite, 200, Body.of(sdp(controlParameters)));
        server.expect("ACK");
        return invite;
    }

    void send(ControlType type) throws IOException {
        send(ControlMessage.of(type, 1));
    }

    void send(ControlMessage message) throws IOException {
        byte[] bytes = message.bytes().toArray();
        control.send(new DatagramPacket(
                bytes, bytes.length, new InetSocketAddress(control.getLocalAddress(), clientControlPort)));
    }

    ControlMessage expect(ControlType type) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[1500], 1500);
        control.receive(packet);
        ControlMessage message = ControlMessage.decode(Bytes.of(packet.getData(), 0, packet.getLength()));
        assertEquals(type.title(), message.summary());
        assertEquals(clientControlPort, packet.getPort());
        return message;
    }

    @Override
    public void close() throws IOException {
        client.close();
        server.close();
        control.close();
    }
}
