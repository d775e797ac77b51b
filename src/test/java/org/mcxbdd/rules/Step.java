package org.mcxbdd.rules;

import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.journal.Direction;

/**
 * One message of an exchange.
 *
 * @param text with LF line ends and no Content-Length. hex(..) stands for bytes, base64(..) for their encoding, and %[..]% for
 *     escaped text
 * @param inspection what the simulator found in a run
 */
record Step(Direction direction, String text, @Nullable UserRequest action, Inspection inspection, List<Case> cases) {
    private static final Pattern HEX = Pattern.compile("hex\\(([0-9a-f ]*)\\)");
    private static final Pattern BASE64 = Pattern.compile("base64\\(([0-9a-f ]*)\\)");
    private static final Pattern ESCAPED = Pattern.compile("(?s)%\\[(.*?)]%");

    Message message() {
        return encode(text);
    }

    static Message encode(String text) {
        if (text.startsWith("hex(")) {
            return ControlMessage.decode(bytes(text));
        }
        if (text.startsWith("MSRP")) {
            return MsrpMessage.parse(bytes(text + "\n"));
        }
        String[] headAndBody = text.split("\n\n", 2);
        String end = text.contains(Parameters.FORM_TYPE) ? "" : "\n";
        Bytes body = headAndBody.length < 2 ? Bytes.EMPTY : bytes(headAndBody[1] + end);
        Bytes whole = bytes(headAndBody[0].stripTrailing() + "\nContent-Length: " + body.length() + "\n\n")
                .plus(body);
        return text.lines().findFirst().orElseThrow().contains("HTTP/")
                ? HttpMessage.parse(whole)
                : SipMessage.parse(whole);
    }

    private static Bytes bytes(String text) {
        String lines = BASE64.matcher(text.replace("\n", "\r\n"))
                .replaceAll(found -> Base64.getEncoder()
                        .encodeToString(Bytes.ofHex(found.group(1)).toArray()));
        String escaped = ESCAPED.matcher(lines).replaceAll(found -> Uri.escape(Bytes.ofUtf8(found.group(1))));
        return Bytes.ofLatin1(HEX.matcher(escaped)
                .replaceAll(found -> java.util.regex.Matcher.quoteReplacement(
                        Bytes.ofHex(found.group(1)).latin1())));
    }
}
