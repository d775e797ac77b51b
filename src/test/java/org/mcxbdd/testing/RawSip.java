package org.mcxbdd.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A SIP message as plain text, one character a byte. It uses none of the product's codecs, so that a fault in them
 * cannot hide itself. {@link #toString()} is the form on the wire, with the true Content-Length.
 *
 * @param head the start line and the headers, without Content-Length
 */
public record RawSip(List<String> head, String body) {
    public static RawSip of(String... head) {
        return new RawSip(List.of(head), "");
    }

    /** Reads a whole message that the server sent. */
    static RawSip parse(String text) {
        int end = text.indexOf("\r\n\r\n");
        return new RawSip(List.of(text.substring(0, end).split("\r\n")), text.substring(end + 4))
                .without("Content-Length");
    }

    public String startLine() {
        return head.get(0);
    }

    /** 0 for a request. */
    public int status() {
        return startLine().startsWith("SIP/2.0 ") ? Integer.parseInt(startLine().substring(8, 11)) : 0;
    }

    public boolean isRequest(String method) {
        return startLine().startsWith(method + " ");
    }

    public List<String> headers(String name) {
        return head.stream()
                .filter(line -> names(line, name))
                .map(line -> line.substring(name.length() + 1).strip())
                .toList();
    }

    /** The first header of that name, which must be there. */
    public String header(String name) {
        return headers(name).stream().findFirst().orElseThrow(() -> new AssertionError("No " + name + " in:\n" + this));
    }

    /** The first group of the first match, which must be there. */
    public String find(String regex) {
        Matcher matcher = Pattern.compile(regex).matcher(toString());
        if (!matcher.find()) {
            throw new AssertionError("No " + regex + " in:\n" + this);
        }
        return matcher.group(1);
    }

    public RawSip plus(String... lines) {
        return new RawSip(Stream.concat(head.stream(), Stream.of(lines)).toList(), body);
    }

    public RawSip without(String name) {
        return new RawSip(head.stream().filter(line -> !names(line, name)).toList(), body);
    }

    public RawSip with(String name, String value) {
        return without(name).plus(name + ": " + value);
    }

    public RawSip withStartLine(String line) {
        List<String> lines = new ArrayList<>(head);
        lines.set(0, line);
        return new RawSip(lines, body);
    }

    public RawSip withBody(String type, String content) {
        return new RawSip(with("Content-Type", type).head, content);
    }

    /** A multipart/mixed body of what {@link #part} makes. */
    public RawSip withParts(String... parts) {
        return withBody("multipart/mixed;boundary=cut", multipart("cut", List.of(parts)));
    }

    public static String part(String type, String content) {
        return "Content-Type: " + type + "\r\n\r\n" + content;
    }

    public static String multipart(String boundary, List<String> parts) {
        String delimiter = "--" + boundary;
        return delimiter + "\r\n" + String.join("\r\n" + delimiter + "\r\n", parts) + "\r\n" + delimiter + "--\r\n";
    }

    /** Replaces a text that must be there, wherever it is. */
    public RawSip replace(String old, String replacement) {
        find("(" + Pattern.quote(old) + ")");
        return new RawSip(
                head.stream().map(line -> line.replace(old, replacement)).toList(), body.replace(old, replacement));
    }

    /** The response to this request (RFC 3261 8.2.6.2), such as {@code 200 OK}. */
    public RawSip response(String status) {
        RawSip response = of("SIP/2.0 " + status);
        for (String name : List.of("Via", "From", "Call-ID", "CSeq")) {
            for (String value : headers(name)) {
                response = response.plus(name + ": " + value);
            }
        }
        return response.plus("To: " + header("To") + (header("To").contains(";tag=") ? "" : ";tag=ue"));
    }

    private static boolean names(String line, String name) {
        return line.toLowerCase(Locale.ROOT).startsWith(name.toLowerCase(Locale.ROOT) + ":");
    }

    @Override
    public String toString() {
        return String.join("\r\n", head) + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
    }
}
