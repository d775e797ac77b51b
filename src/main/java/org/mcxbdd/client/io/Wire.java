package org.mcxbdd.client.io;

import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.MediaDatagram;

/**
 * The one place where SIP and MSRP bodies and media control packets become bytes, and bytes become them. The rest of
 * the client sees clear content only.
 */
public final class Wire {
    public Part pack(Body body) {
        return body.encode();
    }

    public Body unpack(Headers headers, Bytes content) {
        return Body.parse(headers, content);
    }

    Bytes pack(ControlMessage message) {
        return message.bytes();
    }

    List<ControlMessage> unpack(Bytes datagram) {
        return MediaDatagram.read(datagram).controls();
    }
}
