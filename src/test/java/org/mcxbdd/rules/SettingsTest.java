package org.mcxbdd.rules;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;

import org.junit.jupiter.api.Test;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Check;
import org.mcxbdd.security.Problem;

/** How the preamble and the security settings change what is asked. */
class SettingsTest {
    private static final Exchange AKA = Exchanges.named("AKA", Service.MCPTT);
    private static final Exchange PROTECTED = Exchanges.named("protected", Service.MCPTT);
    private static final Exchange LOG_IN = Exchanges.named("log-in", Service.MCPTT);
    private static final String BAD_SIGNATURE = "TS33.180/body/bad-signature";

    @Test
    void protectionHoldsWhenExaminedIsNotCheckedInACaptureAndIsNoRuleWhenOff() {
        Exchange clear = Exchanges.named("authorised", Service.MCPTT);

        assertThat(
                JudgeTest.outcomes(judge(PROTECTED, 0, "? Event = poc-settings"), BAD_SIGNATURE),
                contains(Check.Outcome.HELD));
        assertThat(
                JudgeTest.outcomes(judge(PROTECTED, 0, "?saved Event = poc-settings"), BAD_SIGNATURE),
                contains(Check.Outcome.NOT_CHECKED));
        assertThat(JudgeTest.outcomes(judge(clear, 0, "? Event = poc-settings"), BAD_SIGNATURE), is(empty()));
    }

    @Test
    void contentThatCouldNotBeDecryptedIsOneFindingAndNothingBehindItHolds() {
        Judgement judgement = judge(
                PROTECTED,
                0,
                "! ~ <mcpttString>a.b.c</mcpttString> => <EncryptedData xmlns=\"http://www.w3.org/2001/04/xmlenc#\"/>"
                        + " && found BODY CANNOT_DECRYPT");

        assertThat(Exchange.findings(judgement), contains("TS33.180/body/cannot-decrypt expected this, got that"));
        assertThat(JudgeTest.outcomes(judgement, "info/access-token"), contains(Check.Outcome.NOT_CHECKED));
        assertThat(JudgeTest.outcomes(judgement, BAD_SIGNATURE), is(empty()));
    }

    @Test
    void everyKindOfProblemInEverySubjectIsOneFailure() {
        for (Inspection.Subject subject : Inspection.Subject.values()) {
            for (Problem.Kind kind : Problem.Kind.values()) {
                Exchange exchange = subject == Inspection.Subject.HTTP ? LOG_IN : PROTECTED;
                String edit = "! found " + subject + " " + kind;
                assertThat(
                        edit,
                        judge(exchange, 0, edit).checks().stream()
                                .filter(Check::fails)
                                .toList(),
                        hasSize(1));
            }
        }
    }

    @Test
    void aKeyIsToleratedWhileSecurityIsOff() {
        assertThat(Exchange.findings(judge(PROTECTED.with(), 0, "? ~ 05 01 2 => 05 00 2")), is(empty()));
    }

    @Test
    void anAkaResponseIsNotCheckedWithAnotherSubscribersKey() {
        Exchange stranger = AKA.with("security.aka.k=" + "ab".repeat(16));

        assertThat(
                JudgeTest.outcomes(judge(stranger, 1, "?saved Authorization;response = 0"), "Authorization;response"),
                contains(Check.Outcome.NOT_CHECKED));
    }

    @Test
    void anUploadIsOfMcdataThoughNoStepSaysSo() {
        Exchange upload = Exchanges.named("upload", Service.MCDATA);
        int index = upload.fromUe().get(0);
        Sighting sighting = upload.sight(index, upload.steps().get(index).message(), Case.Mode.ASKED);

        assertThat(Exchange.findings(new Judge(upload.environment()).judge(sighting, Occasion.NONE)), is(empty()));
    }

    @Test
    void noCheckShowsACredential() {
        Judgement judgement = judge(LOG_IN, 2, "! Authorization = Basic c2VjcmV0");

        assertThat(judgement.checks().toString(), not(matchesPattern("(?s).*(secret|c2VjcmV0).*")));
    }

    @Test
    void aClientThatOnlyRegistersFailsForItsIdentityAloneAndIsWarnedOfTheRest() {
        Exchange plain = Exchanges.named("registered", Service.MCPTT).with("preamble=register");

        Judgement judgement = judge(plain, 0, "! no Contact;audio && To = sip:b@ims.test");

        assertThat(
                judgement.checks().stream()
                        .filter(Check::finding)
                        .map(check -> check.element() + " " + check.severity())
                        .toList(),
                contains("To ERROR", "Contact;audio WARNING"));
    }

    private static Judgement judge(Exchange exchange, int nth, String line) {
        int index = exchange.fromUe().get(nth);
        Step step = exchange.steps().get(index);
        Case edit = Case.parse(line);
        return new Judge(exchange.environment())
                .judge(
                        exchange.sight(
                                index, edit.applyTo(step, exchange.service()), edit.mode(), edit.inspectionOf(step)),
                        exchange.occasion(index, edit.mode()));
    }
}
