package org.mcxbdd.server;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.services.Resource;
import org.mcxbdd.security.services.Scope;
import org.mcxbdd.security.services.XcapPaths;

/** Reads what an xcap-diff SUBSCRIBE asks for, and of which server. */
final class DocumentRequests {
    private static final Element ENTRY = Element.named("resource-lists/entry/uri");

    private final XcapPaths paths;
    private final String configurationServer;
    private final String groupServer;

    DocumentRequests(Ixit ixit) {
        this.paths = new XcapPaths(ixit);
        this.configurationServer = "sip:" + ixit.get("tsc_MCX_CMS_Hostname");
        this.groupServer = "sip:" + ixit.get("tsc_MCX_GMSURI");
    }

    static boolean isOne(SipMessage request) {
        return request.isRequest("SUBSCRIBE") && request.event().equals("xcap-diff");
    }

    /** The identity under which that server receives keys. */
    String serverOf(SipMessage request) {
        return scopeOf(request) == Scope.GROUPS ? groupServer : configurationServer;
    }

    List<String> servers() {
        return List.of(configurationServer, groupServer);
    }

    Scope scopeOf(SipMessage request) {
        return Uri.same(request.uriOf("To").orElse(""), groupServer) ? Scope.GROUPS : Scope.CONFIGURATION;
    }

    /** The service whose documents it names; where that fits several, the likely one. */
    Service serviceOf(SipMessage request, Service likely) {
        return Stream.concat(Stream.of(likely), Stream.of(Service.values()))
                .filter(service -> !resources(request, service).isEmpty())
                .findFirst()
                .orElse(likely);
    }

    /** Those that the server to which it is addressed holds. */
    List<Resource> resources(SipMessage request, Service service) {
        return View.of(request, service).read(ENTRY).stream()
                .flatMap(uri -> paths.find(uri, service).stream())
                .filter(resource -> resource.kind().scope() == scopeOf(request))
                .distinct()
                .toList();
    }
}
