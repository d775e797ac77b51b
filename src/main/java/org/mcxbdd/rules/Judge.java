package org.mcxbdd.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.elements.Row;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;

/** Applies the rules to messages from the UE. It keeps no state, so threads may share one. */
public final class Judge {
    private static final int LONGEST_TEXT = 400;
    private static final Set<String> SERVICE_NEUTRAL = Set.of("ACK", "BYE", "CANCEL");

    private final Environment environment;

    public Judge(Environment environment) {
        this.environment = environment;
    }

    /**
     * Every check that applies, the occasion's rows first.
     *
     * @throws org.mcxbdd.input.InputException if a row names an element that such a message cannot have
     */
    public Judgement judge(Sighting sighting, Occasion occasion) {
        return judge(sighting, occasion, (rule, check) -> {});
    }

    Judgement judge(Sighting sighting, Occasion occasion, BiConsumer<Rule, Check> listener) {
        if (sighting.direction() == Direction.TO_UE) {
            return new Judgement(Optional.empty(), List.of(), "it was sent to the UE");
        }
        Facts facts = Facts.of(environment, sighting, occasion);
        Facts carried = facts.carried();
        Optional<String> whyNot = whyNotJudged(sighting, occasion, facts);
        Optional<String> cutShort = SyntaxTable.whyCutShort(facts.message());
        List<Check> checks = new ArrayList<>();
        for (SpecificRow row : occasion.rows()) {
            if (!row.row().isAny()) {
                checks.add(check(row, facts));
            }
        }
        Optional<String> own = Optional.empty();
        for (List<Rule> rules : Rule.byTable()) {
            Table table = rules.get(0).table();
            boolean always = table.reach() == Table.Reach.SYNTAX;
            boolean syntax = always || table.reach() == Table.Reach.PART_SYNTAX;
            Facts read = table.reach() == Table.Reach.CARRIED ? carried : facts;
            if ((always || whyNot.isEmpty()) && table.applies().holds(read)) {
                own = syntax || own.isPresent() ? own : Optional.of(StringUtils.substringBefore(table.number(), '/'));
                Optional<String> obstacle =
                        always ? Optional.empty() : cutShort.isPresent() ? cutShort : unreadable(table, read);
                for (Rule rule : rules) {
                    List<Check> found = rule.apply(read, obstacle);
                    for (int i = 0; i < found.size(); i++) {
                        listener.accept(rule, found.get(i));
                        checks.add(found.get(i));
                    }
                }
            }
        }
        checks.replaceAll(this::withWaiver);
        return new Judgement(own, checks, own.isPresent() ? null : whyNot.orElseGet(() -> noTable(facts)));
    }

    private static String noTable(Facts facts) {
        return "there is no table for " + facts.message().summary();
    }

    private static Optional<String> whyNotJudged(Sighting sighting, Occasion occasion, Facts facts) {
        if (occasion.service() == null && sighting.isBackground()) {
            return Optional.of("it is background traffic");
        }
        if (occasion.service() != null || !(sighting.message() instanceof SipMessage sip)) {
            return Optional.empty();
        }
        // These name no service themselves, so they are judged unless their transaction or dialog is known to have
        // none.
        boolean mayHaveService = (!sip.isRequest() || SERVICE_NEUTRAL.contains(sip.method()))
                && facts.memory().transaction().isEmpty()
                && facts.memory().dialog().isEmpty();
        return facts.namedService().isPresent() || mayHaveService
                ? Optional.empty()
                : Optional.of("it names no mission-critical service");
    }

    private static Optional<String> unreadable(Table table, Facts facts) {
        return table.document()
                .filter(document -> facts.view().document(document).isEmpty())
                .map(document -> "the " + document.id() + " document cannot be read");
    }

    private static Check check(SpecificRow specific, Facts facts) {
        Row row = specific.row();
        List<String> values = facts.view().read(row.element());
        return new Check(
                specific.id(),
                specific.severity(),
                row.element().name(),
                row.expected(),
                shortened(Expect.describe(values)),
                specific.source(),
                row.matcher().matches(values) ? Check.Outcome.HELD : Check.Outcome.BROKEN,
                null);
    }

    private Check withWaiver(Check check) {
        return check.finding()
                ? environment
                        .waiverOf(check.rule())
                        .map(waiver -> check.waived(waiver.reason()))
                        .orElse(check)
                : check;
    }

    /** The whole message is in the report beside its findings. */
    static String shortened(String text) {
        if (text.length() <= LONGEST_TEXT) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(LONGEST_TEXT - 1)) ? LONGEST_TEXT - 1 : LONGEST_TEXT;
        return text.substring(0, end) + "…";
    }
}
