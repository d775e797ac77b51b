package org.mcxbdd.rules;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.mcxbdd.journal.Check;
import org.mcxbdd.testing.Mcx;

class RuleListTest {
    @Test
    void thePageInTheManualIsWhatTheCommandPrints() throws IOException {
        assertThat(
                "Run: mcx-bdd rules --markdown > docs/rules.md",
                Files.readString(Path.of("docs/rules.md"))
                        .equals(Mcx.run("rules", "--markdown").text()),
                is(true));
    }

    @Test
    void theReadmeGivesTheCount() throws IOException {
        assertThat(
                Files.readString(Path.of("README.md")),
                containsString(" " + Rule.all().size() + " rules"));
    }

    @Test
    void theCommandListsEachRuleWithItsSeverityConditionAndSource() {
        Mcx listing = Mcx.run("rules", "5.5.2.11-1/Acc*");

        assertThat(listing.code(), is(0));
        assertThat(listing.text(), is("""
                PUBLISH (Table 5.5.2.11-1)
                  5.5.2.11-1/Accept  error    contains application/pidf+xml  |  affiliation, functional alias  |  Table 5.5.2.11-1, test suite

                1 rule under 1 id.
                """));
    }

    @Test
    void aMisspeltIdGetsTheNearestOne() {
        Mcx listing = Mcx.run("rules", "5.5.2.11-1/Acept");

        assertThat(listing.code(), is(2));
        assertThat(listing.text(), containsString("5.5.2.11-1/Accept"));
    }

    @Test
    void anIdStartsWithItsTableOrItsRfc() {
        assertThat(Rule.ids(), everyItem(matchesPattern("(5\\.\\d[\\w.-]*|RFC\\d{4}|TS33\\.180|limits)/\\S+")));
    }

    @Test
    void aRuleIsAnErrorOnlyIfItsSourceIsSure() {
        for (Rule rule : Rule.all()) {
            boolean unsure = rule.source().matches(".*(stricter|implementation|analogy|not confirmed|unchecked).*");
            assertThat(rule.id(), rule.severity(), is(unsure ? Check.Severity.WARNING : Check.Severity.ERROR));
        }
    }
}
