package org.mcxbdd.rules;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;

class ConversationTest {
    private static final Exchange AFFILIATION = Exchanges.named("affiliation", Service.MCPTT);
    private static final Exchange CALL = Exchanges.named("group call", Service.MCPTT);
    private static final int REGISTER = 0;
    private static final int SUBSCRIBE = AFFILIATION.fromUe().get(0);
    private static final int JOIN = AFFILIATION.fromUe().get(2);
    private static final int UNSUBSCRIBE = AFFILIATION.steps().size() - 1;

    @Test
    void noMessageThatAStepExpectsIsBackground() {
        for (Exchange exchange : Exchanges.ALL) {
            for (int index : exchange.fromUe()) {
                Sighting sighting =
                        exchange.sight(index, exchange.steps().get(index).message(), Case.Mode.ASKED);
                assertThat(exchange.title(index), sighting.isBackground(), is(false));
                assertThat(
                        exchange.title(index), sighting.service().orElse(exchange.service()), is(exchange.service()));
            }
        }
    }

    @Test
    void refreshesOptionsAndTheRegEventAreBackground() {
        assertThat(isBackground(REGISTER, "CSeq/number = 2"), is(true));
        assertThat(isBackground(REGISTER, "~ REGISTER => OPTIONS"), is(true));
        assertThat(isBackground(SUBSCRIBE, "Event = reg"), is(true));
        assertThat(isBackground(UNSUBSCRIBE, "Expires = 600"), is(true));
        assertThat(isBackground(JOIN, "no body && SIP-If-Match = 1"), is(true));
    }

    @Test
    void whatOnlyResemblesARefreshIsNot() {
        assertThat(isBackground(REGISTER, "Contact;expires = 0"), is(false));
        assertThat(isBackground(REGISTER, "To = sip:b@ims.test"), is(false));
        assertThat(isBackground(UNSUBSCRIBE, "Expires = 600 && Call-ID = unknown"), is(false));
        assertThat(isBackground(JOIN, "SIP-If-Match = 1"), is(false));
    }

    @Test
    void aLaterRegisterThatBringsTheAuthorisationIsNotARefresh() {
        Message authorising = edited(AFFILIATION, REGISTER, "info/access-token = t");

        assertThat(AFFILIATION.sight(2, authorising, Case.Mode.ASKED).isBackground(), is(false));
        assertThat(AFFILIATION.sight(SUBSCRIBE, authorising, Case.Mode.ASKED).isBackground(), is(true));
    }

    @Test
    void onlyTheOneNotifyThatFollowsARefreshIsBackgroundAndSoIsItsAnswer() {
        Conversation conversation = AFFILIATION.upTo(UNSUBSCRIBE, Case.Mode.ASKED);
        Message refresh = edited(AFFILIATION, UNSUBSCRIBE, "Expires = 600");
        conversation.observe(refresh, Direction.FROM_UE, null);
        conversation.observe(ok(refresh), Direction.TO_UE, null);
        List<Boolean> answers = new ArrayList<>();

        for (int sequence = 2; sequence <= 3; sequence++) {
            Message notify = edited(
                    AFFILIATION, SUBSCRIBE + 2, "CSeq/number = " + sequence + " && Via;branch = z9hG4bK" + sequence);
            conversation.observe(notify, Direction.TO_UE, null);
            answers.add(
                    conversation.observe(ok(notify), Direction.FROM_UE, null).isBackground());
        }

        assertThat(answers, contains(true, false));
    }

    @Test
    void aLocationReportIsBackgroundButAnAlertThatLostItsFlagIsNot() {
        Exchange alert = Exchanges.named("alert", Service.MCPTT);
        int index = alert.fromUe().get(0);

        assertThat(
                alert.sight(index, edited(alert, index, "no info"), Case.Mode.ASKED)
                        .isBackground(),
                is(true));
        assertThat(
                alert.sight(index, edited(alert, index, "no info/alert-ind"), Case.Mode.ASKED)
                        .isBackground(),
                is(false));
    }

    @Test
    void aSightingIsNotChangedByWhatComesLater() {
        Conversation conversation = AFFILIATION.upTo(UNSUBSCRIBE, Case.Mode.ASKED);
        Sighting first =
                conversation.observe(AFFILIATION.steps().get(UNSUBSCRIBE).message(), Direction.FROM_UE, null);

        conversation.observe(edited(AFFILIATION, UNSUBSCRIBE, "CSeq/number = 9"), Direction.FROM_UE, null);

        assertThat(findings(AFFILIATION, first, Case.Mode.UNASKED), is(empty()));
    }

    @Test
    void aDialogThatHasEndedTakesNoMoreRequests() {
        Exchange incoming = Exchanges.named("incoming call", Service.MCPTT);
        int index = incoming.steps().size() - 1;
        Conversation conversation = incoming.upTo(index + 1, Case.Mode.ASKED);
        conversation.observe(ok(incoming.steps().get(index).message()), Direction.TO_UE, null);

        Sighting again = conversation.observe(edited(incoming, index, "CSeq/number = 78"), Direction.FROM_UE, null);

        assertThat(findings(incoming, again, Case.Mode.UNASKED), contains(startsWith("RFC3261/dialog/Call-ID")));
    }

    @Test
    void dialogsThatShareACallIdAreToldApartByTheirTags() {
        Conversation conversation = AFFILIATION.upTo(UNSUBSCRIBE, Case.Mode.ASKED);
        Message second =
                edited(AFFILIATION, SUBSCRIBE, "From;tag = two && CSeq/number = 50 && Via;branch = z9hG4bK-two");
        conversation.observe(second, Direction.FROM_UE, null);
        conversation.observe(ok(second), Direction.TO_UE, null);

        Sighting sighting =
                conversation.observe(AFFILIATION.steps().get(UNSUBSCRIBE).message(), Direction.FROM_UE, null);

        assertThat(findings(AFFILIATION, sighting, Case.Mode.UNASKED), is(empty()));
    }

    @Test
    void twoUsersAtOneAddressOfACaptureDoNotAnswerForEachOthersCalls() {
        int floorRequest = CALL.fromUe().get(2);
        Message normal = edited(CALL, floorRequest, "control/floor-indicator = 0x8400");
        Message another = edited(CALL, REGISTER, "From = sip:b@ims.test");
        Hop hop = Exchange.hop(normal, Direction.FROM_UE, Transport.UDP);
        Conversation conversation = CALL.upTo(floorRequest, Case.Mode.SAVED);
        assertThat(findings(CALL, conversation.observe(normal, Direction.FROM_UE, hop), Case.Mode.SAVED), hasSize(1));

        conversation.observe(another, Direction.FROM_UE, Exchange.hop(another, Direction.FROM_UE, Transport.UDP));

        assertThat(findings(CALL, conversation.observe(normal, Direction.FROM_UE, hop), Case.Mode.SAVED), is(empty()));
    }

    @Test
    void inACaptureMediaFromAPortThatNoSdpNamedBelongToNoCall() {
        int floorRequest = CALL.fromUe().get(2);
        Message normal = edited(CALL, floorRequest, "control/floor-indicator = 0x8400");
        Hop usual = Exchange.hop(normal, Direction.FROM_UE, Transport.UDP);
        Hop hop = new Hop(Direction.FROM_UE, Transport.UDP, new Hop.Endpoint("127.0.0.2", 4104), usual.destination());

        Sighting sighting = CALL.upTo(floorRequest, Case.Mode.SAVED).observe(normal, Direction.FROM_UE, hop);

        assertThat(findings(CALL, sighting, Case.Mode.SAVED), is(empty()));
    }

    @Test
    void whatWasLongUnusedIsForgottenSoThatMemoryStaysBounded() {
        Conversation conversation = AFFILIATION.upTo(SUBSCRIBE + 3, Case.Mode.SAVED);
        Message answer = AFFILIATION.steps().get(SUBSCRIBE + 3).message();
        assertThat(
                conversation
                        .observe(answer, Direction.FROM_UE, null)
                        .memory()
                        .transaction()
                        .isPresent(),
                is(true));

        for (int n = 0; n < 40; n++) {
            String text = "MESSAGE sip:a@x SIP/2.0\nCall-ID: " + n + "\nCSeq: 1 MESSAGE\nContent-Type: text/plain\n\n";
            conversation.observe(Step.encode(text + "x".repeat(200_000)), Direction.TO_UE, null);
        }

        assertThat(
                conversation
                        .observe(answer, Direction.FROM_UE, null)
                        .memory()
                        .transaction()
                        .isPresent(),
                is(false));
    }

    private static boolean isBackground(int index, String edits) {
        return AFFILIATION
                .sight(UNSUBSCRIBE, edited(AFFILIATION, index, edits), Case.Mode.ASKED)
                .isBackground();
    }

    private static Message edited(Exchange exchange, int index, String edits) {
        return Case.parse("! " + edits).applyTo(exchange.steps().get(index), exchange.service());
    }

    private static SipMessage ok(Message request) {
        SipMessage sip = (SipMessage) request;
        Headers headers = sip.tag("To").isPresent()
                ? sip.headers()
                : sip.headers().with("To", sip.headers().first("To").orElseThrow() + ";tag=new");
        return SipMessage.of(new StartLine.StatusLine(200, "OK"), headers.without("Contact"), Body.NONE);
    }

    private static List<String> findings(Exchange exchange, Sighting sighting, Case.Mode mode) {
        return Exchange.findings(new Judge(exchange.environment()).judge(sighting, exchange.occasion(0, mode)));
    }
}
