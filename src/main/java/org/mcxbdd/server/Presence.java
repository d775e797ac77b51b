package org.mcxbdd.server;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Flaw;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;

/** What each user is affiliated to and which aliases are active, and the PIDF that reports it (Table 5.5.3.5.2-1). */
final class Presence {
    private static final String PIDF = "urn:ietf:params:xml:ns:pidf";

    /** Stands in for the client's id until the client has given one. */
    private static final String UNKNOWN_CLIENT = "urn:uuid:00000000-0000-0000-0000-000000000000";

    private final Ixit ixit;
    private final Map<Topic, Change> states = new HashMap<>();
    private final Map<Service, String> clientIds = new EnumMap<>(Service.class);

    /** The two kinds of status, which differ only in their names. */
    enum Kind {
        AFFILIATION("PresInfo", "PI10", "affiliation", "group", "p-id", "affiliat"),
        ALIAS("PresInfoFA", "PIFA10", "functionalAlias", "functionalAliasID", "p-id-fa", "activat");

        private final String schema;
        private final String prefix;
        private final String element;
        private final String attribute;
        private final String publicationId;
        private final String stem;

        Kind(String schema, String prefix, String element, String attribute, String publicationId, String stem) {
            this.schema = schema;
            this.prefix = prefix;
            this.element = element;
            this.attribute = attribute;
            this.publicationId = publicationId;
            this.stem = stem;
        }

        private Xml element(Service service, String name) {
            return Xml.of(new QName("urn:3gpp:ns:" + service.id() + schema + ":1.0", name, service.id() + prefix));
        }
    }

    /** Whose status, of which kind. */
    record Topic(Service service, Kind kind, String user) {}

    private record Change(List<String> before, List<String> after, Optional<String> publicationId) {}

    Presence(Ixit ixit) {
        this.ixit = ixit;
    }

    void learnClientId(ServerTransaction request) {
        request.read("info/client-id").ifPresent(id -> clientIds.put(request.service(), id));
    }

    Topic topicOf(ServerTransaction request) {
        boolean alias = request.read("info/request-type").orElse("").startsWith("functional-alias")
                || request.read("pidf/p-id-fa").isPresent()
                || request.read("pidf/functionalAlias").isPresent();
        String named = request.read("info/request-uri").orElse("");
        String userB = ixit.get(Identity.USER_B, request.service());
        return new Topic(
                request.service(),
                alias ? Kind.ALIAS : Kind.AFFILIATION,
                Uri.same(named, userB) ? userB : ixit.get(Identity.USER_A, request.service()));
    }

    /** A PUBLISH lists the whole set that the user wants. */
    Topic publish(ServerTransaction request) {
        Topic topic = topicOf(request);
        Kind kind = topic.kind();
        if (topic.user().equals(ixit.get(Identity.USER_A, topic.service()))) {
            request.read("pidf/tuple/id").ifPresent(id -> clientIds.putIfAbsent(topic.service(), id));
        }
        List<String> wanted = request.request().expires().equals(Optional.of(0L))
                ? List.of()
                : request.view().read(Element.named("pidf/" + kind.element + "/" + kind.attribute)).stream()
                        .filter(name -> !Flaw.is(name))
                        .toList();
        states.put(topic, new Change(stateOf(topic).after(), wanted, request.read("pidf/" + kind.publicationId)));
        return topic;
    }

    /** The other user agrees to an affiliation command. */
    Topic command(ServerTransaction request, String group) {
        Topic topic = topicOf(request);
        List<String> before = stateOf(topic).after();
        states.put(
                topic,
                new Change(
                        before,
                        Stream.concat(before.stream(), Stream.of(group))
                                .distinct()
                                .toList(),
                        Optional.empty()));
        return topic;
    }

    private Change stateOf(Topic topic) {
        return states.getOrDefault(topic, new Change(List.of(), List.of(), Optional.empty()));
    }

    /** The status while the last change is under way, or once it is done. */
    Part document(Topic topic, boolean underWay) {
        Change change = stateOf(topic);
        Kind kind = topic.kind();
        Xml status = Xml.of(PIDF, "status");
        for (String name : Stream.concat(change.after().stream(), change.before().stream())
                .distinct()
                .toList()) {
            Xml entry = kind.element(topic.service(), kind.element).withAttribute(kind.attribute, name);
            if (change.after().contains(name)) {
                boolean coming = underWay && !change.before().contains(name);
                status = status.plus(entry.withAttribute("status", kind.stem + (coming ? "ing" : "ed")));
            } else if (underWay) {
                status = status.plus(entry.withAttribute("status", "de" + kind.stem + "ing"));
            } else if (kind == Kind.AFFILIATION) {
                // The test suite reports a group that was left by an entry without a status.
                status = status.plus(entry);
            }
        }
        String client = topic.user().equals(ixit.get(Identity.USER_B, topic.service()))
                ? ixit.get(Identity.CLIENT_B, topic.service())
                : clientIds.getOrDefault(topic.service(), UNKNOWN_CLIENT);
        Xml presence = Xml.of(PIDF, "presence")
                .withAttribute("entity", topic.user())
                .plus(Xml.of(PIDF, "tuple").withAttribute("id", client).plus(status))
                .plus(change.publicationId().stream()
                        .map(id -> kind.element(topic.service(), kind.publicationId)
                                .withText(id))
                        .toArray(Xml[]::new));
        return Part.of(Document.PIDF.type(topic.service()), presence.encode());
    }

    /** What the UE has been told is the state from now on, also where a step's table changed it. */
    void reported(Topic topic, SipMessage notify) {
        Kind kind = topic.kind();
        List<String> holding = View.of(notify, topic.service()).document(Document.PIDF).stream()
                .flatMap(Xml::descendants)
                .filter(entry -> entry.attribute("status").equals(Optional.of(kind.stem + "ed")))
                .flatMap(entry -> entry.attribute(kind.attribute).stream())
                .toList();
        states.put(topic, new Change(holding, holding, Optional.empty()));
    }

    void forget() {
        states.clear();
    }
}
