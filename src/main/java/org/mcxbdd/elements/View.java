package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/** One message as one service reads it. Each document is parsed when it is first needed, and only once. */
public final class View {
    private final Message message;
    private final Service service;
    private final Map<String, List<HeaderValue>> items = new HashMap<>();
    private final Map<Document, XmlContent> documents = new EnumMap<>(Document.class);
    private final Map<String, List<McdataMessage>> mcdata = new HashMap<>();
    private @Nullable List<Sdp> descriptions;
    private @Nullable List<View> referred;

    private View(Message message, Service service) {
        this.message = message;
        this.service = service;
    }

    public static View of(Message message, Service service) {
        return new View(message, service);
    }

    public Message message() {
        return message;
    }

    public Service service() {
        return service;
    }

    /**
     * Every value of the element: none when it is not present, the empty string for a flag, a {@link Flaw} where it is
     * there but unsound.
     *
     * @throws InputException if the element does not apply to this message or this service
     */
    public List<String> read(Element element) {
        element.require(this);
        return element.access().read(this);
    }

    /** The first sound value, to remember or to echo. Empty too where the element does not apply. */
    public Optional<String> first(Element element) {
        if (element.appliesTo(message) && element.appliesTo(service)) {
            for (String value : element.access().read(this)) {
                if (!Flaw.is(value)) {
                    return Optional.of(value);
                }
            }
        }
        return Optional.empty();
    }

    public Optional<Sdp> sdp() {
        List<Sdp> all = descriptions();
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    /** The root of the document, if it is there, is well-formed and has the root that its type calls for. */
    public Optional<Xml> document(Document document) {
        return content(document).root();
    }

    /** Where the document departs from its schema. Each place is the nearest element that has a name. */
    public List<Fault> faults(Document document) {
        return content(document).faults();
    }

    /** The named elements and attributes that the document holds, sound or not, in document order. */
    public List<Element> present(Document document) {
        return content(document).labels().stream()
                .map(label -> Element.named(document.id() + "/" + label))
                .toList();
    }

    /** The XML names of what the schema allows but the vocabulary lacks: in another namespace, or under anyExt. */
    public List<String> extensions(Document document) {
        return content(document).extensions();
    }

    /** The request that the first entry of a REFER's list asks for, made of its URI, URI headers and body. */
    public Optional<View> referred() {
        return allReferred().stream().findFirst();
    }

    /** Only for a message in a scope that has headers. */
    TextMessage text() {
        return (TextMessage) message;
    }

    /** Whose form of a document this message holds. Every service's xcap-diff SUBSCRIBE carries mcptt-info. */
    Service serviceOf(Document document) {
        boolean forDocuments = message instanceof SipMessage sip
                && sip.isRequest("SUBSCRIBE")
                && sip.event().equals("xcap-diff");
        return forDocuments && document == Document.INFO ? Service.MCPTT : service;
    }

    Body body() {
        return message instanceof TextMessage text ? text.body() : Body.NONE;
    }

    List<Part> parts(String type) {
        List<Part> found = new ArrayList<>(1);
        for (Part part : body().parts()) {
            if (part.type().equals(type)) {
                found.add(part);
            }
        }
        return found;
    }

    synchronized List<HeaderValue> items(HeaderField field) {
        List<HeaderValue> known = items.get(field.name());
        if (known == null) {
            known = field.items(text().headers());
            items.put(field.name(), known);
        }
        return known;
    }

    synchronized XmlContent content(Document document) {
        return documents.computeIfAbsent(
                document, key -> XmlContent.of(Vocabulary.of(key, serviceOf(key)), parts(key.type(serviceOf(key)))));
    }

    /** The binary MCData messages in the parts of this media type. */
    public synchronized List<McdataMessage> mcdata(String type) {
        return mcdata.computeIfAbsent(
                type,
                key -> parts(key).stream()
                        .map(part -> McdataMessage.decode(part.content()))
                        .toList());
    }

    synchronized List<Sdp> descriptions() {
        if (descriptions == null) {
            List<Sdp> parsed = new ArrayList<>(1);
            parts(Sdp.TYPE).forEach(part -> parsed.add(Sdp.parse(part.content())));
            descriptions = parsed;
        }
        return descriptions;
    }

    synchronized List<View> allReferred() {
        if (referred == null) {
            referred = Referred.requests(this);
        }
        return referred;
    }
}
