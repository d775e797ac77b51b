package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.MCDATA_SDS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;

/** The identities and the other values that several tables compare with. */
final class Values {
    static final String NEVER_EXPIRES = "4294967295";
    static final String NOT_ASKED = "no action of the user says which";
    static final String NOT_GIVEN = "the environment does not give it";

    static final Value USER_A = Value.of("the user's id", NOT_GIVEN, facts -> identity(Identity.USER_A, facts));
    static final Value GROUP = new Value("the group that the user chose", NOT_ASKED, Values::group);
    static final Value PEER = new Value("the user who was chosen", NOT_ASKED, Values::peer);

    /** The user whose affiliation or alias it is. */
    static final Value TARGET_USER = new Value("the user concerned", NOT_GIVEN, Values::targetUser);

    static final Value CLIENT_ID = Value.of(
            "the client id of the service authorisation",
            "no service authorisation was seen",
            facts -> Optional.ofNullable(
                    facts.memory().registration().clientIds().get(facts.service())));

    static final Value ICSI = new Value("the ICSI of the service", "", facts -> Optional.of(icsis(facts)));
    static final Value REQUEST_URI =
            Value.known("the Request-URI", facts -> facts.sip().requestUri());
    static final Value FROM =
            Value.of("the URI in From", "there is no From", facts -> facts.sip().uriOf("From"));

    private Values() {}

    /** In a capture, an identity is known only if the environment gives it. */
    static Optional<String> identity(Identity identity, Facts facts) {
        return facts.memory().live()
                ? facts.environment().ixit().find(identity, facts.service())
                : given(identity, facts);
    }

    static Optional<String> given(Identity identity, Facts facts) {
        Ixit ixit = facts.environment().ixit();
        if (ixit.given().isEmpty()) {
            return Optional.empty();
        }
        String name = identity.ixitName(facts.service());
        return ixit.given().contains(name) ? ixit.find(name) : Optional.empty();
    }

    /** The action's parameter. Without one, any identity of that sort, if the environment gives the first of them. */
    static Optional<List<String>> chosen(String parameter, Identity first, Facts facts) {
        return facts.intent()
                .parameter(parameter)
                .map(List::of)
                .or(() -> given(first, facts).map(any -> ofOneSort(first, facts)));
    }

    /** Such as the ids of groups A, B and T. */
    private static List<String> ofOneSort(Identity first, Facts facts) {
        String name = first.ixitName(facts.service());
        Ixit ixit = facts.environment().ixit();
        return Stream.of("A", "B", "C", "T")
                .flatMap(letter -> ixit.find(name.replaceFirst("_[AB](_ID)?$", "_" + letter + "$1")).stream())
                .toList();
    }

    private static Optional<List<String>> group(Facts facts) {
        return Calls.changed(facts)
                .map(Topic::target)
                .filter(target -> !target.isEmpty())
                .map(List::of)
                .or(() -> chosen("group", Identity.GROUP_A, facts));
    }

    private static Optional<List<String>> peer(Facts facts) {
        return chosen("user", Identity.USER_B, facts);
    }

    private static Optional<List<String>> targetUser(Facts facts) {
        Intent intent = facts.intent();
        Optional<String> own = identity(Identity.USER_A, facts);
        if (intent.isAsked() || intent.purpose() == Purpose.ALIAS) {
            return intent.parameter("user").or(() -> own).map(List::of);
        }
        return own.map(any -> ofOneSort(Identity.USER_A, facts));
    }

    private static List<String> icsis(Facts facts) {
        String base = facts.service().icsi();
        if (Documents.areSubscribedToBy(facts.message())) {
            return List.of(Service.MCPTT.icsi());
        }
        if (MCDATA_SDS.holds(facts)) {
            return List.of(base + ".sds");
        }
        if (facts.intent().purpose() == Purpose.FD) {
            return List.of(base + ".fd");
        }
        return facts.service() == Service.MCDATA && facts.intent().purpose() == Purpose.OTHER
                ? List.of(base, base + ".sds", base + ".fd", base + ".ipconn")
                : List.of(base);
    }
}
