package org.mcxbdd.security.services;

import static org.mcxbdd.security.services.XcapPaths.GKTP_NAMESPACE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Documents;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Crypto;

/** The configuration and group servers: their documents, and the notifications that announce them. */
final class DocumentServer {
    private static final String LIST_SERVICE = "urn:oma:xml:poc:list-service";
    private static final String GROUP_TYPE = "application/vnd.oma.poc.groups+xml";

    private final Authority authority;
    private final String origin;
    private final XcapPaths paths;

    /** In every entity tag, so that a client which has kept the documents of an earlier scenario fetches them again. */
    private final Bytes edition = Crypto.random(8);

    private final Map<Resource, String> announced = new HashMap<>();
    private boolean regrouped;

    DocumentServer(Authority authority, String origin, XcapPaths paths) {
        this.authority = authority;
        this.origin = origin;
        this.paths = paths;
    }

    void regroup(boolean formed) {
        regrouped = formed;
    }

    HttpMessage initialConfiguration() {
        return serve(
                "application/vnd.3gpp.mcptt-ue-init-config+xml",
                authority.templates().fill(Documents.Kind.INITIAL_CONFIGURATION, Service.MCPTT, origin));
    }

    HttpMessage get(Resource resource, HttpMessage request) {
        Xml document = document(resource);
        String prefix = "application/vnd.3gpp." + resource.service().id();
        return switch (resource.kind()) {
            case UE_CONFIGURATION -> serve(prefix + "-ue-config+xml", document);
            case USER_PROFILE -> serve(prefix + "-user-profile+xml", document);
            case SERVICE_CONFIGURATION -> serve(prefix + "-service-config+xml", document);
            case GROUP -> serve(GROUP_TYPE, document);
            case GROUP_KEY ->
                request.path().contains(XcapPaths.NODE_SEPARATOR)
                        ? Responses.of(200, "application/xcap-el+xml", Bytes.ofUtf8(document.toString()))
                        : serve(GROUP_TYPE, asGroup(document, resource.service()));
        };
    }

    /** Tables 5.5.3.12-1 and -2. A first notification has the same tag as new and as previous, as in the suite. */
    Body notification(List<Resource> resources) {
        Xml diff = Xml.of(XcapDiff.NAMESPACE, "xcap-diff")
                .withAttribute("xcap-root", paths.root(resources.get(0).kind()));
        for (Resource resource : resources) {
            String selector = paths.selector(resource);
            Xml document = document(resource);
            if (resource.kind() == Resource.Kind.GROUP_KEY) {
                diff = diff.plus(Xml.of(XcapDiff.NAMESPACE, "element")
                        .withAttribute("sel", selector)
                        .plus(document));
            } else {
                String tag = entityTag(document.encode());
                diff = diff.plus(Xml.of(XcapDiff.NAMESPACE, "document")
                        .withAttribute("sel", selector)
                        .withAttribute("new-etag", tag)
                        .withAttribute("previous-etag", announced.getOrDefault(resource, tag)));
                announced.put(resource, tag);
            }
        }
        return Body.mixed(List.of(Part.of(XcapDiff.MEDIA_TYPE, diff.encode())));
    }

    private Xml document(Resource resource) {
        Service service = resource.service();
        boolean inGroupT = regrouped && service == Service.MCPTT;
        if (resource.kind() == Resource.Kind.GROUP_KEY) {
            return groupKeys(service, inGroupT);
        }
        Xml document = authority
                .templates()
                .fill(Documents.Kind.valueOf(resource.kind().name()), service, origin);
        return inGroupT && resource.kind() == Resource.Kind.GROUP
                ? TemporaryGroup.addTo(document, authority.environment())
                : document;
    }

    /** The GKTPs element (TS 24.481 7.7). */
    private Xml groupKeys(Service service, boolean inGroupT) {
        Xml keys = Xml.of(GKTP_NAMESPACE, "GMK-GKTPs").plus(transport(groupA(service), service));
        if (inGroupT) {
            String group = authority.ixit().get(TemporaryGroup.ID);
            keys = keys.plus(Xml.of(GKTP_NAMESPACE, "on-network-regrouped-GKTPs")
                    .withAttribute(TemporaryGroup.ID_ATTRIBUTE, group)
                    .plus(transport(group, service)));
        }
        return Xml.of(GKTP_NAMESPACE, "GKTPs").plus(keys);
    }

    private Xml transport(String group, Service service) {
        return Xml.of(GKTP_NAMESPACE, "GKTP")
                .withAttribute("id", authority.groupKey(group).id().hex())
                .withText(
                        KmsFormat.hex(authority.groupKeyMessage(group, service).bytes()));
    }

    private Xml asGroup(Xml keys, Service service) {
        return Xml.of(LIST_SERVICE, "group")
                .plus(Xml.of(LIST_SERVICE, "list-service")
                        .withAttribute("uri", groupA(service))
                        .plus(keys));
    }

    private String groupA(Service service) {
        return authority.ixit().get(Identity.GROUP_A, service);
    }

    private HttpMessage serve(String type, Xml document) {
        Bytes content = document.encode();
        return Responses.of(200, type, content).withHeader("ETag", '"' + entityTag(content) + '"');
    }

    private String entityTag(Bytes content) {
        return Crypto.sha256(edition.plus(content)).slice(0, 8).hex();
    }
}
