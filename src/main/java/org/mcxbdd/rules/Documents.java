package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCPTT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Flaw;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;

/** What the tables of the XML documents have in common. */
final class Documents {
    /** From the UE these may be present as false in any info document. */
    private static final Set<String> FLAGS =
            Set.of("info/emergency-ind", "info/alert-ind", "info/imminentperil-ind", "info/broadcast-ind");

    /** These are due after actions for which there is no step, so without an action they may be right. */
    private static final Set<String> UNASKED = Set.of(
            "info/broadcast-ind",
            "info/functional-alias-URI",
            "info/associated-group-id",
            "info/originated-by",
            "info/ambient-listening-type",
            "info/ambient-viewing-type",
            "info/controller-psi",
            "pidf/take-over");

    private Documents() {}

    /** Whether this is a SUBSCRIBE to the configuration or the group server. */
    static boolean areSubscribedToBy(Message message) {
        return message instanceof SipMessage sip
                && sip.isRequest("SUBSCRIBE")
                && sip.event().equals("xcap-diff");
    }

    /** Whose info document a message holds. */
    static Service infoService(View view) {
        return areSubscribedToBy(view.message()) ? MCPTT : view.service();
    }

    static String type(View view, Document document) {
        return document.type(document == Document.INFO ? infoService(view) : view.service());
    }

    static boolean carries(View view, Document document) {
        return view.message() instanceof TextMessage text
                && text.body().part(type(view, document)).isPresent();
    }

    /** The message itself, or for a REFER the request that its list entry asks for. */
    static View carriedBy(View view) {
        return view.message() instanceof SipMessage sip && sip.isRequest("REFER")
                ? view.referred().orElse(view)
                : view;
    }

    static List<Part> parts(View view) {
        return view.message() instanceof TextMessage text ? text.body().parts() : List.of();
    }

    static boolean isXml(String type) {
        return type.endsWith("+xml") || type.endsWith("/xml");
    }

    /** A document that has been read as one of the known kinds is well-formed, and is not parsed again. */
    static List<Fault> xmlFaults(View view) {
        List<Fault> found = new ArrayList<>();
        for (Part part : parts(view)) {
            String type = part.type();
            if (isXml(type) && !isRead(view, type)) {
                found.addAll(XmlDocument.parse(part).faults());
            }
        }
        return found;
    }

    private static boolean isRead(View view, String type) {
        for (Document document : Document.values()) {
            if (type(view, document).equals(type)) {
                return view.document(document).isPresent();
            }
        }
        return false;
    }

    static boolean isEncrypted(List<String> values) {
        for (String value : values) {
            if (Flaw.is(value) ? value.contains("encrypted") : value.contains(";alg=128-aes-gcm")) {
                return true;
            }
        }
        return false;
    }

    /** The root and its namespace, the order, the wrappers, and what is mandatory. */
    static Demand followsSchema(Document document) {
        return new Objections(document.id() + "/schema", "as the schema has it", facts -> {
            boolean reportedAsSyntax = facts.view().document(document).isEmpty()
                    && facts.xmlFaults().stream()
                            .anyMatch(fault -> fault.place().equals(type(facts.view(), document)));
            return facts.view().faults(document).stream()
                    .filter(fault -> !reportedAsSyntax && !facts.isFreed(fault.place()))
                    .toList();
        });
    }

    /** The last row of a table: nothing but what its other rows, or a feature's, have spoken of. */
    static Demand hasNothingElse(Document document, String... containers) {
        Set<String> allowed = Set.of(containers);
        return new Objections(document.id() + "/others", "not present", facts -> {
            List<Fault> found = new ArrayList<>();
            for (Element element : facts.view().present(document)) {
                if (!facts.isClaimed(element.name()) && !allowed.contains(element.name())) {
                    facts.view()
                            .first(element)
                            .filter(value -> !isTolerated(element, value, facts))
                            .ifPresent(value -> found.add(Objections.unwanted(element.name(), value)));
                }
            }
            if (!facts.isReplaced(document.id() + "/")) {
                facts.view()
                        .extensions(document)
                        .forEach(name -> found.add(Objections.unwanted(document.id() + "/" + name, "present")));
            }
            return found;
        });
    }

    private static boolean isTolerated(Element element, String value, Facts facts) {
        return (FLAGS.contains(element.name()) && element.same(value, "false"))
                || (UNASKED.contains(element.name()) && !facts.intent().isAsked());
    }
}
