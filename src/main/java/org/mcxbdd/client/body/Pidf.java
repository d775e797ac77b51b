package org.mcxbdd.client.body;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Service;

/** The two uses of PIDF (TS 24.379 9.3.1 and 9A.3.1), which differ in their names only. */
public enum Pidf {
    AFFILIATION("", "affiliation", "group", "p-id", "affiliating", "affiliated"),
    ALIAS("FA", "functionalAlias", "functionalAliasID", "p-id-fa", "activating", "activated");

    public static final String TYPE = "application/pidf+xml";

    private static final String NAMESPACE = "urn:ietf:params:xml:ns:pidf";

    private final String suffix;
    private final String item;
    private final String key;
    private final String publicationId;
    private final String coming;
    private final String held;

    /** Where a group or an alias stands. One without a status is not listed. */
    public enum Status {
        COMING,
        HELD,
        GOING
    }

    Pidf(String suffix, String item, String key, String publicationId, String coming, String held) {
        this.suffix = suffix;
        this.item = item;
        this.key = key;
        this.publicationId = publicationId;
        this.coming = coming;
        this.held = held;
    }

    /** Lists every group or alias that the user's client wants. */
    public Part write(Service service, String user, String client, Collection<String> wanted) {
        Xml status = Xml.of(NAMESPACE, "status")
                .withChildren(wanted.stream()
                        .map(uri -> extension(service, item).withAttribute(key, uri))
                        .toList());
        Xml tuple = Xml.of(NAMESPACE, "tuple").withAttribute("id", client).plus(status);
        Xml id = extension(service, publicationId).withText(UUID.randomUUID().toString());
        Xml presence = Xml.of(NAMESPACE, "presence")
                .withDeclaration(id.qualifiedName().getPrefix(), id.namespace())
                .withAttribute("entity", user);
        return Part.of(TYPE, presence.plus(tuple, id).encode());
    }

    /** The status of each group or alias; empty when the body has no PIDF. */
    public Optional<Map<String, Status>> read(Body body, Service service) {
        Map<String, Status> statuses = new LinkedHashMap<>();
        Documents.elements(body, TYPE)
                .filter(element -> element.is(namespace(service), item))
                .forEach(element -> element.attribute("status")
                        .ifPresent(text -> statuses.put(element.attribute(key).orElse(""), status(text))));
        return body.part(TYPE).map(present -> statuses);
    }

    private Status status(String text) {
        if (text.equals(held)) {
            return Status.HELD;
        }
        return text.equals(coming) ? Status.COMING : Status.GOING;
    }

    private Xml extension(Service service, String name) {
        return Xml.of(new QName(namespace(service), name, service.id() + "PI" + suffix + "10"));
    }

    private String namespace(Service service) {
        return "urn:3gpp:ns:" + service.id() + "PresInfo" + suffix + ":1.0";
    }
}
