package org.mcxbdd.rules;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.Message;
import org.mcxbdd.elements.Row;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Transport;

class JudgeTest {
    private static final Exchange ALIAS = Exchanges.named("functional alias", Service.MCPTT);
    private static final Exchange AFFILIATION = Exchanges.named("affiliation", Service.MCPTT);
    private static final Exchange SESSION = Exchanges.named("SDS session", Service.MCDATA);
    private static final Exchange CALL = Exchanges.named("group call", Service.MCPTT);

    @Test
    void aFindingNamesItsRuleElementValuesAndSource() {
        List<Check> findings = findings(judge(ALIAS, 0, "Expires = 3600"));

        assertThat(
                findings,
                contains(new Check(
                        "5.5.2.14-1/Expires",
                        Check.Severity.ERROR,
                        "Expires",
                        "4294967295",
                        "3600",
                        "Table 5.5.2.14-1, test suite",
                        Check.Outcome.BROKEN,
                        null)));
    }

    @Test
    void everyFindingIsGivenAndNotOnlyTheFirst() {
        assertThat(
                failed(judge(ALIAS, 0, "Expires = 3600 && no Accept && no info/request-type")),
                contains("5.5.2.14-1/Expires", "5.5.2.14-1/Accept", "5.5.3.2.1-1/info/request-type"));
    }

    @Test
    void aFeaturesRowReplacesTheDefaultRuleOnItsElement() {
        assertThat(failed(judge(ALIAS, 0, "Expires = 3600", "Expires | 3600")), is(empty()));
        assertThat(failed(judge(ALIAS, 0, "Expires = 60", "Expires | 3600")), contains("own/Expires"));
    }

    @Test
    void anyLiftsTheDefaultRuleAndTheOneThatAllOthersAreAbsent() {
        assertThat(failed(judge(ALIAS, 0, "no info/request-type", "info/request-type | any")), is(empty()));
        assertThat(failed(judge(ALIAS, 0, "info/mc-org = here", "info/mc-org | any")), is(empty()));
        assertThat(failed(judge(ALIAS, 0, "info/mc-org = here", "info/mc-org | here")), is(empty()));
    }

    @Test
    void aRowOnAnElementDoesNotExcuseItsPlaceInTheDocument() {
        String late = "~ </mcptt-Params> => <session-type>chat</session-type></mcptt-Params>";

        assertThat(failed(judge(ALIAS, 0, late, "info/session-type | chat")), contains("5.5.3.2.1-1/info/schema"));
    }

    @Test
    void aRowThatRulesOutTheBodyLiftsTheRulesThatAskForItsParts() {
        assertThat(failed(judge(ALIAS, 1, "no body", "body | not present")), is(empty()));
        assertThat(failed(judge(ALIAS, 1, "no pidf", "body | application/vnd.3gpp.mcptt-info+xml")), is(empty()));
    }

    @Test
    void aRowThatAsksForOnePartLeavesTheOthersDue() {
        assertThat(
                failed(judge(ALIAS, 1, "no pidf", "body | contains application/vnd.3gpp.mcptt-info+xml")),
                contains("5.5.2.11-1/pidf"));
    }

    @Test
    void theAnswerToAReInviteWithoutSdpFailsTheProceduresRowsIfItMakesAnOffer() {
        String[] rows = {"Content-Type | not present", "body | not present"};

        assertThat(failed(judge(SESSION, 2, "no Subject", rows)), is(empty()));
        assertThat(failed(judge(SESSION, 2, "sdp/s = -", rows)), hasItems("own/Content-Type", "own/body"));
    }

    @Test
    void aRowCannotHoldBecauseItsDocumentIsUnreadable() {
        assertThat(
                failed(judge(ALIAS, 0, "~ </mcpttinfo> =>", "info/mc-org | not present")),
                contains("own/info/mc-org", "RFC7303/syntax"));
    }

    @Test
    void theRulesOfAnUnreadableDocumentAreNotCheckedAndNeverHeld() {
        Judgement judgement = judge(ALIAS, 0, "~ xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\" =>");

        assertThat(failed(judgement), contains("5.5.3.2.1-1/info/schema"));
        assertThat(outcomes(judgement, "info/others"), contains(Check.Outcome.NOT_CHECKED));
        assertThat(outcomes(judgement, "info/request-uri"), contains(Check.Outcome.NOT_CHECKED));
    }

    @Test
    void aMessagePastALimitHasThatOneFinding() {
        String flood = "~ Event: => " + "X-Filler: 1\\n".repeat(Limits.HEADERS) + "Event:";

        assertThat(failed(judge(ALIAS, 0, flood)), contains("limits/size"));
    }

    @Test
    void anSdpPastItsLimitIsAFinding() {
        String lines = "a=x\\n".repeat(Limits.SDP_LINES);

        assertThat(failed(judge(CALL, 0, "~ a=ptime => " + lines + "a=ptime")), hasItem("limits/size"));
    }

    @Test
    void theUsersActionDecidesWhatIsDue() {
        int join = AFFILIATION.fromUe().get(2);
        Message aliasPublish = ALIAS.steps().get(ALIAS.fromUe().get(1)).message();

        assertThat(failed(AFFILIATION.judge(join, aliasPublish, Case.Mode.UNASKED)), is(empty()));
        assertThat(
                failed(AFFILIATION.judge(join, aliasPublish, Case.Mode.ASKED)),
                hasItems("5.5.3.5.1-1/pidf/affiliation/group", "5.5.3.5.1-1/pidf/p-id"));
    }

    @Test
    void theFormOfAnMcvideoAliasBodyGivesWarningsButItsHeadersAndTheAliasErrors() {
        Exchange video = Exchanges.named("functional alias", Service.MCVIDEO);

        assertThat(findings(judge(video, 1, "no pidf/p-id-fa")), hasSize(1));
        assertThat(failed(judge(video, 1, "no pidf/p-id-fa")), is(empty()));
        assertThat(failed(judge(video, 1, "no pidf")), contains("5.5.2/body/alias"));
        assertThat(failed(judge(video, 0, "no info/request-type && no Accept")), contains("5.5.2.14-1/Accept"));
    }

    @Test
    void whereTheSuiteIsStricterThanTheStandardsAFindingIsAWarning() {
        Judgement judgement = judge(
                CALL,
                0,
                "no Supported && no Session-Expires && no sdp/control/fmtp;mc_granted && no sdp/control/fmtp;mc_priority");

        assertThat(findings(judgement), hasSize(4));
        assertThat(failed(judgement), is(empty()));
    }

    @Test
    void aWaivedFindingStaysWithItsReasonAndDoesNotFail() {
        Exchange waived = ALIAS.with("waivers=[{rule: '5.5.2.14-1/Acc*', reason: Fixed in 4.3}]");
        Judgement judgement = judge(waived, 0, "no Accept && Expires = 1");

        assertThat(failed(judgement), contains("5.5.2.14-1/Expires"));
        assertThat(findings(judgement).get(1).waiver(), is("Fixed in 4.3"));
    }

    @Test
    void withoutAPreambleTheRulesThatNeedOneAreNotChecked() {
        Environment bare = Environments.defaults(List.of());
        int index = ALIAS.fromUe().get(1);
        Message publish = ALIAS.steps().get(index).message();
        Sighting sighting = new Conversation(bare)
                .observe(publish, Direction.FROM_UE, Exchange.hop(publish, Direction.FROM_UE, Transport.UDP));

        Judgement judgement = new Judge(bare).judge(sighting, ALIAS.occasion(index, Case.Mode.ASKED));

        assertThat(
                judgement.checks().stream()
                        .filter(check -> check.outcome() != Check.Outcome.HELD)
                        .map(check -> check.outcome() + " " + check.element())
                        .toList(),
                contains("NOT_CHECKED From", "NOT_CHECKED Route", "NOT_CHECKED pidf/tuple/id"));
    }

    @Test
    void aSavedMessagesIdentitiesAreComparedOnlyWhenTheyAreGiven() {
        int join = AFFILIATION.fromUe().get(2);
        Message publish = AFFILIATION.steps().get(join).message();
        Exchange given =
                AFFILIATION.with("px_MCPTT_ID_User_A=sip:other@lab.test", "px_MCPTT_Group_A_ID=sip:g@lab.test");

        assertThat(
                outcomes(AFFILIATION.judge(join, publish, Case.Mode.ALONE), "info/request-uri"),
                contains(Check.Outcome.NOT_CHECKED));
        assertThat(
                failed(given.judge(join, publish, Case.Mode.ALONE)),
                contains("5.5.3.2.1-1/info/request-uri", "5.5.3.5.1-1/pidf/affiliation/group"));
    }

    @Test
    void encryptedContentIsNotCheckedInACaptureButFailsARunThatHasNoKeys() {
        int index = ALIAS.fromUe().get(0);
        Message encrypted = edited(
                ALIAS,
                index,
                "~ <mcpttURI>sip:mcptt-userA-id@mcptt-op.gov</mcpttURI> => <EncryptedData xmlns=\"http://www.w3.org/2001/04/xmlenc#\"/>");

        assertThat(
                outcomes(ALIAS.judge(index, encrypted, Case.Mode.SAVED), "info/request-uri"),
                contains(Check.Outcome.NOT_CHECKED));
        assertThat(failed(ALIAS.judge(index, encrypted, Case.Mode.ASKED)), contains("5.5.3.2.1-1/info/request-uri"));
    }

    @Test
    void aSavedRequestOfNoServiceHasOnlyItsSipSyntaxChecked() {
        Message invite = Step.encode("INVITE sip:b@x SIP/2.0\nCSeq: one\nContent-Type: application/sdp\n\nm =video");

        Judgement judgement = ALIAS.judge(0, invite, Case.Mode.ALONE);

        assertThat(judgement.whyNotJudged(), is("it names no mission-critical service"));
        assertThat(failed(judgement), contains("RFC3261/syntax"));
    }

    @Test
    void aSavedResponseWithoutAToTagFailsThoughItsRequestIsNotThere() {
        int index = AFFILIATION.fromUe().get(1);

        assertThat(
                failed(AFFILIATION.judge(index, edited(AFFILIATION, index, "no To;tag"), Case.Mode.ALONE)),
                contains("RFC3261/response/To;tag"));
    }

    @Test
    void aLongValueIsCutShort() {
        assertThat(
                findings(judge(ALIAS, 0, "Event = " + "x".repeat(5000)))
                        .get(0)
                        .actual()
                        .length(),
                lessThan(500));
    }

    /** Judges an edit of the exchange's nth message from the UE, under rows of the form {@code element | value}. */
    private static Judgement judge(Exchange exchange, int nth, String edits, String... rows) {
        int index = exchange.fromUe().get(nth);
        List<SpecificRow> specific = Stream.of(rows)
                .map(row -> row.split(" \\| ", 2))
                .map(cells -> Row.parse(cells[0], cells[1], name -> Optional.empty()))
                .map(row -> new SpecificRow("own", "Table own", row, Check.Severity.ERROR))
                .toList();
        return new Judge(exchange.environment())
                .judge(
                        exchange.sight(index, edited(exchange, index, edits), Case.Mode.ASKED),
                        new Occasion(
                                exchange.service(), exchange.steps().get(index).action(), specific));
    }

    private static Message edited(Exchange exchange, int index, String edits) {
        return Case.parse("! " + edits).applyTo(exchange.steps().get(index), exchange.service());
    }

    private static List<Check> findings(Judgement judgement) {
        return judgement.checks().stream().filter(Check::finding).toList();
    }

    private static List<String> failed(Judgement judgement) {
        return judgement.checks().stream().filter(Check::fails).map(Check::rule).toList();
    }

    static List<Check.Outcome> outcomes(Judgement judgement, String id) {
        return judgement.checks().stream()
                .filter(check -> Case.names(id, check))
                .map(Check::outcome)
                .toList();
    }
}
