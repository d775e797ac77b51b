package org.mcxbdd.security.services;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;

/** Where each document lies, with the paths and file names of the official test suite. */
public final class XcapPaths {
    static final String GKTP_NAMESPACE = "urn:3gpp:ns:mcpttGKTP:1.0";
    static final String NODE_SEPARATOR = "/~~/";

    private static final String GROUPS = "org.openmobilealliance.groups/global/byGroupID/";
    private static final String GROUP_KEYS = "org.3gpp.MCPTT-GKTP/global/byGroupID/";
    private static final String KEYS_NODE =
            NODE_SEPARATOR + "group/list-service/mgktp:GKTPs?xmlns(mgktp=" + GKTP_NAMESPACE + ")";

    private final Ixit ixit;

    public XcapPaths(Ixit ixit) {
        this.ixit = ixit;
    }

    /** The entry for it in a SUBSCRIBE's resource list (Table 5.5.3.3.1A-1): for a user's document, the directory. */
    public String subscription(Resource resource) {
        Service service = resource.service();
        String user = "/users/" + ixit.get(Identity.USER_A, service) + "/";
        return switch (resource.kind()) {
            case UE_CONFIGURATION ->
                auid(service, "ue-config")
                        + user
                        + resource.device().map(id -> id + "/").orElse("");
            case USER_PROFILE -> auid(service, "user-profile") + user;
            case SERVICE_CONFIGURATION -> auid(service, "service-config") + "/global/service-config.xml";
            case GROUP -> GROUPS + ixit.get(Identity.GROUP_A, service);
            case GROUP_KEY -> GROUP_KEYS + ixit.get(Identity.GROUP_A, service) + KEYS_NODE;
        };
    }

    /** The resource that an entry of a resource list names, relative to its XCAP root or with it. */
    public Optional<Resource> find(String uri, Service service) {
        String path = HttpMessage.pathOf(uri);
        return Stream.of(Resource.Kind.values())
                .flatMap(kind -> {
                    String root = HttpMessage.pathOf(root(kind)) + "/";
                    boolean rooted = path.startsWith(root);
                    return match(kind, service, rooted ? path.substring(root.length()) : path).stream();
                })
                .findFirst();
    }

    /** The path below the root, as a notification gives it. */
    String selector(Resource resource) {
        String name = fileName(resource.kind(), resource.service());
        return subscription(resource)
                + (name.isEmpty() ? "" : resource.service().id() + name);
    }

    String root(Resource.Kind kind) {
        String name = kind.scope() == Scope.GROUPS ? "tsc_MCX_GMSXCAPRootURI" : "tsc_MCX_CMSXCAPRootURI";
        return StringUtils.stripEnd(ixit.get(name), "/");
    }

    private String fileName(Resource.Kind kind, Service service) {
        return switch (kind) {
            case UE_CONFIGURATION -> "ue-configuration.xml";
            case USER_PROFILE -> "user-profile-" + ixit.get("tsc_MCX_ProfileId_" + service.title()) + ".xml";
            default -> "";
        };
    }

    /** The suite joins service and file name without the hyphen that its own ProfileName has; both are served. */
    private Optional<Resource> match(Resource.Kind kind, Service service, String path) {
        String file = "(?:" + service.id() + "-?" + Pattern.quote(fileName(kind, service)) + ")?";
        String pattern = switch (kind) {
            case UE_CONFIGURATION -> Pattern.quote(auid(service, "ue-config")) + "/users/([^/]+)/(?:([^/]+)/)?" + file;
            case USER_PROFILE -> Pattern.quote(auid(service, "user-profile")) + "/users/([^/]+)/" + file;
            case SERVICE_CONFIGURATION -> Pattern.quote(subscription(new Resource(kind, service)));
            case GROUP -> Pattern.quote(GROUPS) + "([^/]+)";
            case GROUP_KEY -> Pattern.quote(GROUP_KEYS) + "([^/]+)(?:/~~/group/list-service/[\\w.-]+:GKTPs)?";
        };
        Matcher matcher = Pattern.compile(pattern).matcher(path);
        String owner = ixit.get(kind.scope() == Scope.GROUPS ? Identity.GROUP_A : Identity.USER_A, service);
        if (!matcher.matches() || (matcher.groupCount() > 0 && !Uri.same(matcher.group(1), owner))) {
            return Optional.empty();
        }
        return Optional.of(new Resource(
                kind, service, matcher.groupCount() > 1 ? Optional.ofNullable(matcher.group(2)) : Optional.empty()));
    }

    private static String auid(Service service, String usage) {
        return "org.3gpp." + service.id() + "." + usage;
    }
}
