package org.mcxbdd.codec.sip;

/** The first line of a SIP message. */
public sealed interface StartLine {
    String encode();

    /** The first line of a request. */
    record RequestLine(String method, String uri) implements StartLine {
        @Override
        public String encode() {
            return method + " " + uri + " SIP/2.0";
        }
    }

    /** The first line of a response. */
    record StatusLine(int code, String reason) implements StartLine {
        @Override
        public String encode() {
            return "SIP/2.0 " + code + " " + reason;
        }
    }

    /** A line that is neither. */
    record Unreadable(String text) implements StartLine {
        @Override
        public String encode() {
            return text;
        }
    }
}
