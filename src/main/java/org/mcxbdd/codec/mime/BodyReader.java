package org.mcxbdd.codec.mime;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

/** Splits a body into its parts at the level of bytes (RFC 2046 5.1.1). */
final class BodyReader {
    private static final Pattern QUOTED_OCTET = Pattern.compile("=(?:(\\p{XDigit}{2})|[ \\t]*+\\r?\\n)");

    private final List<Part> parts = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private int entities;

    Body read(Headers message, Bytes content) {
        if (!message.has("Content-Type")) {
            fault(Fault.Kind.SYNTAX, "there is a body but no Content-Type");
        }
        Part whole = new Part(message.startingWith("Content-"), content);
        readEntity(whole, 0);
        return new Body(parts, isMultipart(whole), faults);
    }

    private static boolean isMultipart(Part entity) {
        return entity.type().startsWith("multipart/");
    }

    private void readEntity(Part entity, int depth) {
        if (!isMultipart(entity)) {
            parts.add(decoded(entity));
        } else if (depth == Limits.MIME_NESTING) {
            fault(Fault.Kind.LIMIT, "multiparts are nested more than " + Limits.MIME_NESTING + " deep");
        } else {
            entity.headers()
                    .first("Content-Type")
                    .flatMap(type -> HeaderValue.parse(type).parameter("boundary"))
                    .filter(boundary -> !boundary.isEmpty())
                    .ifPresentOrElse(
                            boundary -> readMultipart(entity.content(), boundary, depth),
                            () -> fault(Fault.Kind.SYNTAX, "the multipart Content-Type has no boundary"));
        }
    }

    private void readMultipart(Bytes content, String boundary, int depth) {
        String text = content.latin1();
        String delimiter = "--" + boundary;
        int partStart = -1;
        int lineStart = 0;
        while (lineStart < text.length()) {
            int newline = text.indexOf('\n', lineStart);
            int lineEnd = newline < 0 ? text.length() : newline;
            String rest = lineStart + delimiter.length() <= lineEnd && text.startsWith(delimiter, lineStart)
                    ? text.substring(lineStart + delimiter.length(), lineEnd).stripTrailing()
                    : null;
            boolean closes = "--".equals(rest);
            if (closes && partStart < 0) {
                fault(Fault.Kind.FRAMING, "the multipart closes before its first part");
                return;
            }
            if (closes || "".equals(rest)) {
                if (partStart >= 0) {
                    readPart(content.slice(partStart, Math.max(partStart, beforeLineBreak(text, lineStart))), depth);
                }
                if (closes || entities > Limits.MIME_PARTS) {
                    return;
                }
                partStart = Math.min(lineEnd + 1, text.length());
            }
            lineStart = lineEnd + 1;
        }
        if (partStart < 0) {
            fault(Fault.Kind.FRAMING, "no line holds the delimiter " + delimiter);
        } else {
            fault(Fault.Kind.FRAMING, "the closing delimiter " + delimiter + "-- is missing");
            readPart(content.slice(partStart, text.length()), depth);
        }
    }

    /** The line break before a delimiter belongs to the delimiter. */
    private int beforeLineBreak(String text, int delimiterStart) {
        if (text.startsWith("\r\n", delimiterStart - 2)) {
            return delimiterStart - 2;
        }
        fault(Fault.Kind.FRAMING, "a delimiter follows LF where CRLF is due");
        return delimiterStart - 1;
    }

    private void readPart(Bytes bytes, int depth) {
        if (++entities > Limits.MIME_PARTS) {
            fault(Fault.Kind.LIMIT, "more than " + Limits.MIME_PARTS + " MIME parts");
            return;
        }
        HeaderBlock block = HeaderBlock.find(bytes, 0);
        List<Fault> inHeaders = new ArrayList<>();
        Headers headers = Headers.parse(bytes.slice(0, block.end()).utf8(), inHeaders);
        // A part that lacks its blank line has a fault in every line, and the first says it all.
        if (!inHeaders.isEmpty()) {
            fault(inHeaders.get(0).kind(), "in a part, " + inHeaders.get(0).detail());
        }
        readEntity(new Part(headers, bytes.slice(block.bodyStart(), bytes.length())), depth + 1);
    }

    private Part decoded(Part part) {
        String encoding =
                part.headers().first("Content-Transfer-Encoding").orElse("").toLowerCase(Locale.ROOT);
        if (!encoding.equals("base64") && !encoding.equals("quoted-printable")) {
            return part;
        }
        try {
            Bytes content = encoding.equals("base64")
                    ? Bytes.of(Base64.getMimeDecoder().decode(part.content().toArray()))
                    : unquoted(part.content());
            return new Part(part.headers().without("Content-Transfer-Encoding"), content);
        } catch (IllegalArgumentException e) {
            fault(Fault.Kind.SYNTAX, "the " + part.type() + " part is not valid " + encoding);
            return part;
        }
    }

    /** RFC 2045 6.7. */
    private static Bytes unquoted(Bytes content) {
        return Bytes.ofLatin1(QUOTED_OCTET
                .matcher(content.latin1())
                .replaceAll(match -> match.group(1) == null
                        ? ""
                        : Matcher.quoteReplacement(Bytes.ofHex(match.group(1)).latin1())));
    }

    private void fault(Fault.Kind kind, String detail) {
        Fault fault = new Fault(kind, "body", detail);
        if (!faults.contains(fault)) {
            faults.add(fault);
        }
    }
}
