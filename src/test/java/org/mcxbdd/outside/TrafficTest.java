package org.mcxbdd.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.outside.Meeting.UNREGISTERED;
import static org.mcxbdd.outside.Outcomes.assertClean;
import static org.mcxbdd.outside.Outcomes.assertFails;
import static org.mcxbdd.outside.Outcomes.assertKept;
import static org.mcxbdd.outside.Outcomes.assertSays;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.testing.RawSip;
import org.mcxbdd.testing.UeMessages;

/** What else a client sends: some of it decides nothing, and some of it fails. */
class TrafficTest {
    @SideBySide
    @Test
    void silenceAndARefusalAreTwoFailuresOfTheSameStep() throws Exception {
        try (Meeting silent = new Meeting(UDP, UNREGISTERED, "timers.message=200ms").begin("5.3.33-mcptt");
                Meeting refusing = new Meeting(UDP, UNREGISTERED).begin("5.3.33-mcptt")) {
            refusing.ue.send(refusing.ue.request("MESSAGE").response("415 Unsupported Media Type"));

            assertSays(assertFails(silent.record(), "3", "procedure/missing"), "step 3", "got nothing");
            assertSays(assertFails(refusing.record(), "3", "procedure/status"), "step 3", "got 415");
        }
    }

    @SideBySide
    @Test
    void aTimeoutSaysWhatCameAndWhatWasClosest() throws Exception {
        try (Meeting meeting = new Meeting(UDP, UNREGISTERED, "timers.message=200ms").holding("subscribe-alias")) {
            meeting.begin("5.3.36-mcptt").after("switch-on", "subscribe-alias");

            meeting.ue.send(meeting.write.affiliate());
            meeting.ue.send(meeting.write.toServer("SUBSCRIBES", "mcptt"));
            meeting.ue.exchange(meeting.write.toServer("OPTIONS", "mcptt"), 200);
            meeting.finishAction();

            ScenarioRecord record = assertFails(meeting.record(), "3", "procedure/missing");
            assertSays(record, "got PUBLISH", "The closest was: SUBSCRIBES sip:mcptt-server-A", "1 x OPTIONS");
        }
    }

    @SideBySide
    @ParameterizedTest
    @EnumSource(names = {"UDP", "TCP"})
    void theRegEventOptionsAndRefreshesAreAnsweredAndDecideNothing(Transport transport) throws Exception {
        try (Meeting meeting = new Meeting(transport).begin("5.3.36-mcptt").after("switch-on")) {
            UeMessages write = meeting.write;
            RawSip register = write.register("mcptt");
            meeting.ue.exchange(register, 200);
            String entityTag =
                    meeting.ue.exchange(write.authorise("mcptt"), 200).header("SIP-ETag");
            meeting.after("subscribe-alias");

            RawSip regEvent = write.request("SUBSCRIBE", UeMessages.PUBLIC_ID)
                    .plus("Event: reg", "Expires: 600000", "Contact: <" + write.contactUri() + ">");
            meeting.ue.exchange(regEvent, 200);
            assertEquals("application/reginfo+xml", meeting.ue.accept("NOTIFY").header("Content-Type"));
            RawSip subscribed = meeting.ue.exchange(write.subscribeAlias(), 200);
            RawSip notify = meeting.ue.request("NOTIFY");
            List<RawSip> others = List.of(
                    write.request("OPTIONS", "sip:" + UeMessages.DOMAIN),
                    write.again(register),
                    write.toServer("PUBLISH", "mcptt")
                            .plus("Event: poc-settings", "Expires: 4294967295", "SIP-If-Match: " + entityTag),
                    refresh(write, subscribed, 2));
            for (RawSip request : others) {
                meeting.ue.exchange(request, 200);
            }
            // The answer to the refresh's NOTIFY overtakes the one that step 6 waits for.
            meeting.ue.accept("NOTIFY");
            meeting.ue.send(notify.response("200 OK"));

            ScenarioRecord record = assertClean(meeting.record());
            Stream.concat(Stream.of(regEvent), others.stream())
                    .forEach(request -> assertEquals(
                            Entry.Role.BACKGROUND, assertKept(record, request).role()));
            assertEquals(
                    Entry.Role.PROCEDURE,
                    assertKept(record, notify.response("200 OK")).role());
        }
    }

    private static RawSip refresh(UeMessages write, RawSip subscribed, int sequence) {
        return write.inDialog("SUBSCRIBE", sequence, subscribed)
                .plus("Event: presence", "Expires: 4294967295", "Contact: <" + write.contactUri() + ">");
    }

    @SideBySide
    @Test
    void theAnswerToAnotherNotifyDoesNotPassForTheOneThatIsDue() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(TCP)) {
            RawSip subscribed = meeting.ue.exchange(meeting.write.subscribeAlias(), 200);
            RawSip due = meeting.ue.request("NOTIFY");

            meeting.subscribe(refresh(meeting.write, subscribed, 2));
            meeting.ue.send(due.response("481 No Such Subscription"));
            meeting.ue.accept("NOTIFY");

            assertFails(meeting.record(), "6", "procedure/status");
        }
    }

    @SideBySide
    @Test
    void aRequestMayOvertakeTheAnswerToANotify() throws Exception {
        try (Meeting meeting = new Meeting(UDP, UNREGISTERED, Meeting.BY_ITSELF).begin("5.3.34-mcptt-joining")) {
            meeting.ue.exchange(meeting.write.subscribeAffiliation(), 200);
            RawSip first = meeting.ue.request("NOTIFY");

            meeting.ue.send(meeting.write.affiliate());
            meeting.ue.send(first.response("200 OK"));
            meeting.ue.accept("NOTIFY");
            meeting.ue.accept("NOTIFY");

            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void aRetransmittedRequestIsAnsweredAgainAndIsNoStray() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP)) {
            RawSip subscribe = meeting.write.subscribeAlias();
            meeting.ue.exchange(subscribe, 200);

            meeting.ue.send(subscribe);
            meeting.ue.accept("NOTIFY");

            List<String> repeated = Outcomes.packets(assertClean(meeting.record()))
                    .filter(packet -> packet.role() == Entry.Role.RETRANSMISSION)
                    .map(packet -> packet.bytes().latin1().substring(0, 9))
                    .toList();
            assertTrue(repeated.containsAll(List.of("SUBSCRIBE", "SIP/2.0 2")), repeated.toString());
        }
    }

    /** Such a client reads 4294967295 as a time in the past, and refreshes as soon as each answer has come. */
    @SideBySide
    @Test
    void aStormOfRefreshesEndsWithTheScenario() throws Exception {
        try (Meeting meeting = Meeting.awaitingSubscribe(UDP, "timers.scale=0.25")) {
            RawSip subscribed = meeting.ue.exchange(meeting.write.subscribeAlias(), 200);
            RawSip notify = meeting.ue.request("NOTIFY");
            int sequence = 2;
            while (sequence < 152) {
                meeting.subscribe(refresh(meeting.write, subscribed, sequence++));
            }

            meeting.ue.send(notify.response("200 OK"));
            while (meeting.isRunning() && sequence < 9_000) {
                meeting.ue.send(refresh(meeting.write, subscribed, sequence++));
                Thread.sleep(1000 / 150);
            }

            assertTrue(sequence < 9_000, "The scenario outlasted the storm");
            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void theEnvironmentCanCapEveryGrantedExpiry() throws Exception {
        try (Meeting meeting = new Meeting(UDP, "server.max-expires=3600")
                .begin("5.3.36-mcptt")
                .after("switch-on")) {
            RawSip registered = meeting.ue.exchange(meeting.write.register("mcptt"), 200);
            RawSip published = meeting.ue.exchange(meeting.write.authorise("mcptt"), 200);
            RawSip subscribed = meeting.after("subscribe-alias").ue.exchange(meeting.write.subscribeAlias(), 200);
            RawSip notify = meeting.ue.accept("NOTIFY");

            assertEquals("3600", registered.find(";expires=(\\d+)"));
            assertEquals("3600", published.header("Expires"));
            assertEquals("3600", subscribed.header("Expires"));
            assertEquals("active;expires=3600", notify.header("Subscription-State"));
            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void aStrayInTheClosingWaitFails() throws Exception {
        try (Meeting meeting = new Meeting(TCP, UNREGISTERED, "timers.scale=0.25").begin("5.3.33-mcptt")) {
            RawSip stray = meeting.write.affiliate();

            meeting.ue.send(meeting.ue.request("MESSAGE").response("200 OK") + "" + stray);

            meeting.ue.responseTo(stray, 480);
            assertSays(assertFails(meeting.record(), "4", "procedure/unexpected"), "got PUBLISH");
        }
    }
}
