package org.mcxbdd.rules;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Message;

class CasesTest {
    /** What went wrong in each case, and the rules that the cases broke as they meant to. */
    private record Outcome(List<String> problems, Set<Rule> broken) {}

    private static final Outcome OUTCOME = runCases();

    @Test
    void conformingMessagesGiveNoFindingHoweverMuchIsKnown() {
        List<String> problems = new ArrayList<>();
        for (Exchange exchange : Exchanges.ALL) {
            for (int index : exchange.fromUe()) {
                for (Case.Mode mode : EnumSet.complementOf(EnumSet.of(Case.Mode.TCP))) {
                    Judgement judgement =
                            exchange.judge(index, exchange.steps().get(index).message(), mode);
                    String where = exchange.title(index) + " " + mode + ": ";
                    Exchange.findings(judgement).forEach(finding -> problems.add(where + finding));
                    if (mode == Case.Mode.ASKED && judgement.table().isEmpty()) {
                        problems.add(where + judgement.whyNotJudged());
                    }
                }
            }
        }
        assertThat(String.join("\n", problems), is(""));
    }

    @Test
    void eachCaseBreaksItsRuleOrIsAcceptedAsItSays() {
        assertThat(String.join("\n", OUTCOME.problems()), is(""));
    }

    @Test
    void everyRuleHasACaseThatBreaksIt() {
        String without = Rule.all().stream()
                .filter(rule -> !OUTCOME.broken().contains(rule))
                .map(rule -> rule.id() + ": " + rule.expected() + " (" + rule.condition() + ")")
                .collect(Collectors.joining("\n"));
        assertThat(without, is(""));
    }

    private static Outcome runCases() {
        Outcome outcome = new Outcome(new ArrayList<>(), new HashSet<>());
        for (Exchange exchange : Exchanges.ALL) {
            for (int index : exchange.fromUe()) {
                for (Case edit : exchange.steps().get(index).cases()) {
                    try {
                        run(edit, exchange, index, outcome);
                    } catch (RuntimeException | AssertionError e) {
                        outcome.problems().add(exchange.title(index) + ": " + edit.line() + ": " + e);
                    }
                }
            }
        }
        return outcome;
    }

    private static void run(Case edit, Exchange exchange, int index, Outcome outcome) {
        Message edited = edit.applyTo(exchange.steps().get(index), exchange.service());
        Set<String> missing = new HashSet<>(edit.ids());
        Judgement judgement = new Judge(exchange.environment())
                .judge(
                        exchange.sight(
                                index,
                                edited,
                                edit.mode(),
                                edit.inspectionOf(exchange.steps().get(index))),
                        exchange.occasion(index, edit.mode()),
                        (rule, check) -> {
                            for (String id : edit.ids()) {
                                if (edit.breaks() && check.finding() && Case.names(id, check)) {
                                    missing.remove(id);
                                    outcome.broken().add(rule);
                                }
                            }
                        });
        List<String> findings = Exchange.findings(judgement);
        if (edit.breaks() ? !missing.isEmpty() : !findings.isEmpty()) {
            outcome.problems().add(exchange.title(index) + ": " + edit.line() + " gave " + findings);
        }
    }
}
