package org.mcxbdd.elements;

import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;

/** The kind of message that can hold an element. */
enum Scope {
    ANY("a SIP or MSRP message"),
    SIP("a SIP message"),
    SIP_REQUEST("a SIP request"),
    RESPONSE("a SIP or MSRP response"),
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
            case RESPONSE ->
                message instanceof SipMessage sip
                        ? !sip.isRequest()
                        : message instanceof MsrpMessage msrp && !msrp.isRequest();
            case MSRP -> message instanceof MsrpMessage;
            case CONTROL -> message instanceof ControlMessage;
        };
    }
}
