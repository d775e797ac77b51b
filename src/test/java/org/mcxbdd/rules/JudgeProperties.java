package org.mcxbdd.rules;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.testing.Respeller;

class JudgeProperties {
    @Property(tries = 250, seed = "36579")
    void legalRespellingsNeverChangeTheFindings(@ForAll long seed) {
        Random random = new Random(seed);
        Exchange exchange = pick(Exchanges.ALL, random);
        int index = pick(exchange.fromUe(), random);
        Step step = exchange.steps().get(index);
        Optional<Case> edit = Optional.of(step.cases())
                .filter(cases -> !cases.isEmpty() && random.nextBoolean())
                .map(cases -> pick(cases, random))
                .filter(chosen -> chosen.mode() != Case.Mode.TCP);
        Message message =
                edit.map(chosen -> chosen.applyTo(step, exchange.service())).orElseGet(step::message);
        Case.Mode mode = edit.map(Case::mode).orElse(Case.Mode.ASKED);

        assertThat(
                exchange.title(index) + " " + edit.map(Case::line).orElse(""),
                broken(exchange.judge(index, respelt(message, seed), mode)),
                is(broken(exchange.judge(index, message, mode))));
    }

    @Property(tries = 40, seed = "36579")
    void aWholeExchangeInOtherSpellingsGivesNoFinding(@ForAll long seed) {
        Random random = new Random(seed);
        Exchange exchange = pick(Exchanges.ALL, random);
        Conversation conversation = new Conversation(exchange.environment());
        for (int index = 0; index < exchange.steps().size(); index++) {
            Step step = exchange.steps().get(index);
            Sighting sighting = conversation.observe(
                    respelt(step.message(), random.nextLong()),
                    step.direction(),
                    Exchange.hop(step.message(), step.direction(), Transport.UDP),
                    step.inspection());

            Judgement judgement =
                    new Judge(exchange.environment()).judge(sighting, exchange.occasion(index, Case.Mode.ASKED));

            assertThat(exchange.title(index), Exchange.findings(judgement), is(empty()));
        }
    }

    @Property(tries = 150, seed = "36579")
    void damagedMessagesAreAlwaysGivenAJudgement(@ForAll long seed) {
        Random random = new Random(seed);
        Exchange exchange = pick(Exchanges.ALL, random);
        Case.Mode mode = pick(List.of(Case.Mode.ASKED, Case.Mode.UNASKED, Case.Mode.SAVED), random);
        Conversation conversation = exchange.upTo(0, mode);
        for (int index = 0; index < exchange.steps().size(); index++) {
            Step step = exchange.steps().get(index);
            Sighting sighting =
                    conversation.observe(damaged(step.message(), random), step.direction(), null, step.inspection());

            Judgement judgement = new Judge(exchange.environment()).judge(sighting, exchange.occasion(index, mode));

            assertThat(judgement.table().isPresent(), is(judgement.whyNotJudged() == null));
        }
    }

    /** A few bytes changed, or a run of them cut out. */
    private static Message damaged(Message message, Random random) {
        byte[] bytes = message.bytes().toArray();
        for (int n = random.nextInt(4); n > 0; n--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : " :;=<\"\n0".charAt(random.nextInt(8)));
        }
        int from = random.nextInt(bytes.length);
        int to = Math.min(bytes.length, from + (random.nextInt(3) == 0 ? random.nextInt(60) : 0));
        Bytes changed = Bytes.of(bytes, 0, from).plus(Bytes.of(bytes, to, bytes.length));
        if (message instanceof SipMessage) {
            return SipMessage.parse(changed);
        }
        if (message instanceof HttpMessage) {
            return HttpMessage.parse(changed);
        }
        return message instanceof MsrpMessage ? MsrpMessage.parse(changed) : ControlMessage.decode(changed);
    }

    private static Message respelt(Message message, long seed) {
        return message instanceof SipMessage sip ? Respeller.respell(sip, seed) : message;
    }

    private static List<String> broken(Judgement judgement) {
        return judgement.checks().stream()
                .filter(Check::finding)
                .map(check -> check.rule() + " " + check.severity())
                .distinct()
                .toList();
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
