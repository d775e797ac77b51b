package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderBlock;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.MediaDatagram;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.journal.Entry.Protocol;

/** A message for a person to read. The text is the client's own and is not escaped for any page or terminal. */
public record Rendering(List<Section> sections) {
    /** One piece of the message, for a fixed-width font. Lines end in LF. */
    public record Section(String title, String text) {}

    /** Whatever the bytes are, there is a rendering: what cannot be decoded is shown as text or in hex. */
    public static Rendering of(Protocol protocol, Bytes bytes) {
        return new Rendering(
                switch (protocol) {
                    case SIP -> sip(SipMessage.parse(bytes));
                    case MSRP -> msrp(MsrpMessage.parse(bytes));
                    case HTTP -> http(HttpMessage.parse(bytes));
                    case MEDIA_CONTROL, MEDIA -> datagram(bytes);
                });
    }

    private static List<Section> sip(SipMessage message) {
        if (!message.isRequest() && !message.isResponse()) {
            return List.of(new Section(message.summary(), Dump.textOrHex(message.bytes())));
        }
        return headAndParts(message.summary(), message.bytes(), message.body(), message.content());
    }

    private static List<Section> msrp(MsrpMessage message) {
        return message.content().isEmpty()
                ? List.of(new Section(message.summary(), Dump.textOrHex(message.bytes())))
                : headAndParts(message.summary(), message.bytes(), message.body(), message.content());
    }

    private static List<Section> http(HttpMessage message) {
        if (!message.isRequest() && message.status() == 0) {
            return List.of(new Section(message.summary(), Dump.textOrHex(message.bytes())));
        }
        // Unlike SIP, HTTP allows a body without a type.
        Body body = message.headers().has("Content-Type") ? message.body() : Body.NONE;
        return headAndParts(message.summary(), message.bytes(), body, message.content());
    }

    private static List<Section> headAndParts(String title, Bytes whole, Body body, Bytes content) {
        int start = 0;
        while (start < whole.length() && (whole.at(start) == '\r' || whole.at(start) == '\n')) {
            start++;
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                title,
                Dump.lines(
                        whole.slice(start, HeaderBlock.find(whole, start).end()).utf8())));
        for (Part part : body.parts()) {
            String id = body.multipart()
                    ? part.id().map(value -> " <" + value + ">").orElse("")
                    : "";
            sections.add(new Section(part.type() + id, part(part)));
        }
        if (!content.isEmpty() && (body.isEmpty() || !body.faults().isEmpty())) {
            sections.add(new Section("body as sent", Dump.textOrHex(content) + Dump.faults(body.faults())));
        }
        return sections;
    }

    private static String part(Part part) {
        String type = part.type();
        if (type.equals(McdataMessage.SIGNALLING_TYPE) || type.equals(McdataMessage.PAYLOAD_TYPE)) {
            McdataMessage message = McdataMessage.decode(part.content());
            if (message.type().isEmpty()) {
                return Dump.textOrHex(part.content()) + Dump.faults(message.faults());
            }
            return message.fields().stream()
                            .map(field -> Dump.field(field.raw(), field.field().id(), field.text()))
                            .collect(Collectors.joining("\n"))
                    + Dump.faults(message.faults());
        }
        if (type.equals(MikeyMessage.MEDIA_TYPE)) {
            MikeyMessage message = MikeyMessage.of(part);
            return (message.header().isEmpty() ? Dump.textOrHex(part.content()) : MikeyText.of(message))
                    + Dump.faults(message.faults());
        }
        if (type.endsWith("+xml") || type.endsWith("/xml")) {
            XmlDocument document = XmlDocument.parse(part);
            return document.root()
                    .map(Xml::indented)
                    .orElseGet(() -> Dump.textOrHex(part.content()) + Dump.faults(document.faults()));
        }
        return Dump.textOrHex(part.content());
    }

    private static List<Section> datagram(Bytes bytes) {
        MediaDatagram datagram = MediaDatagram.read(bytes);
        List<Section> sections = new ArrayList<>();
        datagram.controls().forEach(control -> sections.add(new Section(control.summary(), control(control))));
        sections.add(new Section(sections.isEmpty() ? datagram.summary() : "bytes", Dump.hex(bytes)));
        return sections;
    }

    private static String control(ControlMessage message) {
        List<String> rows = new ArrayList<>();
        rows.add(Dump.field(message.bytes().slice(0, 1), "ack-required", Boolean.toString(message.ackRequired())));
        rows.add(Dump.field(message.bytes().slice(4, 8), "sender's SSRC", Long.toString(message.ssrc())));
        rows.add(Dump.field(
                message.bytes().slice(8, 12),
                "name",
                message.bytes().slice(8, 12).latin1()));
        message.fields()
                .forEach(field -> rows.add(Dump.field(field.raw(), field.field().id(), field.text())));
        return String.join("\n", rows) + Dump.faults(message.faults());
    }
}
