package org.mcxbdd.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.client.sip.Leg;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.services.Resource;
import org.mcxbdd.security.services.Resource.Kind;
import org.mcxbdd.security.services.XcapDiff;
import org.mcxbdd.security.services.XcapPaths;

/**
 * The subscriptions to the configuration and group servers (TS 24.484 6.3.13, TS 24.481 6.3.13). Each document that a
 * notification names is fetched, and each group key in one is kept.
 */
record Configuration(Account account, LogIn logIn) {
    /** Each task sends one SUBSCRIBE, whose CSK is sealed already. */
    List<Runnable> prepareSubscriptions() {
        Runnable configuration =
                prepare("tsc_MCX_CMS_Hostname", Kind.UE_CONFIGURATION, Kind.USER_PROFILE, Kind.SERVICE_CONFIGURATION);
        String groups = "tsc_MCX_GMSURI";
        return account.settings().apart()
                ? List.of(configuration, prepare(groups, Kind.GROUP), prepare(groups, Kind.GROUP_KEY))
                : List.of(configuration, prepare(groups, Kind.GROUP, Kind.GROUP_KEY));
    }

    /** These servers know only MCPTT's ICSI and info document, whatever the service. */
    private Runnable prepare(String hostName, Kind... documents) {
        String server = "sip:" + account.ixit(hostName);
        XcapPaths paths = new XcapPaths(account.environment().ixit());
        List<Part> parts = new ArrayList<>(List.of(
                new Info(Service.MCPTT).with(Field.ACCESS_TOKEN, logIn.token()).part(),
                Documents.resources(Stream.of(documents)
                        .map(kind -> paths.subscription(new Resource(kind, account.service())))
                        .toList())));
        Optional<Keys.Shared> csk = account.keys().share(Key.Purpose.CSK, server);
        csk.ifPresent(shared -> parts.add(shared.message().part()));

        Tags tags = Tags.of(Service.MCPTT);
        Headers headers = account.withContact(tags.preferred(Headers.NONE), tags)
                .plus("Event", "xcap-diff")
                .plus("Accept", XcapDiff.MEDIA_TYPE)
                .plus("Expires", Account.FOR_EVER);
        Leg leg = account.agent().newLeg(account.keys().bodiesUnder(csk.map(Keys.Shared::key)));
        leg.listen(this::notified);
        return () -> account.registration()
                .start(leg, "SUBSCRIBE", server, server, headers, Body.mixed(parts), reply -> {
                    if (!reply.isSuccess()) {
                        leg.forget();
                    }
                });
    }

    private void notified(Incoming request) {
        request.respond(request.method().equals("NOTIFY") ? 200 : 481);
        XcapDiff.read(request.body()).ifPresent(diff -> {
            diff.documents().forEach(url -> logIn.send(HttpMessage.request("GET", url), 200, this::apply));
            diff.groupKeys()
                    .forEach(sent -> account.keys()
                            .take(sent.message(), Key.Purpose.GMK, account.ixit("tsc_MCX_GMS_Hostname"))
                            .ifPresent(key -> account.keys().addGroupKey(sent.group(), key)));
        });
    }

    /** The service configuration switches XML protection, which is on unless both of its kinds are off. */
    private void apply(HttpMessage document) {
        if (document.body().parts().stream().anyMatch(part -> part.type().endsWith("-service-config+xml"))) {
            account.keys()
                    .protectXml(Stream.of("confidentiality-protection", "integrity-protection")
                            .anyMatch(name ->
                                    !Documents.texts(document.body(), name).contains("false")));
        }
    }
}
