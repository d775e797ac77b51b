package org.mcxbdd.security.xml;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What the official test suite encrypts, and wants encrypted. A path is the local names from the root down, with
 * {@code @name} for an attribute.
 */
final class Sensitive {
    /** Content whose element says so in its {@code type} attribute. */
    private static final Pattern TYPED = anyOf(List.of(
            "(mcptt|mcvideo|mcdata)info/\\1-Params/(\\1-(access-token|request-uri|calling-user-id|called-party-id"
                    + "|calling-group-id|client-id)|alert-ind|originated-by)",
            "mcpttinfo/mcptt-Params/(emergency-ind|imminentperil-ind)",
            "mcpttinfo/mcptt-Params/anyExt/(functional-alias-URI|non-acknowledged-user)",
            "mcvideoinfo/mcvideo-Params/(emergency-ind|imminentperil-ind)",
            "mcdatainfo/mcdata-Params/mcdata-controller-psi",
            "mcdatainfo/mcdata-Params/anyExt/(called-)?functional-alias-URI",
            "location-info/Report/CurrentLocation/(CurrentServingEcgi|NeighbouringEcgi|MbmsSaId|MbsfnArea)",
            "location-info/Report/CurrentLocation/CurrentCoordinate/(longitude|latitude)"));

    private static final Pattern URIS = anyOf(List.of(
            "presence@entity",
            "presence/tuple@id",
            "presence/tuple/status/affiliation@(group|client)",
            "presence/tuple/status/functionalAlias@functionalAliasID",
            "resource-lists(/list)++/entry@uri"));

    private Sensitive() {}

    private static Pattern anyOf(List<String> paths) {
        return Pattern.compile(String.join("|", paths));
    }

    static boolean hasTypeAttribute(String path) {
        return TYPED.matcher(path).matches();
    }

    /** Whether the content of this element must be encrypted. */
    static boolean isContent(String path) {
        return hasTypeAttribute(path) || path.equals("xcap-diff");
    }

    /** A resource list may hide its entries in the root, in each list, or one by one as URIs. We send the first. */
    static boolean mayHideEntries(String path) {
        return path.equals("resource-lists") || path.equals("resource-lists/list");
    }

    /** Whether this attribute must hold an encrypted URI, unless it lies in encrypted content. */
    static boolean isUri(String path) {
        return URIS.matcher(path).matches();
    }
}
