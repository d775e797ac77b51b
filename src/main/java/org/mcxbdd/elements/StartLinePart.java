package org.mcxbdd.elements;

import java.util.List;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine.RequestLine;
import org.mcxbdd.codec.sip.StartLine.StatusLine;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/** The parts of a message's first line. Reason phrases have no name, since they are never compared. */
enum StartLinePart implements Access {
    REQUEST_URI("Request-URI", Meaning.URI, Scope.SIP_REQUEST),
    METHOD("method", Meaning.TEXT, Scope.ANY),
    STATUS("status", Meaning.NUMBER, Scope.RESPONSE);

    static final List<String> UNREADABLE = List.of(Flaw.of("the start line cannot be read"));

    private final String id;
    private final Meaning meaning;
    private final Scope scope;

    StartLinePart(String id, Meaning meaning, Scope scope) {
        this.id = id;
        this.meaning = meaning;
        this.scope = scope;
    }

    Element element() {
        return new Element(id, meaning, Count.ONE, scope, this);
    }

    @Override
    public List<String> read(View view) {
        if (view.message() instanceof MsrpMessage msrp) {
            return present(this == STATUS ? Integer.toString(msrp.status()) : msrp.method());
        }
        if (view.message() instanceof HttpMessage http) {
            boolean readable = http.isRequest() || http.status() != 0;
            return readable ? present(this == STATUS ? Integer.toString(http.status()) : http.method()) : UNREADABLE;
        }
        SipMessage sip = (SipMessage) view.message();
        if (!sip.isRequest() && !sip.isResponse()) {
            return UNREADABLE;
        }
        return present(
                switch (this) {
                    case REQUEST_URI -> sip.requestUri();
                    case METHOD -> sip.method();
                    case STATUS -> Integer.toString(sip.status());
                });
    }

    private static List<String> present(String value) {
        return value.isEmpty() ? List.of() : List.of(value);
    }

    @Override
    public Message write(View view, List<String> values) {
        if (this == METHOD || !(view.message() instanceof SipMessage sip)) {
            throw new InputException(id + " is chosen by the step and cannot be set in a table.");
        }
        String value = values.size() == 1 ? values.get(0) : "";
        if (this == REQUEST_URI) {
            if (value.isEmpty() || value.chars().anyMatch(Character::isWhitespace)) {
                throw new InputException("A request needs one Request-URI, without spaces.");
            }
            return sip.withStartLine(new RequestLine(sip.method(), value));
        }
        long code = SipMessage.unsigned(value)
                .filter(number -> number >= 100 && number <= 699)
                .orElseThrow(() -> new InputException("A response needs one status, from 100 to 699."));
        return sip.withStartLine(
                new StatusLine((int) code, sip.startLine() instanceof StatusLine old ? old.reason() : ""));
    }
}
