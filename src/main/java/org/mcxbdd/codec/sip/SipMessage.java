package org.mcxbdd.codec.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.sip.StartLine.RequestLine;
import org.mcxbdd.codec.sip.StartLine.StatusLine;

/** A SIP request or response. Compact header names read as their long forms. */
public final class SipMessage implements TextMessage {
    private static final Pattern CSEQ = Pattern.compile("0*(\\d{1,10})\\s+(\\S+)");

    private final Bytes bytes;
    private final StartLine startLine;
    private final Headers headers;
    private final Bytes content;
    private final List<Fault> readingFaults;
    private final Optional<CSeq> cseq;
    private volatile @Nullable Via topVia;
    private volatile @Nullable Body body;
    private volatile @Nullable List<Fault> faults;

    SipMessage(Bytes bytes, StartLine startLine, Headers headers, Bytes content, List<Fault> readingFaults) {
        this.bytes = bytes;
        this.startLine = startLine;
        this.headers = headers;
        this.content = content;
        this.readingFaults = List.copyOf(readingFaults);
        this.cseq = cseqOf(headers);
    }

    /** Reads one datagram, or one frame of a stream. */
    public static SipMessage parse(Bytes bytes) {
        return SipParser.parse(bytes, List.of());
    }

    public static SipMessage of(StartLine startLine, Headers headers, Body body) {
        Part entity = body.encode();
        Headers complete = Body.describe(headers, entity)
                .without("Content-Length")
                .plus("Content-Length", Integer.toString(entity.content().length()));
        return encode(startLine, complete, entity.content());
    }

    private static SipMessage encode(StartLine startLine, Headers headers, Bytes content) {
        return parse(Bytes.ofUtf8(Headers.oneLine(startLine.encode()) + "\r\n" + headers.encode() + "\r\n")
                .plus(content));
    }

    @Override
    public Bytes bytes() {
        return bytes;
    }

    public StartLine startLine() {
        return startLine;
    }

    @Override
    public Headers headers() {
        return headers;
    }

    /** The body as it was sent. */
    public Bytes content() {
        return content;
    }

    @Override
    public Body body() {
        Body known = body;
        if (known == null) {
            known = Body.parse(headers, content);
            body = known;
        }
        return known;
    }

    /** Faults of the start line, the framing and the headers. Those of the body are in {@link #body()}. */
    @Override
    public List<Fault> faults() {
        List<Fault> known = faults;
        if (known == null) {
            List<Fault> all = new ArrayList<>(readingFaults);
            all.addAll(HeaderSyntax.check(headers));
            known = List.copyOf(all);
            faults = known;
        }
        return known;
    }

    public boolean isRequest() {
        return startLine instanceof RequestLine;
    }

    public boolean isRequest(String method) {
        return startLine instanceof RequestLine line && line.method().equals(method);
    }

    public boolean isResponse() {
        return startLine instanceof StatusLine;
    }

    /** The method of a request, or that of a response's CSeq; empty when neither can be read. */
    public String method() {
        return startLine instanceof RequestLine line
                ? line.method()
                : cseq().map(CSeq::method).orElse("");
    }

    /** The Request-URI; empty in a response. */
    public String requestUri() {
        return startLine instanceof RequestLine line ? line.uri() : "";
    }

    /** The status code; 0 in a request. */
    public int status() {
        return startLine instanceof StatusLine line ? line.code() : 0;
    }

    /** The value of a CSeq header. */
    public record CSeq(long number, String method) {}

    public Optional<CSeq> cseq() {
        return cseq;
    }

    private static Optional<CSeq> cseqOf(Headers headers) {
        return headers.first("CSeq")
                .map(CSEQ::matcher)
                .filter(Matcher::matches)
                .map(match -> new CSeq(Long.parseLong(match.group(1)), match.group(2)));
    }

    /** The Call-ID; empty when there is none. */
    public String callId() {
        return headers.first("Call-ID").orElse("");
    }

    /** The tag of the From or the To header. */
    public Optional<String> tag(String header) {
        return headers.item(header).flatMap(value -> value.parameter("tag"));
    }

    /** The URI of the first item of an address header. */
    public Optional<String> uriOf(String header) {
        return headers.item(header).map(HeaderValue::uri);
    }

    public Optional<Via> topVia() {
        Via known = topVia;
        if (known == null) {
            known = headers.item("Via").flatMap(Via::parse).orElse(null);
            topVia = known;
        }
        return Optional.ofNullable(known);
    }

    /** The event package, in lower case; empty when there is none. */
    public String event() {
        return headers.item("Event")
                .map(value -> value.main().toLowerCase(Locale.ROOT))
                .orElse("");
    }

    /** The seconds that are asked for or granted. In a REGISTER, a Contact's parameter outranks the header. */
    public Optional<Long> expires() {
        return headers.item("Contact")
                .filter(contact -> method().equals("REGISTER"))
                .flatMap(contact -> contact.parameter("expires"))
                .or(() -> headers.first("Expires"))
                .flatMap(SipMessage::unsigned);
    }

    /** The name under which a header is read: the long form of a compact name, and any other as it is. */
    public static String longName(String header) {
        return SipParser.longName(header);
    }

    /** Reads digits as a long, since SIP's 32-bit unsigned numbers overflow an int. */
    public static Optional<Long> unsigned(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return Optional.empty();
            }
        }
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Long.parseLong(text));
        } catch (NumberFormatException tooLong) {
            return Optional.of(Long.MAX_VALUE);
        }
    }

    @Override
    public String summary() {
        if (startLine instanceof StatusLine line) {
            return (line.code() + " " + line.reason()).strip() + (method().isEmpty() ? "" : " (" + method() + ")");
        }
        return isRequest() ? method() : "unreadable message";
    }

    public SipMessage withStartLine(StartLine changed) {
        return encode(changed, headers, content);
    }

    @Override
    public SipMessage withHeaders(Headers changed) {
        return encode(startLine, changed, content);
    }

    @Override
    public SipMessage withBody(Body changed) {
        return of(startLine, headers, changed);
    }

    @Override
    public String toString() {
        return bytes.utf8();
    }
}
