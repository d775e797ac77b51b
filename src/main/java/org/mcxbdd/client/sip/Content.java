package org.mcxbdd.client.sip;

import gov.nist.javax.sip.header.SIPHeader;
import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.parser.ParserFactory;
import java.text.ParseException;
import java.util.ArrayList;
import javax.sip.SipException;
import javax.sip.header.ContentTypeHeader;
import javax.sip.message.Message;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;

/** Moves header fields and bodies into and out of JAIN-SIP's messages. Bodies stay bytes. */
final class Content {

    private Content() {}

    /** The fields replace those of the same name that the stack has put there. */
    static void write(Message message, Headers headers, Body body) throws ParseException, SipException {
        Part entity = body.encode();
        headers.fields().forEach(field -> message.removeHeader(field.name()));
        for (Header field : Body.describe(headers, entity).fields()) {
            if (field.is("Expires")) {
                message.setHeader(new LongExpiry.Header(field.value()));
            } else if (field.is("Content-Type")) {
                message.setContent(entity.content().toArray(), (ContentTypeHeader) parse(field));
            } else {
                message.addLast(parse(field));
            }
        }
    }

    private static SIPHeader parse(Header field) throws ParseException {
        return ParserFactory.createParser(field.name() + ": " + field.value() + "\n")
                .parse();
    }

    static Headers headers(Message message) {
        StringBuilder block = new StringBuilder();
        ((SIPMessage) message).getHeaders().forEachRemaining((SIPHeader field) -> block.append(field.encode()));
        return Headers.parse(block.toString(), new ArrayList<>());
    }

    static Body body(Message message, Headers headers) {
        byte[] content = message.getRawContent();
        return content == null ? Body.NONE : Body.parse(headers, Bytes.of(content));
    }
}
