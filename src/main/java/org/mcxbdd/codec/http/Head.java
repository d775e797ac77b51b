package org.mcxbdd.codec.http;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.HeaderBlock;
import org.mcxbdd.codec.mime.Headers;

/**
 * The start line and the header fields (RFC 9112 2 to 5).
 *
 * @param method empty in a response, and where the start line cannot be read
 * @param status 0 in a request, and where the start line cannot be read
 */
record Head(String line, String method, String target, int status, Headers headers, List<Fault> faults) {
    private static final Pattern REQUEST = Pattern.compile("([!#$%&'*+.^`|~\\w-]+) ([!-~]+) HTTP/1\\.[01]");
    private static final Pattern STATUS = Pattern.compile("HTTP/1\\.[01] ([1-5]\\d\\d)(?: .*)?");
    private static final Pattern SPACE_BEFORE_COLON = Pattern.compile("(?m)^[^:\\s]++[ \t]++:");

    static Head parse(Bytes head) {
        List<Fault> faults = new ArrayList<>();
        HeaderBlock block = HeaderBlock.find(head, 0);
        String[] lineAndFields = head.slice(0, block.end()).utf8().split("\r?\n", 2);
        String line = lineAndFields[0];
        String fields = lineAndFields.length > 1 ? lineAndFields[1] : "";
        Matcher request = REQUEST.matcher(line);
        Matcher status = STATUS.matcher(line);
        boolean isRequest = request.matches();
        boolean isResponse = status.matches();
        if (!isRequest && !isResponse) {
            faults.add(new Fault(Fault.Kind.START_LINE, "start line", "neither an HTTP/1.1 request nor a response"));
        }
        if (block.hasBareLineFeed()) {
            faults.add(new Fault(Fault.Kind.FRAMING, "headers", "a line ends in LF where CRLF is due"));
        }
        if (SPACE_BEFORE_COLON.matcher(fields).find()) {
            faults.add(new Fault(Fault.Kind.SYNTAX, "headers", "there is white space before a colon"));
        }
        return new Head(
                line,
                isRequest ? request.group(1) : "",
                isRequest ? request.group(2) : "",
                isResponse ? Integer.parseInt(status.group(1)) : 0,
                Headers.parse(fields, faults),
                faults);
    }

    boolean isUnreadable() {
        return method.isEmpty() && status == 0;
    }

    /** These responses end with their head, whatever their fields say (RFC 9112 6.3). */
    boolean forbidsBody() {
        return status / 100 == 1 || status == 204 || status == 304;
    }

    boolean lists(String name, String token) {
        return headers.items(name).stream().anyMatch(item -> item.main().equalsIgnoreCase(token));
    }
}
