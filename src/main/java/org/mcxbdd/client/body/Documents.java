package org.mcxbdd.client.body;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.environment.Service;

/** The small documents: settings, resource lists, location and affiliation commands. */
public final class Documents {
    private static final String SETTINGS = "urn:oma:params:xml:ns:poc:poc-settings";
    private static final String MCS_SETTINGS = "urn:3gpp:mcsSettings:1.0";
    private static final String LISTS = "urn:ietf:params:xml:ns:resource-lists";
    private static final String COMMAND = "urn:3gpp:ns:affiliationCommand:1.0";

    private Documents() {}

    /** RFC 4354, with the extension of TS 24.379 7.4. */
    public static Part settings(String clientId, String profileIndex) {
        Xml answerMode = Xml.of(SETTINGS, "am-settings")
                .plus(Xml.of(SETTINGS, "answer-mode").withText("automatic"));
        Xml profile = Xml.of(MCS_SETTINGS, "selected-user-profile-index")
                .plus(Xml.of(MCS_SETTINGS, "user-profile-index").withText(profileIndex));
        Xml entity = Xml.of(SETTINGS, "entity").withAttribute("id", clientId).plus(answerMode, profile);
        return Part.of(
                "application/poc-settings+xml",
                Xml.of(SETTINGS, "poc-settings").plus(entity).encode());
    }

    /** A resource list of one recipient (RFC 4826, RFC 5365). */
    public static Part recipient(String uri) {
        Part part = resources(List.of(uri));
        return new Part(part.headers().plus("Content-Disposition", "recipient-list"), part.content());
    }

    public static Part resources(List<String> uris) {
        Xml list = Xml.of(LISTS, "list")
                .withChildren(uris.stream()
                        .map(uri -> Xml.of(LISTS, "entry").withAttribute("uri", uri))
                        .toList());
        return Part.of(
                "application/resource-lists+xml",
                Xml.of(LISTS, "resource-lists").plus(list).encode());
    }

    /** An emergency report (TS 24.379 F.3) from 45 degrees north, 11.25 degrees east, coded as in TS 23.032. */
    public static Part emergencyLocation(Service service) {
        String namespace = "urn:3gpp:ns:" + service.id() + "LocationInfo:1.0";
        Xml point = Xml.of(namespace, "CurrentCoordinate")
                .plus(coordinate(namespace, "longitude", 1 << 19), coordinate(namespace, "latitude", 1 << 22));
        Xml report = Xml.of(namespace, "Report")
                .withAttribute("ReportType", "Emergency")
                .plus(Xml.of(namespace, "CurrentLocation").plus(point));
        return Part.of(
                type(service, "location-info"),
                Xml.of(namespace, "location-info").plus(report).encode());
    }

    private static Xml coordinate(String namespace, String name, int value) {
        return Xml.of(namespace, name)
                .withAttribute("type", "Normal")
                .plus(Xml.of(namespace, "threebytes").withText(Integer.toString(value)));
    }

    /** TS 24.379 F.4. */
    public static Part affiliationCommand(Service service, boolean join, String group) {
        Xml command = Xml.of(COMMAND, join ? "affiliate" : "de-affiliate")
                .plus(Xml.of(COMMAND, "group").withText(group));
        return Part.of(
                type(service, "affiliation-command"),
                Xml.of(COMMAND, "command-list").plus(command).encode());
    }

    /** The groups that an affiliation command in this body asks the user to join. */
    public static List<String> groupsToJoin(Body body, Service service) {
        return elements(body, type(service, "affiliation-command"))
                .filter(element -> element.is(COMMAND, "affiliate"))
                .flatMap(command -> command.children(COMMAND, "group").stream())
                .map(Xml::text)
                .toList();
    }

    /** The text of each element of this name in a configuration document. */
    public static List<String> texts(Body document, String name) {
        return document.parts().stream()
                .flatMap(part -> elements(document, part.type()))
                .filter(element -> element.name().equals(name))
                .map(Xml::text)
                .toList();
    }

    /** Every element below the root of a part; none where the part is missing or unreadable. */
    static Stream<Xml> elements(Body body, String type) {
        return body.part(type).flatMap(part -> XmlDocument.parse(part).root()).stream()
                .flatMap(Xml::descendants);
    }

    private static String type(Service service, String document) {
        return "application/vnd.3gpp." + service.id() + "-" + document + "+xml";
    }
}
