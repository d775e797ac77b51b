package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.WRONG_METHOD;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Problem;

/**
 * All the HTTP servers of one client, from its log-in on: its codes, tokens and files. Cheap to make, and thread-safe. It
 * answers for every host name, as the client's HTTP proxy too, and never passes a request on.
 */
public final class HttpServices {
    private final Authority authority;
    private final XcapPaths paths;
    private final Tokens tokens;
    private final IdentityServer identity;
    private final KeyServer keys;
    private final DocumentServer documents;
    private final MediaStorage storage;

    /** The address is where the HTTPS listener is bound; documents and tokens name it. */
    public HttpServices(Authority authority, InetSocketAddress address) {
        String origin = "https://" + NetUtil.toSocketAddressString(address);
        this.authority = authority;
        this.paths = new XcapPaths(authority.ixit());
        this.tokens = new Tokens(authority, origin);
        this.identity = new IdentityServer(authority, origin, tokens);
        this.keys = new KeyServer(authority, tokens);
        this.documents = new DocumentServer(authority, origin, paths);
        this.storage = new MediaStorage(authority.ixit());
    }

    /** Answers any message at all. */
    public synchronized Reply handle(HttpMessage request) {
        List<Resource> named = Stream.of(Service.values())
                .flatMap(service -> paths.find(request.target(), service).stream())
                .toList();
        Endpoint endpoint = route(request.path(), named);
        try {
            admit(request, endpoint);
            if (endpoint == Endpoint.XCAP) {
                Resource resource = authorise(request, named);
                return new Reply(endpoint, Optional.of(resource), documents.get(resource, request), Optional.empty());
            }
            return new Reply(endpoint, Optional.empty(), answer(request, endpoint), Optional.empty());
        } catch (Refusal refusal) {
            return new Reply(endpoint, named.stream().findFirst(), refusal.response(), Optional.of(refusal.problem()));
        }
    }

    /** What is wrong with the access token in a SIP request, for this use. An absent token is given as empty. */
    public synchronized Optional<Problem> checkToken(Optional<String> token, Scope scope, Service service) {
        try {
            tokens.authorise(token, scope, List.of(service));
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.problem());
        }
    }

    /**
     * The body of an xcap-diff NOTIFY, in clear, for one or more resources of the same server. A group key is in the body
     * itself, so send it only on a subscription whose token has passed {@link #checkToken}.
     */
    public synchronized Body notification(List<Resource> resources) {
        return documents.notification(resources);
    }

    /** Forms or dissolves MCPTT group T (5.3.22), which changes the document and the keys of group A. */
    public synchronized void temporaryGroup(boolean formed) {
        documents.regroup(formed);
    }

    private Endpoint route(String path, List<Resource> named) {
        if (path.equals(HttpMessage.pathOf(authority.ixit().get("px_MCX_InitialConfigServer_UriPath")))) {
            return Endpoint.INITIAL_CONFIGURATION;
        }
        return named.isEmpty()
                ? Endpoint.fixedAt(path).or(() -> storage.endpointAt(path)).orElse(Endpoint.UNKNOWN)
                : Endpoint.XCAP;
    }

    private static void admit(HttpMessage request, Endpoint endpoint) throws Refusal {
        if (!request.faults().isEmpty() || !request.isRequest()) {
            Optional<Fault> fault = request.faults().stream().findFirst();
            boolean large =
                    fault.filter(first -> first.kind() == Fault.Kind.LIMIT).isPresent();
            Problem problem = MALFORMED.at(
                    "HTTP", "a well-formed request", fault.map(Fault::toString).orElse("a response"));
            throw new Refusal(large ? 413 : 400, "invalid_request", problem);
        }
        if (endpoint != Endpoint.UNKNOWN && !endpoint.allows(request.method())) {
            Problem problem = WRONG_METHOD.at("method", endpoint.methods(), request.method());
            throw new Refusal(
                    problem, Responses.error(405, "invalid_request", problem).withHeader("Allow", endpoint.methods()));
        }
    }

    /** Two services may share a group's id, and so its path. */
    private Resource authorise(HttpMessage request, List<Resource> named) throws Refusal {
        List<Service> candidates = named.stream().map(Resource::service).toList();
        Service service = tokens.authorise(
                        request.bearerToken(), named.get(0).kind().scope(), candidates)
                .get(0);
        Resource resource = named.get(candidates.indexOf(service));
        String directory = HttpMessage.pathOf(paths.root(resource.kind())) + "/";
        if (!request.path().startsWith(directory) || request.path().endsWith("/")) {
            throw Refusal.notFound(directory + paths.selector(resource), request);
        }
        return resource;
    }

    private HttpMessage answer(HttpMessage request, Endpoint endpoint) throws Refusal {
        if (endpoint == Endpoint.FILE_UPLOAD || endpoint == Endpoint.FILE_DOWNLOAD) {
            tokens.authorise(request.bearerToken(), Scope.SERVICE, List.of(Service.MCDATA));
        }
        return switch (endpoint) {
            case DISCOVERY -> identity.discovery();
            case JWKS -> Responses.json(200, authority.tokenKey().published());
            case AUTHENTICATION -> identity.authenticate(request);
            case CREDENTIALS -> identity.credentials(request);
            case TOKEN -> identity.token(request);
            case KMS_INIT -> keys.init(request);
            case KMS_KEY_PROVISION -> keys.provision(request);
            // It says where to log in, so it is the one document that needs no token.
            case INITIAL_CONFIGURATION -> documents.initialConfiguration();
            case FILE_UPLOAD -> storage.upload(request);
            case FILE_DOWNLOAD -> storage.download(request);
            case XCAP, UNKNOWN -> throw Refusal.notFound("that of a server or of one of user A's documents", request);
        };
    }
}
