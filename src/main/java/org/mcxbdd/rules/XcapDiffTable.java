package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.KEYED;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.DOCUMENTS;
import static org.mcxbdd.rules.Source.IMPLEMENTATION;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.ICSI;
import static org.mcxbdd.rules.Values.NOT_GIVEN;
import static org.mcxbdd.rules.Values.REQUEST_URI;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.services.Resource;
import org.mcxbdd.security.services.Scope;
import org.mcxbdd.security.services.XcapDiff;
import org.mcxbdd.security.services.XcapPaths;

/** What a SUBSCRIBE to the configuration or the group server holds, and Table 5.5.3.3.1A-1 for its resource list. */
final class XcapDiffTable {

    private static final String CMS = "tsc_MCX_CMS_Hostname";
    private static final String GMS = "tsc_MCX_GMSURI";
    private static final Element ENTRY = Element.named("resource-lists/entry/uri");

    private static final Value SERVER = new Value(
            "the configuration or the group server",
            NOT_GIVEN,
            facts -> Optional.of(List.of(address(CMS, facts), address(GMS, facts)))
                    .filter(any -> facts.memory().live() || isGiven(CMS, facts) || isGiven(GMS, facts)));

    private static final Condition TO_CMS = to(CMS, "to the configuration server");
    private static final Condition TO_GMS = to(GMS, "to the group server");

    private static final Probe NAMED = Probe.of(
            ENTRY.name(),
            facts -> facts.view().read(ENTRY).stream()
                    .map(uri -> new XcapPaths(facts.environment().ixit())
                            .find(uri, facts.service())
                            .map(resource -> words(resource.kind()))
                            .orElse(uri))
                    .toList());

    static final Table HEADERS = Table.ROWS
            .expect("Request-URI", is(SERVER), INITIAL)
            .expect("To", is(REQUEST_URI), INITIAL)
            .expect("Expires", hasValue(), STRICTER)
            .expect("Contact;+g.3gpp.icsi-ref", lists(ICSI), INITIAL)
            .expect("Accept", lists(XcapDiff.MEDIA_TYPE), IMPLEMENTATION)
            .expect(BodyPart.of(Document.INFO), INITIAL)
            .expect(BodyPart.of(Document.RESOURCE_LISTS), INITIAL)
            .expect(BodyPart.MIKEY, INITIAL.and(KEYED));

    static final Table LIST = Table.of(
                    "5.5.3.3.1A-1",
                    "The resource list of an xcap-diff SUBSCRIBE",
                    SUITE,
                    when(DOCUMENTS).and(INITIAL))
            .reading(Table.Reach.MESSAGE, Document.RESOURCE_LISTS)
            .expect(NAMED, names("contains each of", Scope.CONFIGURATION, List::containsAll), TO_CMS)
            .expect(
                    NAMED,
                    names("contains one of", Scope.GROUPS, (values, own) -> !Collections.disjoint(values, own)),
                    TO_GMS)
            .expect(NAMED.aspect("others"), onlyOf(Scope.CONFIGURATION), STRICTER, TO_CMS)
            .expect(NAMED.aspect("others"), onlyOf(Scope.GROUPS), STRICTER, TO_GMS);

    private XcapDiffTable() {}

    /** Only the documents tell the service, since the ICSI and the info document are always MCPTT's. */
    static Optional<Service> serviceOf(SipMessage subscription, Ixit ixit) {
        XcapPaths paths = new XcapPaths(ixit);
        List<String> entries = View.of(subscription, MCPTT).read(ENTRY);
        return Stream.of(Service.values())
                .filter(service -> entries.stream()
                        .anyMatch(uri -> paths.find(uri, service).isPresent()))
                .findFirst();
    }

    private static Expectation onlyOf(Scope server) {
        return names("nothing but", server, (values, own) -> own.containsAll(values));
    }

    /** The paths hold the ids of user A and group A. */
    private static Expectation names(String verb, Scope server, BiPredicate<List<String>, List<String>> test) {
        List<String> own = Stream.of(Resource.Kind.values())
                .filter(kind -> kind.scope() == server)
                .map(XcapDiffTable::words)
                .toList();
        String text = verb + " " + String.join(", ", own);
        Identity owner = server == Scope.GROUPS ? Identity.GROUP_A : Identity.USER_A;
        return new Expectation(
                text,
                (facts, element) -> Values.identity(owner, facts).isPresent()
                        ? Expectation.Due.that(text, values -> test.test(values, own))
                        : Expectation.Due.anyValue(text, NOT_GIVEN));
    }

    private static String words(Resource.Kind kind) {
        return switch (kind) {
            case UE_CONFIGURATION -> "the UE configuration";
            case USER_PROFILE -> "the user profile";
            case SERVICE_CONFIGURATION -> "the service configuration";
            case GROUP -> "the group document";
            case GROUP_KEY -> "the group key";
        };
    }

    private static Condition to(String server, String words) {
        return new Condition(words, facts -> Uri.same(facts.sip().requestUri(), address(server, facts)));
    }

    private static String address(String server, Facts facts) {
        return "sip:" + facts.environment().ixit().get(server);
    }

    private static boolean isGiven(String name, Facts facts) {
        return facts.environment().ixit().given().contains(name);
    }
}
