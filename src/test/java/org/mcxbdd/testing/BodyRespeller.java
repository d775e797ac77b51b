package org.mcxbdd.testing;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.namespace.QName;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;

/** The part of {@link Respeller} that deals with boundaries, the order of parts, encodings and XML. */
final class BodyRespeller {
    private static final List<String> BOUNDARIES = List.of("b0", "=_next:7 x", "a+b(c)", "--dashes--", "0".repeat(70));

    private final Random random;

    BodyRespeller(Random random) {
        this.random = random;
    }

    Part respell(Body body) {
        if (!body.multipart()) {
            return document(body.parts().get(0));
        }
        List<Part> parts = new ArrayList<>(body.parts());
        boolean sdpFirst = parts.get(0).type().equals(Sdp.TYPE);
        if (sdpFirst || body.part(Sdp.TYPE).isEmpty()) {
            Collections.shuffle(parts, random);
            parts.sort(Comparator.comparing(part -> !part.type().equals(Sdp.TYPE)));
        }
        String boundary = BOUNDARIES.get(random.nextInt(BOUNDARIES.size()));
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "" : "A preamble.\r\n");
        for (Part part : parts) {
            text.append("--")
                    .append(boundary)
                    .append(random.nextBoolean() ? "" : " \t")
                    .append("\r\n");
            text.append(entity(document(part))).append("\r\n");
        }
        text.append("--").append(boundary).append("--").append(random.nextBoolean() ? "" : "\r\n");
        String type = Respeller.anyCase("multipart/mixed", random) + ";boundary=\"" + boundary + "\"";
        return Part.of(type, Bytes.ofLatin1(text.toString()));
    }

    private String entity(Part part) {
        Headers headers = part.headers().without("Content-Length");
        String content = part.content().latin1();
        if (part.type().matches(".*mcdata-(signalling|payload)") && random.nextBoolean()) {
            headers = headers.with("Content-Transfer-Encoding", "base64");
            content = Base64.getMimeEncoder().encodeToString(part.content().toArray());
        }
        if (random.nextBoolean()) {
            headers = headers.plus("Content-Length", "   " + content.length());
        }
        StringBuilder text = new StringBuilder();
        headers.fields()
                .forEach(field -> text.append(Respeller.anyCase(field.name(), random) + ": " + field.value() + "\r\n"));
        return text + "\r\n" + content;
    }

    private Part document(Part part) {
        Xml root = part.type().endsWith("+xml") ? XmlDocument.parse(part).root().orElse(null) : null;
        if (root == null) {
            return part;
        }
        Xml renamed = prefixed(root, new HashMap<>());
        String text = random.nextBoolean() ? renamed.toString() : renamed.indented() + "\r\n<!-- end -->\n";
        Bytes content = switch (random.nextInt(5)) {
            case 0 -> Bytes.of(("<?xml version='1.0' encoding='UTF-16'?>" + text).getBytes(UTF_16));
            case 1 -> Bytes.ofHex("efbbbf").plus(Bytes.ofUtf8(text));
            case 2 -> Bytes.ofUtf8("<?xml version=\"1.0\" standalone=\"yes\"?>\n" + text);
            default -> Bytes.ofUtf8(text);
        };
        return new Part(part.headers().with("Content-Type", Respeller.anyCase(part.type(), random)), content);
    }

    private Xml prefixed(Xml xml, Map<String, String> prefixes) {
        String fresh = xml.namespace().isEmpty() || random.nextBoolean() ? "" : "respelt" + prefixes.size();
        String prefix = prefixes.computeIfAbsent(xml.namespace(), namespace -> fresh);
        return xml.withName(new QName(xml.namespace(), xml.name(), prefix))
                .withChildren(xml.children().stream()
                        .map(child -> prefixed(child, prefixes))
                        .toList());
    }
}
