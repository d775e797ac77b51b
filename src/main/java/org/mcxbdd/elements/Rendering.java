package org.mcxbdd.elements;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderBlock;
import org.mcxbdd.codec.mime.Headers;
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
    private static final int BYTES_A_LINE = 16;
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

    /** One piece of the message, for a fixed-width font. Lines end in LF. */
    public record Section(String title, String text) {}

    /** Whatever the bytes are, there is a rendering: what cannot be decoded is shown as text or in hex. */
    public static Rendering of(Protocol protocol, Bytes bytes) {
        return new Rendering(
                switch (protocol) {
                    case SIP -> sip(SipMessage.parse(bytes));
                    case MSRP -> msrp(MsrpMessage.parse(bytes));
                    case HTTP -> http(bytes);
                    case MEDIA_CONTROL, MEDIA -> datagram(bytes);
                });
    }

    private static List<Section> sip(SipMessage message) {
        if (!message.isRequest() && !message.isResponse()) {
            return List.of(new Section(message.summary(), textOrHex(message.bytes())));
        }
        return headAndParts(message.summary(), message.bytes(), message.body(), message.content());
    }

    private static List<Section> msrp(MsrpMessage message) {
        return message.content().isEmpty()
                ? List.of(new Section(message.summary(), textOrHex(message.bytes())))
                : headAndParts(message.summary(), message.bytes(), message.body(), message.content());
    }

    private static List<Section> http(Bytes bytes) {
        HeaderBlock block = HeaderBlock.find(bytes, 0);
        String head = bytes.slice(0, block.end()).utf8();
        Headers headers = Headers.parse(StringUtils.substringAfter(head, '\n'), new ArrayList<>());
        Bytes content = bytes.slice(block.bodyStart(), bytes.length());
        return headAndParts(head.lines().findFirst().orElse("HTTP"), bytes, Body.parse(headers, content), content);
    }

    private static List<Section> headAndParts(String title, Bytes whole, Body body, Bytes content) {
        int start = 0;
        while (start < whole.length() && (whole.at(start) == '\r' || whole.at(start) == '\n')) {
            start++;
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                title,
                lines(whole.slice(start, HeaderBlock.find(whole, start).end()).utf8())));
        for (Part part : body.parts()) {
            String id = body.multipart()
                    ? part.id().map(value -> " <" + value + ">").orElse("")
                    : "";
            sections.add(new Section(part.type() + id, part(part)));
        }
        if (!content.isEmpty() && (body.isEmpty() || !body.faults().isEmpty())) {
            sections.add(new Section("body as sent", textOrHex(content) + faults(body.faults())));
        }
        return sections;
    }

    private static String part(Part part) {
        String type = part.type();
        if (type.equals(McdataMessage.SIGNALLING_TYPE) || type.equals(McdataMessage.PAYLOAD_TYPE)) {
            McdataMessage message = McdataMessage.decode(part.content());
            if (message.type().isEmpty()) {
                return textOrHex(part.content()) + faults(message.faults());
            }
            return message.fields().stream()
                            .map(field -> field(field.raw(), field.field().id(), field.text()))
                            .collect(Collectors.joining("\n"))
                    + faults(message.faults());
        }
        if (type.endsWith("+xml") || type.endsWith("/xml")) {
            XmlDocument document = XmlDocument.parse(part);
            return document.root()
                    .map(Xml::indented)
                    .orElseGet(() -> textOrHex(part.content()) + faults(document.faults()));
        }
        return textOrHex(part.content());
    }

    private static List<Section> datagram(Bytes bytes) {
        MediaDatagram datagram = MediaDatagram.read(bytes);
        List<Section> sections = new ArrayList<>();
        datagram.controls().forEach(control -> sections.add(new Section(control.summary(), control(control))));
        sections.add(new Section(sections.isEmpty() ? datagram.summary() : "bytes", hex(bytes)));
        return sections;
    }

    private static String control(ControlMessage message) {
        List<String> rows = new ArrayList<>();
        rows.add(field(message.bytes().slice(0, 1), "ack-required", Boolean.toString(message.ackRequired())));
        rows.add(field(message.bytes().slice(4, 8), "sender's SSRC", Long.toString(message.ssrc())));
        rows.add(field(
                message.bytes().slice(8, 12),
                "name",
                message.bytes().slice(8, 12).latin1()));
        message.fields()
                .forEach(field -> rows.add(field(field.raw(), field.field().id(), field.text())));
        return String.join("\n", rows) + faults(message.faults());
    }

    /** The octets on the left, over as many lines as they need, and the meaning beside the first. */
    private static String field(Bytes raw, String name, String value) {
        List<String> rows = new ArrayList<>();
        rows.add(column(raw, 0) + name + ": " + Headers.oneLine(value));
        for (int at = BYTES_A_LINE; at < raw.length(); at += BYTES_A_LINE) {
            rows.add(column(raw, at).stripTrailing());
        }
        return String.join("\n", rows);
    }

    private static String column(Bytes bytes, int at) {
        return StringUtils.rightPad(SPACED.formatHex(line(bytes, at).toArray()), 3 * BYTES_A_LINE + 1);
    }

    private static Bytes line(Bytes bytes, int at) {
        return bytes.slice(at, Math.min(at + BYTES_A_LINE, bytes.length()));
    }

    private static String hex(Bytes bytes) {
        List<String> rows = new ArrayList<>();
        for (int at = 0; at < bytes.length(); at += BYTES_A_LINE) {
            StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%04x  ", at)).append(column(bytes, at));
            line(bytes, at).latin1().chars().forEach(c -> row.append(c >= ' ' && c <= '~' ? (char) c : '.'));
            rows.add(row.toString());
        }
        return String.join("\n", rows);
    }

    private static String textOrHex(Bytes bytes) {
        return strictUtf8(bytes)
                .filter(text -> text.chars().noneMatch(c -> c < ' ' && c != '\r' && c != '\n' && c != '\t'))
                .map(Rendering::lines)
                .orElseGet(() -> hex(bytes));
    }

    private static Optional<String> strictUtf8(Bytes bytes) {
        try {
            return Optional.of(
                    StandardCharsets.UTF_8.newDecoder().decode(bytes.buffer()).toString());
        } catch (CharacterCodingException notText) {
            return Optional.empty();
        }
    }

    private static String lines(String text) {
        return text.lines().collect(Collectors.joining("\n"));
    }

    private static String faults(List<Fault> faults) {
        return faults.stream().map(fault -> "\n! " + fault).collect(Collectors.joining());
    }
}
