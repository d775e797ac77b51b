package org.mcxbdd.client.sip;

import gov.nist.javax.sip.header.Expires;
import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.parser.ParseExceptionListener;
import gov.nist.javax.sip.parser.StringMsgParser;
import java.text.ParseException;
import java.util.regex.Pattern;

/** MCX asks for 4294967295 seconds, which overflows the int in which JAIN-SIP keeps an expiry. */
final class LongExpiry {
    private static final Pattern OVERFLOW = Pattern.compile(
            "(?i)^(?<name>(?:Min-)?Expires\\s*:\\s*|Subscription-State\\s*:.*?\\bexpires\\s*=\\s*)[1-9]\\d{9,}");

    private LongExpiry() {}

    /** Writes its text as given. The stack insists that the header is of this class. */
    static final class Header extends Expires {
        private static final long serialVersionUID = 1L;

        private final String seconds;

        Header(String seconds) {
            this.seconds = seconds;
        }

        @Override
        protected StringBuilder encodeBody(StringBuilder text) {
            return text.append(seconds);
        }
    }

    /** Reads such an expiry as the greatest int, where the stack would drop the header or the whole message. */
    static final class Parser extends StringMsgParser {
        @Override
        protected void processHeader(String header, SIPMessage message, ParseExceptionListener listener, byte[] raw)
                throws ParseException {
            String readable = OVERFLOW.matcher(header).replaceFirst("${name}" + Integer.MAX_VALUE);
            super.processHeader(readable, message, listener, raw);
        }
    }
}
