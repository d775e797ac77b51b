package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.NOT_WITHDRAWING;
import static org.mcxbdd.rules.Conditions.WITHDRAWING;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.AFFILIATION;
import static org.mcxbdd.rules.Purpose.ALIAS;
import static org.mcxbdd.rules.Source.ACTION;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.CLIENT_ID;
import static org.mcxbdd.rules.Values.GROUP;
import static org.mcxbdd.rules.Values.NOT_ASKED;
import static org.mcxbdd.rules.Values.TARGET_USER;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;

/** Tables 5.5.3.5.1-1 and -3: PIDF from the UE. The number of MCVideo's table is not known. */
final class PidfTable {
    private static final Element GROUPS = Element.named("pidf/affiliation/group");
    private static final Element ALIASES = Element.named("pidf/functionalAlias/functionalAliasID");

    private static final Value ALIAS_CHOSEN = new Value(
            "the alias that the user chose", NOT_ASKED, facts -> Values.chosen("alias", Identity.ALIAS_A, facts));
    private static final Value OWNER = new Value(
            TARGET_USER.text(),
            TARGET_USER.whyUnknown(),
            facts -> TARGET_USER
                    .in(facts)
                    .filter(users -> users.size() == 1)
                    .or(() -> Optional.of(Info.REQUEST_URI.text(facts.view()))
                            .filter(user -> !user.isEmpty())
                            .map(List::of)));
    private static final Value OWNERS_CLIENT =
            new Value("the client id of the user concerned", "that client id is not known", PidfTable::clientOfOwner);

    private static final Table COMMON = Table.ROWS
            .expect(Documents.followsSchema(Document.PIDF))
            .expect("pidf/entity", is(OWNER))
            .expect("pidf/tuple/id", is(OWNERS_CLIENT))
            .expect(
                    Probe.of("pidf/tuple/id").aspect("count"),
                    Expectation.of(Expectation.Due.that("one tuple at most", ids -> ids.size() < 2)
                            .matcher()))
            .expect(GROUPS.name(), lists(GROUP), when(AFFILIATION).and(NOT_WITHDRAWING))
            .expect(
                    Probe.of(GROUPS.name()).aspect("others"),
                    onlyWanted("group"),
                    when(AFFILIATION).and(ASKED))
            .expect("pidf/p-id", hasValue(), when(AFFILIATION))
            .expect(ALIASES.name(), lists(ALIAS_CHOSEN), when(ALIAS).and(NOT_WITHDRAWING))
            .expect(
                    Probe.of(ALIASES.name()).aspect("others"),
                    onlyWanted("alias"),
                    ACTION,
                    when(ALIAS).and(ASKED))
            .expect("pidf/p-id-fa", hasValue(), when(ALIAS))
            .expect(
                    GROUPS.name(),
                    isAbsent(),
                    when(AFFILIATION).and(WITHDRAWING).and(ASKED.negated("without an action")))
            .expect(Documents.hasNothingElse(Document.PIDF, "pidf/status"), when(AFFILIATION))
            .expect(
                    Documents.hasNothingElse(Document.PIDF, "pidf/status", "pidf/functionalAlias", ALIASES.name()),
                    when(ALIAS));

    static final List<Table> ALL =
            List.of(of("5.5.3.5.1-1", MCPTT), of("5.5.3.5.1", MCVIDEO), of("5.5.3.5.1-3", MCDATA));

    private PidfTable() {}

    private static Table of(String number, Service service) {
        return Table.of(number, service.title() + " PIDF", SUITE, when(service).and(when(AFFILIATION, ALIAS)))
                .reading(Table.Reach.MESSAGE, Document.PIDF)
                .with(COMMON);
    }

    /** Whether a PUBLISH that withdraws a group or an alias still lists others. */
    static boolean keepsOthers(Facts facts) {
        boolean alias = facts.intent().purpose() == Purpose.ALIAS;
        Element element = alias ? ALIASES : GROUPS;
        return facts.intent()
                .parameter(alias ? "alias" : "group")
                .filter(withdrawn -> facts.view().read(element).stream()
                        .anyMatch(entry -> !element.same(entry, withdrawn) && wasListed(entry, element, facts)))
                .isPresent();
    }

    /** A PUBLISH lists the whole wanted set, so it may repeat what was listed before, but for what the user gave up. */
    private static Expectation onlyWanted(String parameter) {
        return new Expectation("no " + parameter + " that the user does not want", (facts, element) -> {
            String chosen = facts.intent().parameter(parameter).orElse("");
            // The test suite expects the alias even in the PUBLISH that deactivates it.
            boolean mayListChosen = !facts.intent().withdraws() || (element.equals(ALIASES) && !keepsOthers(facts));
            return Expectation.Due.that(
                    (mayListChosen ? "besides " : "not ") + chosen + ", only what was listed before",
                    entries -> entries.stream()
                            .allMatch(entry ->
                                    element.same(entry, chosen) ? mayListChosen : wasListed(entry, element, facts)));
        });
    }

    private static boolean wasListed(String entry, Element element, Facts facts) {
        return facts.memory().messaging().listed().stream().anyMatch(earlier -> element.same(earlier, entry));
    }

    private static Optional<List<String>> clientOfOwner(Facts facts) {
        if (facts.intent().purpose() == Purpose.ALIAS) {
            return CLIENT_ID.in(facts);
        }
        String owner = OWNER.in(facts).map(users -> users.get(0)).orElse("");
        Predicate<Identity> isOwner = user ->
                Values.identity(user, facts).filter(id -> Uri.same(id, owner)).isPresent();
        if (isOwner.test(Identity.USER_A)) {
            return CLIENT_ID.in(facts);
        }
        return Values.identity(Identity.CLIENT_B, facts)
                .filter(id -> isOwner.test(Identity.USER_B))
                .map(List::of);
    }
}
