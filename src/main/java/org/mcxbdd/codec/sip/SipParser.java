package org.mcxbdd.codec.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.HeaderBlock;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.StartLine.RequestLine;
import org.mcxbdd.codec.sip.StartLine.StatusLine;
import org.mcxbdd.codec.sip.StartLine.Unreadable;

/** Splits the bytes of one message into start line, headers and content. It reads on after a fault. */
final class SipParser {
    private static final char REPLACEMENT = 0xfffd;

    private static final Pattern STATUS_LINE = Pattern.compile("(?is)SIP/2\\.0\\s++(\\d{3})(?:\\s(.*))?");
    private static final Pattern REQUEST_LINE = Pattern.compile("(?i)(\\S++)\\s++(\\S++)\\s++SIP/2\\.0\\s*");

    private static final Pattern LENGTH_FIELD =
            Pattern.compile("(?i)\\n(?:content-length|l)(?:[ \\t]|\\r?\\n(?=[ \\t]))*+:((?:[^\\n]++|\\n(?=[ \\t]))*+)");

    /** RFC 3261 7.3.3 and the IANA registry of SIP header fields. */
    private static final Map<String, String> COMPACT_FORMS = Map.ofEntries(
            Map.entry("a", "Accept-Contact"),
            Map.entry("b", "Referred-By"),
            Map.entry("c", "Content-Type"),
            Map.entry("d", "Request-Disposition"),
            Map.entry("e", "Content-Encoding"),
            Map.entry("f", "From"),
            Map.entry("i", "Call-ID"),
            Map.entry("j", "Reject-Contact"),
            Map.entry("k", "Supported"),
            Map.entry("l", "Content-Length"),
            Map.entry("m", "Contact"),
            Map.entry("o", "Event"),
            Map.entry("r", "Refer-To"),
            Map.entry("s", "Subject"),
            Map.entry("t", "To"),
            Map.entry("u", "Allow-Events"),
            Map.entry("v", "Via"),
            Map.entry("x", "Session-Expires"),
            Map.entry("y", "Identity"));

    private SipParser() {}

    /** When the framer already found a fault, that explains a message that is cut short. */
    static SipMessage parse(Bytes bytes, List<Fault> framerFaults) {
        List<Fault> faults = new ArrayList<>(framerFaults);
        int start = 0;
        while (start < bytes.length() && isLineBreak(bytes.at(start))) {
            start++;
        }
        HeaderBlock block = HeaderBlock.find(bytes, start);
        Bytes head = bytes.slice(start, block.end());
        String text = head.utf8();
        int lineFeed = text.indexOf('\n');
        String first =
                lineFeed < 0 ? text : text.substring(0, lineFeed - (text.startsWith("\r", lineFeed - 1) ? 1 : 0));
        StartLine startLine = startLine(first, faults);
        if (startLine instanceof Unreadable) {
            return new SipMessage(bytes, startLine, Headers.NONE, Bytes.EMPTY, faults);
        }
        Headers headers = Headers.parse(lineFeed < 0 ? "" : text.substring(lineFeed + 1), faults)
                .renamed(SipParser::longName);
        if (text.indexOf(REPLACEMENT) >= 0 && !Bytes.ofUtf8(text).equals(head)) {
            faults.add(new Fault(Fault.Kind.SYNTAX, "headers", "some bytes are not UTF-8"));
        }
        if (block.hasBareLineFeed()) {
            faults.add(new Fault(Fault.Kind.FRAMING, "headers", "a line ends in LF where CRLF is due"));
        }
        if (!block.isClosed() && framerFaults.isEmpty()) {
            faults.add(new Fault(Fault.Kind.FRAMING, "headers", "no blank line ends the headers"));
        }
        int present = bytes.length() - block.bodyStart();
        long stated = contentLength(headers).orElse((long) present);
        if (stated > present && framerFaults.isEmpty()) {
            faults.add(new Fault(
                    Fault.Kind.FRAMING,
                    "Content-Length",
                    "says " + stated + " but the body has " + present + " bytes"));
        }
        // RFC 3261 18.3: what follows the stated length in a datagram is discarded.
        Bytes content = bytes.slice(block.bodyStart(), block.bodyStart() + (int) Math.min(stated, present));
        return new SipMessage(bytes, startLine, headers, content, faults);
    }

    static boolean isLineBreak(int octet) {
        return octet == '\r' || octet == '\n';
    }

    /** The Content-Length in a head of which nothing else is needed yet; 0 when there is none that can be read. */
    static long contentLength(Bytes head) {
        Matcher field = LENGTH_FIELD.matcher(head.latin1());
        return field.find() ? SipMessage.unsigned(field.group(1).strip()).orElse(0L) : 0;
    }

    private static Optional<Long> contentLength(Headers headers) {
        return headers.first("Content-Length").flatMap(SipMessage::unsigned);
    }

    static String longName(String name) {
        return name.length() == 1 ? COMPACT_FORMS.getOrDefault(name.toLowerCase(Locale.ROOT), name) : name;
    }

    private static StartLine startLine(String line, List<Fault> faults) {
        StartLine read = read(line);
        if (read instanceof Unreadable) {
            faults.add(fault("neither a request line nor a status line: " + line));
        } else if (!read.encode().equalsIgnoreCase(line)) {
            faults.add(fault("its three parts must be separated by single spaces: " + line));
        } else if (read instanceof StatusLine status && (status.code() < 100 || status.code() > 699)) {
            faults.add(fault("no such status code: " + status.code()));
        } else if (read instanceof RequestLine request
                && Uri.parse(request.uri()).isEmpty()) {
            faults.add(fault("the Request-URI is not a URI: " + request.uri()));
        }
        return read;
    }

    private static StartLine read(String line) {
        Matcher status = STATUS_LINE.matcher(line);
        if (status.matches()) {
            return new StatusLine(Integer.parseInt(status.group(1)), Objects.requireNonNullElse(status.group(2), ""));
        }
        Matcher request = REQUEST_LINE.matcher(line);
        if (request.matches() && HeaderValue.isToken(request.group(1))) {
            return new RequestLine(request.group(1), request.group(2));
        }
        return new Unreadable(line);
    }

    private static Fault fault(String detail) {
        return new Fault(Fault.Kind.START_LINE, "start line", detail);
    }
}
