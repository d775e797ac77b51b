package org.mcxbdd.server;

import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.Service;

/** The identities and feature tags that the server puts into its messages. */
final class Addresses {
    static final String S_CSCF = "scscf.3gpp.org";

    private Addresses() {}

    static String hostOf(String uri) {
        return Uri.parse(uri).map(Uri::host).filter(host -> !host.isEmpty()).orElse(S_CSCF);
    }

    /** MCData sessions and messages are those of its short data service. */
    static String icsi(Service service, boolean forData) {
        return service.icsi() + subService(service, forData);
    }

    static String featureTag(Service service, boolean forData) {
        return service.featureTag() + subService(service, forData);
    }

    private static String subService(Service service, boolean forData) {
        return forData && service == Service.MCDATA ? ".sds" : "";
    }

    static String icsiRef(Service service, boolean forData) {
        return "+g.3gpp.icsi-ref=\"" + icsi(service, forData).replace(":", "%3A") + "\"";
    }

    static String acceptContact(String feature) {
        return "*;" + feature + ";require;explicit";
    }

    /** The Contact of a session's focus. */
    static String focus(String identity, Service service) {
        return "<" + identity + ">;" + featureTag(service, true) + ";" + icsiRef(service, true) + ";"
                + String.join(";", service.mediaTags()) + ";isfocus";
    }
}
