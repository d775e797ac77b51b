package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.KEYED;
import static org.mcxbdd.rules.Conditions.MCDATA_SDS;
import static org.mcxbdd.rules.Conditions.has;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.each;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.AUTHORISATION;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Values.FROM;
import static org.mcxbdd.rules.Values.ICSI;
import static org.mcxbdd.rules.Values.NOT_GIVEN;
import static org.mcxbdd.rules.Values.REQUEST_URI;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;

/** The rows that the tables of several SIP messages have. */
final class SharedRows {
    private static final String NO_REGISTRATION = "no registration was seen";

    private static final Value PUBLIC_USER = Value.of(
            "the default public user identity",
            NOT_GIVEN,
            facts -> Values.given(Identity.PUBLIC_USER_A, facts)
                    .or(() -> facts.memory()
                            .registration()
                            .binding()
                            .filter(any -> facts.memory().live())
                            .map(Registration.Binding::publicId)));

    private static final Value SERVER =
            new Value("the server's public service identity", NOT_GIVEN, SharedRows::addressees);
    private static final Value SERVER_OR_REQUEST_URI =
            new Value(SERVER.text(), "", facts -> SERVER.in(facts).or(() -> REQUEST_URI.in(facts)));

    private static final Expectation INITIAL_ROUTE = new Expectation(
            "the P-CSCF, then the Service-Route",
            (facts, element) -> facts.memory()
                    .registration()
                    .binding()
                    .map(Registration.Binding::serviceRoute)
                    .filter(route -> !route.isEmpty())
                    .map(route -> Expectation.Due.that(
                            "the P-CSCF with lr, then " + String.join(", ", route),
                            uris -> !uris.isEmpty()
                                    && Uri.parse(uris.get(0))
                                            .flatMap(uri -> uri.parameter("lr"))
                                            .isPresent()
                                    && Expect.is(element, route).matches(uris.subList(1, uris.size()))))
                    .orElseGet(() -> Expectation.Due.anything("the P-CSCF, then the Service-Route", NO_REGISTRATION)));

    private static final Probe FIRST_HOP = Probe.of(
                    "Route",
                    facts -> facts.sip().uriOf("Route").map(Addresses::hostOf).stream()
                            .toList())
            .aspect("p-cscf");

    private static final Probe PREFERENCES = Probe.of(
            "Accept-Contact",
            facts -> ((SipMessage) facts.view().message())
                    .headers().items("Accept-Contact").stream()
                            .filter(item -> item.parameters().stream()
                                    .anyMatch(tag -> tag.name().regionMatches(true, 0, "+g.3gpp.", 0, 8)))
                            .map(HeaderValue::toString)
                            .toList());

    /** Of a request that the UE sends to the server's public service identity. */
    static final Table ADDRESSEE = Table.ROWS.expect("Request-URI", is(SERVER)).expect("To", is(SERVER_OR_REQUEST_URI));

    /** Of every request but REGISTER that has a table. */
    static final Table SERVICE_REQUEST = Table.ROWS
            .expect("From", is(PUBLIC_USER), INITIAL)
            .expect("Route", INITIAL_ROUTE, INITIAL)
            .expect(FIRST_HOP, Addresses.SERVER_HOST, INITIAL.and(has("Route")))
            .expect("P-Preferred-Identity", ifPresent(lists(FROM)))
            .expect("P-Access-Network-Info", hasValue())
            .expect("P-Preferred-Service", is(ICSI));

    static final Table ICSI_PREFERENCE = Table.ROWS
            .expect("Accept-Contact;+g.3gpp.icsi-ref", lists(ICSI))
            .expect(
                    PREFERENCES.aspect("require-explicit"),
                    ifPresent(each("require and explicit in each", SharedRows::insists)));

    /** The feature tags of the Contact of a call or a session. A pre-established session's needs no ICSI. */
    static final Table CALL_CONTACT = Table.ROWS
            .expect("Contact;+g.3gpp.mcptt", isPresent(), when(MCPTT))
            .expect("Contact;+g.3gpp.mcvideo", isPresent(), when(MCVIDEO))
            .expect("Contact;audio", isPresent(), when(MCPTT, MCVIDEO))
            .expect("Contact;video", isPresent(), when(MCVIDEO));

    static final Table SDS_CONTACT = Table.ROWS
            .expect("Contact;+g.3gpp.mcdata.sds", isPresent(), MCDATA_SDS)
            .expect("Contact;text", isPresent(), MCDATA_SDS);

    private static final Condition AUTHORISED = new Condition(
            "once the service is authorised",
            facts -> facts.memory().registration().authorised().contains(facts.service()));

    /** Of the request that has the service authorised. */
    static final Table KEY_UPLOAD = Table.ROWS.expect(
            BodyPart.MIKEY, when(AUTHORISATION).and(KEYED).and(AUTHORISED.negated("for the first time")));

    static final Table NO_SECOND_KEY = Table.ROWS.expect(BodyPart.MIKEY.absent(), STRICTER, AUTHORISED.and(KEYED));

    private static final Value RESOURCE_PRIORITY =
            Value.of("the IXIT's value for such a call", NOT_GIVEN, SharedRows::resourcePriority);

    static final Condition EMERGENCY = Calls.raising(Priority.EMERGENCY, "emergency");
    static final Condition IMMINENT_PERIL = Calls.raising(Priority.IMMINENT_PERIL, "imminent peril");

    static final Table PRIORITY = Table.ROWS
            .expect("Resource-Priority", is(RESOURCE_PRIORITY), EMERGENCY.or(IMMINENT_PERIL))
            .expect("Resource-Priority", isAbsent(), Calls.raising(Priority.BROADCAST, "broadcast"));

    static final Value COMMENCEMENT = new Value(
            "Auto or Manual, as the user chose",
            "",
            facts -> Optional.of(facts.intent()
                    .parameter("commencement")
                    .map(mode -> List.of(mode.equals("manual") ? "Manual" : "Auto"))
                    .orElse(List.of("Auto", "Manual"))));

    private SharedRows() {}

    /** A client that acts by itself may be rejoining a call, or asking for its conference state. */
    private static Optional<List<String>> addressees(Facts facts) {
        boolean orCall = !facts.intent().isAsked()
                && Set.of(Purpose.CALL, Purpose.CONFERENCE)
                        .contains(facts.intent().purpose());
        return Values.identity(Identity.PSI, facts)
                .map(server -> orCall
                        ? List.of(server, facts.environment().ixit().get(Identity.SESSION, facts.service()))
                        : List.of(server));
    }

    private static Optional<String> resourcePriority(Facts facts) {
        String kind = Calls.priority(facts) == Priority.EMERGENCY ? "_Emergency" : "_ImminentPeril";
        String name = "tsc_" + facts.service().title() + kind + "ResourcePriority";
        Ixit ixit = facts.environment().ixit();
        return ixit.find(name + "Value")
                .filter(value -> facts.memory().live() || ixit.given().contains(name + "Value"))
                .map(value -> ixit.get(name + "Namespace") + "." + value);
    }

    private static boolean insists(String preference) {
        HeaderValue value = HeaderValue.parse(preference);
        return value.parameter("require").isPresent()
                && value.parameter("explicit").isPresent();
    }
}
