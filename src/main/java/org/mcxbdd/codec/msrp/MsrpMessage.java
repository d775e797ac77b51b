package org.mcxbdd.codec.msrp;

import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.mime.TextMessage;

/** An MSRP request or response. A SEND may be one chunk of a longer message; {@link MsrpChunks} joins those. */
public final class MsrpMessage implements TextMessage {
    static final char LAST = '$';
    static final char ABORTED = '#';

    private final Bytes bytes;
    private final MsrpStartLine start;
    private final Headers headers;
    private final Bytes content;
    private final char flag;
    private final List<Fault> faults;

    MsrpMessage(Bytes bytes, MsrpStartLine start, Headers headers, Bytes content, char flag, List<Fault> faults) {
        this.bytes = bytes;
        this.start = start;
        this.headers = headers;
        this.content = content;
        this.flag = flag;
        this.faults = faults.stream().distinct().toList();
    }

    /** Reads one frame. */
    public static MsrpMessage parse(Bytes bytes) {
        return MsrpParser.parse(bytes, List.of());
    }

    /** A request in one chunk. A SEND gets its Byte-Range; the caller gives the paths and the Message-ID. */
    public static MsrpMessage request(String transactionId, String method, Headers headers, Body body) {
        return carrying(new MsrpStartLine(transactionId, method, 0, ""), headers, body);
    }

    /** The response to a request, addressed to the hop that sent it (RFC 4975 7.2). */
    public static MsrpMessage response(MsrpMessage request, int status) {
        Headers paths = Headers.NONE
                .plus("To-Path", request.firstUri("From-Path"))
                .plus("From-Path", request.firstUri("To-Path"));
        return parse(encode(
                new MsrpStartLine(request.transactionId(), "", status, status == 200 ? "OK" : ""),
                paths,
                Bytes.EMPTY,
                LAST));
    }

    private String firstUri(String path) {
        return headers.first(path).orElse("").split(" ", 2)[0];
    }

    private static MsrpMessage carrying(MsrpStartLine start, Headers headers, Body body) {
        Part entity = body.encode();
        Headers ranged = start.method().equals("SEND")
                ? headers.with(ByteRange.HEADER, ByteRange.whole(entity.content()))
                : headers;
        // The grammar has Content-Type last.
        Headers complete = Body.describe(ranged, entity)
                .without("Content-Type")
                .with("Content-Type", entity.headers().all("Content-Type"));
        return parse(encode(start, complete, entity.content(), LAST));
    }

    private static Bytes encode(MsrpStartLine start, Headers headers, Bytes content, char flag) {
        Bytes lineEnd = Bytes.ofUtf8("\r\n");
        return Bytes.ofUtf8(start.encode() + "\r\n" + headers.encode())
                .plus(
                        content.isEmpty() && !headers.has("Content-Type")
                                ? Bytes.EMPTY
                                : lineEnd.plus(content).plus(lineEnd))
                .plus(Bytes.ofUtf8(Headers.oneLine(start.endLine(flag))))
                .plus(lineEnd);
    }

    /** This chunk as the whole message that it belongs to. */
    MsrpMessage joined(Bytes whole, List<Fault> chunkFaults) {
        Headers ranged = headers.with(ByteRange.HEADER, ByteRange.whole(whole));
        return new MsrpMessage(encode(start, ranged, whole, LAST), start, ranged, whole, LAST, chunkFaults);
    }

    public String transactionId() {
        return start.transactionId();
    }

    /** Empty in a response. */
    public String method() {
        return start.method();
    }

    /** 0 in a request. */
    public int status() {
        return start.status();
    }

    public boolean isRequest() {
        return !start.method().isEmpty();
    }

    /** {@code $} on the last chunk, {@code +} when more follow, {@code #} when the message is given up. */
    public char flag() {
        return flag;
    }

    /** The data of this chunk. */
    public Bytes content() {
        return content;
    }

    @Override
    public Headers headers() {
        return headers;
    }

    @Override
    public Body body() {
        return Body.parse(headers, content);
    }

    @Override
    public MsrpMessage withHeaders(Headers changed) {
        return parse(encode(start, changed, content, flag));
    }

    @Override
    public MsrpMessage withBody(Body changed) {
        return carrying(start, headers, changed);
    }

    @Override
    public Bytes bytes() {
        return bytes;
    }

    @Override
    public String summary() {
        if (!start.isReadable()) {
            return "unreadable MSRP message";
        }
        return "MSRP " + (isRequest() ? method() : (status() + " " + start.comment()).strip());
    }

    @Override
    public List<Fault> faults() {
        return faults;
    }

    @Override
    public String toString() {
        return bytes.utf8();
    }
}
