package org.mcxbdd.server;

import java.util.List;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Draft;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Row;
import org.mcxbdd.environment.Service;

/** The rows of a step's table, which change a message that the server has built by its default table. */
public record Edit(List<Row> rows) {
    public static final Edit NONE = new Edit(List.of());

    /** Sets these elements, given as name and value in turn. */
    static SipMessage set(SipMessage message, Service service, String... namesAndValues) {
        Draft draft = Draft.of(message, service);
        for (int index = 0; index < namesAndValues.length; index += 2) {
            draft.set(Element.named(namesAndValues[index]), namesAndValues[index + 1]);
        }
        return (SipMessage) draft.message();
    }

    SipMessage apply(SipMessage message, Service service) {
        return (SipMessage) applyTo(message, service);
    }

    Message applyTo(Message message, Service service) {
        if (rows.isEmpty()) {
            return message;
        }
        Draft draft = Draft.of(message, service);
        rows.forEach(row -> row.writeTo(draft));
        return draft.message();
    }
}
