package org.mcxbdd.security.services;

import static org.mcxbdd.security.services.XcapPaths.GKTP_NAMESPACE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.security.Octets;

/**
 * What an xcap-diff notification (RFC 5874) tells a client.
 *
 * @param documents the URL of each document to fetch
 */
public record XcapDiff(List<String> documents, List<GroupKey> groupKeys) {
    public static final String MEDIA_TYPE = "application/xcap-diff+xml";

    static final String NAMESPACE = "urn:ietf:params:xml:ns:xcap-diff";

    /** The message that brings the GMK of a group, or of a temporary group. */
    public record GroupKey(String group, MikeyMessage message) {}

    /** Reads a body that is in clear; empty when it holds no such document. */
    public static Optional<XcapDiff> read(Body body) {
        return body.part(MEDIA_TYPE)
                .flatMap(part -> XmlDocument.parse(part).root())
                .filter(root -> root.is(NAMESPACE, "xcap-diff"))
                .map(root -> new XcapDiff(documents(root), groupKeys(root)));
    }

    /** A document without a new tag has been removed. */
    private static List<String> documents(Xml diff) {
        String root = StringUtils.stripEnd(diff.attribute("xcap-root").orElse(""), "/");
        return diff.children(NAMESPACE, "document").stream()
                .filter(document -> document.attribute("new-etag").isPresent())
                .flatMap(document -> document.attribute("sel").stream())
                .map(selector -> root + "/" + selector)
                .toList();
    }

    private static List<GroupKey> groupKeys(Xml diff) {
        List<GroupKey> keys = new ArrayList<>();
        for (Xml element : diff.children(NAMESPACE, "element")) {
            String path = HttpMessage.pathOf(element.attribute("sel").orElse(""));
            String group = StringUtils.substringBefore(StringUtils.substringAfter(path, "/byGroupID/"), '/');
            element.child(GKTP_NAMESPACE, "GKTPs")
                    .flatMap(all -> all.child(GKTP_NAMESPACE, "GMK-GKTPs"))
                    .ifPresent(list -> collect(list, group, keys));
        }
        return List.copyOf(keys);
    }

    private static void collect(Xml list, String group, List<GroupKey> keys) {
        for (Xml transport : list.children(GKTP_NAMESPACE, "GKTP")) {
            Bytes message = Octets.fromHex(transport.text()).orElse(Bytes.EMPTY);
            keys.add(new GroupKey(group, MikeyMessage.decode(message)));
        }
        for (Xml regrouped : list.children(GKTP_NAMESPACE, "on-network-regrouped-GKTPs")) {
            collect(regrouped, regrouped.attribute(TemporaryGroup.ID_ATTRIBUTE).orElse(""), keys);
        }
    }
}
