package org.mcxbdd.elements;

import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;

/** The kind of message that can hold an element. */
enum Scope {
    ANY("a SIP, MSRP or HTTP message"),
    SIP_OR_HTTP("a SIP or HTTP message"),
    HTTP("an HTTP message"),
    HTTP_REQUEST("an HTTP request"),
    SIP("a SIP message"),
    SIP_REQUEST("a SIP request"),
    RESPONSE("a response"),
    MSRP("an MSRP message"),
    CONTROL("a media control message");

    private final String description;

    Scope(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    boolean includes(Message message) {
        return switch (this) {
            case ANY -> message instanceof TextMessage;
            case SIP -> message instanceof SipMessage;
            case SIP_REQUEST -> message instanceof SipMessage sip && !sip.isResponse();
            case SIP_OR_HTTP -> message instanceof SipMessage || message instanceof HttpMessage;
            case HTTP -> message instanceof HttpMessage;
            case HTTP_REQUEST -> message instanceof HttpMessage http && http.status() == 0;
            case RESPONSE ->
                (message instanceof SipMessage sip && !sip.isRequest())
                        || (message instanceof MsrpMessage msrp && !msrp.isRequest())
                        || (message instanceof HttpMessage http && !http.isRequest());
            case MSRP -> message instanceof MsrpMessage;
            case CONTROL -> message instanceof ControlMessage;
        };
    }
}
