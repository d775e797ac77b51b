package org.mcxbdd.codec.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.sip.Uri;

/** An HTTP/1.1 request or response. */
public final class HttpMessage implements TextMessage {
    private static final Pattern ORIGIN = Pattern.compile("(?i)^https?://[^/?]*");

    private final Bytes bytes;
    private final Head head;
    private final Bytes content;
    private final Body body;
    private final List<Fault> faults;

    HttpMessage(Bytes bytes, Head head, Bytes content, List<Fault> framing) {
        this.bytes = bytes;
        this.head = head;
        this.content = content;
        this.body = Body.parse(head.headers(), content);
        List<Fault> all = new ArrayList<>(head.faults());
        all.addAll(framing);
        // Unlike SIP, HTTP allows a body without a type.
        all.addAll(head.headers().has("Content-Type") ? body.faults() : List.of());
        this.faults = List.copyOf(all);
    }

    /** Reads bytes that should be exactly one message. */
    public static HttpMessage parse(Bytes bytes) {
        HttpFramer framer = new HttpFramer();
        List<HttpMessage> messages = new ArrayList<>(framer.feed(bytes));
        framer.flush().ifPresent(messages::add);
        if (messages.isEmpty()) {
            return new HttpMessage(bytes, Head.parse(bytes), Bytes.EMPTY, List.of());
        }
        HttpMessage first = messages.get(0);
        List<Fault> framing = new ArrayList<>(first.faults);
        framing.removeAll(first.head.faults());
        framing.removeAll(first.body.faults());
        if (messages.size() > 1) {
            framing.add(new Fault(Fault.Kind.FRAMING, "body", "more bytes follow the end of the message"));
        }
        return new HttpMessage(bytes, first.head, first.content, framing);
    }

    /** A request for an absolute URL, which is its target as for a proxy and also gives its Host field. */
    public static HttpMessage request(String method, String url) {
        String host = StringUtils.substringAfter(
                url.substring(0, url.length() - afterOrigin(url).length()), "//");
        return encode(Headers.oneLine(method + " " + url + " HTTP/1.1"), Headers.NONE.plus("Host", host), Bytes.EMPTY);
    }

    public static HttpMessage response(int status) {
        return encode("HTTP/1.1 " + HttpResponseStatus.valueOf(status), Headers.NONE, Bytes.EMPTY);
    }

    private static HttpMessage encode(String line, Headers headers, Bytes content) {
        boolean unsized = content.isEmpty() && line.matches("GET .*|HTTP/1\\.[01] (1..|204|304) .*");
        Headers framed = headers.without("Transfer-Encoding")
                .with("Content-Length", unsized ? List.of() : List.of(Integer.toString(content.length())));
        Bytes head = Bytes.ofUtf8(line + "\r\n" + framed.encode() + "\r\n");
        return new HttpMessage(head.plus(content), Head.parse(head), content, List.of());
    }

    public boolean isRequest() {
        return !method().isEmpty();
    }

    /** Empty unless this is a request. */
    public String method() {
        return head.method();
    }

    /** As written: a path with its query, or an absolute URL. */
    public String target() {
        return head.target();
    }

    /** The target as an absolute URL. A path is taken to have come over TLS, to the host of its Host field. */
    public String url() {
        return target().startsWith("/") ? "https://" + headers().first("Host").orElse("") + target() : target();
    }

    /** The path of the target, unescaped. */
    public String path() {
        return pathOf(target());
    }

    /** The unescaped path of an absolute URL, or of a path with a query. */
    public static String pathOf(String url) {
        return Uri.unescape(StringUtils.substringBefore(afterOrigin(url), '?')).utf8();
    }

    private static String afterOrigin(String url) {
        return ORIGIN.matcher(url).replaceFirst("");
    }

    public Parameters query() {
        return Parameters.ofQuery(target());
    }

    /** None unless the body says that it is a form. */
    public Parameters form() {
        return body.part(Parameters.FORM_TYPE)
                .filter(part -> !body.multipart())
                .map(part -> Parameters.parse(part.content().utf8()))
                .orElse(Parameters.NONE);
    }

    /** 0 unless this is a response. */
    public int status() {
        return head.status();
    }

    /** The body's bytes, with chunks joined. */
    public Bytes content() {
        return content;
    }

    /** RFC 6750 2.1. */
    public Optional<String> bearerToken() {
        return headers()
                .first("Authorization")
                .filter(value -> value.regionMatches(true, 0, "Bearer ", 0, "Bearer ".length()))
                .map(value -> value.substring("Bearer ".length()).strip());
    }

    /** Whether the sender wants the connection closed after this exchange (RFC 9112 9.3). */
    public boolean closesConnection() {
        boolean old = head.line().startsWith("HTTP/1.0")
                || (isRequest() && head.line().endsWith("HTTP/1.0"));
        return old || head.lists("Connection", "close");
    }

    @Override
    public Bytes bytes() {
        return bytes;
    }

    /** Without the query, which may hold credentials. */
    @Override
    public String summary() {
        if (head.isUnreadable()) {
            return "unreadable HTTP message";
        }
        return isRequest()
                ? method() + " " + StringUtils.substringBefore(afterOrigin(target()), '?')
                : "HTTP " + StringUtils.substringAfter(head.line(), ' ');
    }

    @Override
    public List<Fault> faults() {
        return faults;
    }

    @Override
    public Headers headers() {
        return head.headers();
    }

    @Override
    public Body body() {
        return body;
    }

    @Override
    public HttpMessage withHeaders(Headers headers) {
        return encode(head.line(), headers, content);
    }

    public HttpMessage withHeader(String name, String value) {
        return withHeaders(headers().with(name, value));
    }

    @Override
    public HttpMessage withBody(Body changed) {
        Part entity = changed.encode();
        return encode(head.line(), Body.describe(headers(), entity), entity.content());
    }
}
