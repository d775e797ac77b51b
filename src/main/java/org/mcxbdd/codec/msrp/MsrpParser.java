package org.mcxbdd.codec.msrp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.HeaderBlock;
import org.mcxbdd.codec.mime.Headers;

/** Splits one frame into start line, headers, content and end-line (RFC 4975 9). It reads on after a fault. */
final class MsrpParser {
    private static final Pattern IDENT = Pattern.compile("[A-Za-z0-9][A-Za-z0-9.+%=-]{3,31}");

    private MsrpParser() {}

    /** When there are earlier faults, they explain a frame that has no end-line. */
    static MsrpMessage parse(Bytes bytes, List<Fault> earlier) {
        List<Fault> faults = new ArrayList<>(earlier);
        String text = bytes.latin1();
        int afterFirst = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n') + 1;
        String first = MsrpStartLine.withoutLineEnd(text.substring(0, afterFirst));
        MsrpStartLine start = MsrpStartLine.parse(first);
        if (!start.isReadable()) {
            faults.add(
                    new Fault(Fault.Kind.START_LINE, "start line", "neither an MSRP request nor a response: " + first));
            return new MsrpMessage(bytes, start, Headers.NONE, Bytes.EMPTY, MsrpMessage.LAST, faults);
        }
        int lastLine = Math.max(afterFirst, text.lastIndexOf('\n', text.length() - 2) + 1);
        String endLine = MsrpStartLine.withoutLineEnd(text.substring(lastLine));
        boolean closed = start.isEndedBy(endLine);
        if (!closed && earlier.isEmpty()) {
            faults.add(new Fault(Fault.Kind.FRAMING, "end-line", start.endLine(MsrpMessage.LAST) + " is missing"));
        }
        Bytes inner = bytes.slice(afterFirst, closed ? lastLine : text.length());
        HeaderBlock block = HeaderBlock.find(inner, 0);
        boolean crlf = text.startsWith("\r\n", afterFirst - 2)
                && text.startsWith("\r\n", lastLine - 2)
                && text.endsWith("\r\n");
        if (block.hasBareLineFeed() || (closed && !crlf)) {
            faults.add(new Fault(Fault.Kind.FRAMING, "headers", "a line does not end in CRLF"));
        }
        Headers headers = Headers.parse(inner.slice(0, block.end()).utf8(), faults);
        String data = inner.slice(block.bodyStart(), inner.length()).latin1();
        Bytes content = Bytes.ofLatin1(closed ? MsrpStartLine.withoutLineEnd(data) : data);
        char flag = closed ? endLine.charAt(endLine.length() - 1) : MsrpMessage.LAST;
        if (closed) {
            checkHead(start, headers, faults);
            checkRange(start, headers, content, flag, faults);
        }
        return new MsrpMessage(bytes, start, headers, content, flag, faults);
    }

    private static void checkHead(MsrpStartLine start, Headers headers, List<Fault> faults) {
        if (!IDENT.matcher(start.transactionId()).matches()) {
            faults.add(new Fault(
                    Fault.Kind.START_LINE,
                    "start line",
                    "a transaction id is 4 to 32 letters, digits or .+%=-, not " + start.transactionId()));
        }
        List<Header> fields = headers.fields();
        if (fields.size() < 2 || !fields.get(0).is("To-Path") || !fields.get(1).is("From-Path")) {
            faults.add(new Fault(Fault.Kind.SYNTAX, "headers", "the first two must be To-Path and From-Path"));
        }
    }

    private static void checkRange(MsrpStartLine start, Headers headers, Bytes content, char flag, List<Fault> faults) {
        String range = headers.first(ByteRange.HEADER).orElse("1-*/*");
        if (ByteRange.parse(range).isEmpty()) {
            faults.add(
                    new Fault(Fault.Kind.SYNTAX, ByteRange.HEADER, "is not start-end/total, counted from 1: " + range));
        } else if (start.method().equals("SEND")
                && flag != MsrpMessage.ABORTED
                && !ByteRange.of(headers).agreesWith(content.length(), flag == MsrpMessage.LAST)) {
            // A sender may interrupt a chunk, and the receiver must then go by the bytes, so this is no proof.
            faults.add(new Fault(
                    Fault.Kind.DOUBTFUL,
                    ByteRange.HEADER,
                    "says " + range + " but the chunk has " + content.length() + " bytes"));
        }
    }
}
