package org.mcxbdd.security.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.codec.xml.Xml;

/** Changes the bodies that the entries of a resource list carry in the {@code body} header of their URIs. */
final class ReferredBodies {
    private ReferredBodies() {}

    static Xml map(Xml root, UnaryOperator<Body> change) {
        return root.name().equals("resource-lists") ? mapEntries(root, change) : root;
    }

    private static Xml mapEntries(Xml element, UnaryOperator<Body> change) {
        if (!element.name().equals("entry")) {
            return element.withChildren(element.children().stream()
                    .map(child -> mapEntries(child, change))
                    .toList());
        }
        return element.attribute("uri")
                .flatMap(Uri::parse)
                .filter(uri -> !uri.body().isEmpty())
                .map(uri -> element.withAttribute("uri", mapUri(uri, change)))
                .orElse(element);
    }

    private static String mapUri(Uri uri, UnaryOperator<Body> change) {
        Headers headers = uri.headers().without("body");
        Body body = Body.parse(headers, uri.body());
        Body changed = change.apply(body);
        // Writing a faulty body anew would hide its faults from the rules.
        if (changed.equals(body) || !body.faults().isEmpty()) {
            return uri.toString();
        }
        Part entity = changed.encode();
        List<String> pairs = new ArrayList<>();
        for (Header field :
                Body.describe(headers, entity).without("Content-Length").fields()) {
            pairs.add(Uri.escape(Bytes.ofUtf8(field.name())) + "=" + Uri.escape(Bytes.ofUtf8(field.value())));
        }
        pairs.add("body=" + Uri.escape(entity.content()));
        return uri.withoutHeaders() + "?" + String.join("&", pairs);
    }
}
