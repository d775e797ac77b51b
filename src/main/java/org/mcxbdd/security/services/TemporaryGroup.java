package org.mcxbdd.security.services;

import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;

/** MCPTT group T, which user B makes of groups A and B (TS 36.579-1 5.3.22). */
final class TemporaryGroup {
    static final String ID = "px_MCPTT_Group_T_ID";
    static final String ID_ATTRIBUTE = "temporary-MCPTT-group-ID";

    private static final String NAMESPACE = "urn:3gpp:ns:mcpttGroupInfo:1.0";

    private TemporaryGroup() {}

    /** Group A's document, saying that the group is part of group T (Table 5.3.22.4-5). */
    static Xml addTo(Xml groupDocument, Environment environment) {
        Ixit ixit = environment.ixit();
        String protect = Boolean.toString(environment.security().media());
        Xml regrouped = Xml.of(NAMESPACE, "on-network-regrouped")
                .withAttribute(ID_ATTRIBUTE, ixit.get(ID))
                .withAttribute("temporary-MCPTT-group-requestor", ixit.get(Identity.USER_B, Service.MCPTT))
                .plus(
                        Xml.of(NAMESPACE, "constituent-MCPTT-group-IDs")
                                .plus(
                                        field("constituent-MCPTT-group-ID", ixit.get(Identity.GROUP_A, Service.MCPTT)),
                                        field("constituent-MCPTT-group-ID", ixit.get("px_MCPTT_Group_B_ID"))),
                        field("protect-media", protect),
                        field("protect-floor-control-signalling", protect));
        return groupDocument.withChildren(groupDocument.children().stream()
                .map(child -> child.name().equals("list-service") ? child.plus(regrouped) : child)
                .toList());
    }

    private static Xml field(String name, String value) {
        return Xml.of(NAMESPACE, name).withText(value);
    }
}
