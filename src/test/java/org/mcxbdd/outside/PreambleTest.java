package org.mcxbdd.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.UDP;
import static org.mcxbdd.outside.Outcomes.assertClean;
import static org.mcxbdd.outside.Outcomes.assertFails;
import static org.mcxbdd.outside.Outcomes.assertSays;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.RawSip;
import org.mcxbdd.testing.UeMessages;

/** The ways in which a client comes into service, and stays there. */
class PreambleTest {
    private static final String[] DIGEST = {"preamble=register", "security={sip: digest, password: s3same}"};

    @SideBySide
    @Test
    void withThePreambleRegisterNoSettingsAreAwaited() throws Exception {
        try (Meeting meeting = new Meeting(UDP, "preamble=register").begin("5.3.33-mcptt")) {
            meeting.after("switch-on").ue.exchange(meeting.write.register("mcptt"), 200);

            RawSip message = meeting.ue.accept("MESSAGE");

            assertEquals("<" + UeMessages.PUBLIC_ID + ">", message.header("To"));
            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void theRightPasswordRegisters() throws Exception {
        try (Meeting meeting = new Meeting(UDP, DIGEST).begin("5.3.33-mcptt").after("switch-on")) {
            meeting.ue.exchange(answerChallenge(meeting, "s3same"), 200);
            meeting.ue.accept("MESSAGE");

            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void aWrongPasswordIsRefusedAndInconclusive() throws Exception {
        try (Meeting meeting = new Meeting(UDP, DIGEST).begin("5.3.33-mcptt").after("switch-on")) {
            meeting.ue.exchange(answerChallenge(meeting, "barley"), 403);

            ScenarioRecord record = assertVerdict(Verdict.INCONC, meeting.record());
            assertEquals(List.of("RFC2617/Authorization;response"), Rig.brokenRules(record));
        }
    }

    @SideBySide
    @Test
    void aRefreshThatIsChallengedAgainIsStillBackgroundTraffic() throws Exception {
        try (Meeting meeting = new Meeting(UDP, DIGEST).begin("5.3.33-mcptt").after("switch-on")) {
            RawSip registered = answerChallenge(meeting, "s3same");
            meeting.ue.exchange(registered, 200);
            RawSip message = meeting.ue.request("MESSAGE");

            RawSip refresh = meeting.write.again(registered).without("Authorization");
            meeting.ue.exchange(answerChallenge(meeting, refresh, "s3same"), 200);
            meeting.ue.send(message.response("200 OK"));

            assertClean(meeting.record());
        }
    }

    private static RawSip answerChallenge(Meeting meeting, String password) throws Exception {
        return answerChallenge(meeting, meeting.write.register("mcptt"), password);
    }

    /** RFC 2617 3.2.2. */
    private static RawSip answerChallenge(Meeting meeting, RawSip register, String password) throws Exception {
        RawSip challenge = meeting.ue.exchange(register, 401);
        String realm = challenge.find("realm=\"([^\"]*)");
        String nonce = challenge.find("nonce=\"([^\"]*)");
        String uri = "sip:" + UeMessages.DOMAIN;
        String response =
                md5(md5(UeMessages.PRIVATE_ID, realm, password), nonce, "00000001", "c0", "auth", md5("REGISTER", uri));
        return meeting.write
                .again(register)
                .plus(("Authorization: Digest username='" + UeMessages.PRIVATE_ID + "',realm='" + realm + "',nonce='"
                                + nonce + "',uri='" + uri + "',qop=auth,nc=00000001,cnonce='c0',response='" + response
                                + "'")
                        .replace('\'', '"'));
    }

    private static String md5(String... words) throws Exception {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("MD5")
                        .digest(String.join(":", words).getBytes(UTF_8)));
    }

    @SideBySide
    @ParameterizedTest(name = "in a later REGISTER: {0}")
    @ValueSource(booleans = {false, true})
    void aRegisterMayCarryTheAuthorisation(boolean later) throws Exception {
        try (Meeting meeting = new Meeting(UDP).begin("5.3.33-mcptt").after("switch-on")) {
            RawSip register = meeting.write.register("mcptt");
            if (later) {
                meeting.ue.exchange(register, 200);
            }

            meeting.ue.exchange(meeting.write.again(register).withParts(UeMessages.authorisation("mcptt")), 200);
            meeting.ue.exchange(meeting.write.settingsOnly(), 200);
            meeting.ue.accept("MESSAGE");

            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void aClientThatNeverShowsATokenIsInconclusive() throws Exception {
        try (Meeting meeting = new Meeting(UDP).begin("5.3.33-mcptt").after("switch-on")) {
            meeting.ue.exchange(meeting.write.register("mcptt"), 200);
            meeting.ue.send(meeting.write.settingsOnly());

            assertSays(assertVerdict(Verdict.INCONC, meeting.record()), "info/access-token");
        }
    }

    @SideBySide
    @ParameterizedTest
    @ValueSource(strings = {"mcptt", "mcvideo", "mcdata"})
    void aClientMayAuthoriseAllItsServicesWhicheverIsTested(String tested) throws Exception {
        try (Meeting meeting = new Meeting(TCP).begin("5.3.33-" + tested).after("switch-on")) {
            meeting.ue.exchange(meeting.write.register("mcptt", "mcvideo", "mcdata", "mcdata.ipconn"), 200);
            for (String service : List.of("mcptt", "mcvideo", "mcdata")) {
                meeting.ue.exchange(meeting.write.authorise(service), 200);
            }
            meeting.ue.accept("MESSAGE");

            assertClean(meeting.record());
        }
    }

    @SideBySide
    @Test
    void aStrayInThePreambleIsInconclusive() throws Exception {
        try (Meeting meeting = new Meeting(UDP)) {
            subscribeUnasked(meeting);

            ScenarioRecord record = assertVerdict(Verdict.INCONC, meeting.record());
            assertEquals(List.of("preamble/unexpected"), Rig.brokenRules(record));
            assertSays(record, "SUBSCRIBE");
        }
    }

    @SideBySide
    @Test
    void aWaivedStrayIsRefusedAndStaysInTheReport() throws Exception {
        try (Meeting meeting = new Meeting(UDP, "waivers=[{rule: preamble/unexpected, reason: Eager}]")) {
            meeting.ue.responseTo(subscribeUnasked(meeting), 480);
            meeting.after("subscribe-alias").subscribe(meeting.write.subscribeAlias());

            ScenarioRecord record = assertVerdict(Verdict.PASS, meeting.record());
            assertEquals(
                    List.of("Eager"),
                    Outcomes.findings(record).stream().map(Check::waiver).toList());
        }
    }

    /** The very SUBSCRIBE that step 3 wants, but before the user has asked for it. */
    private static RawSip subscribeUnasked(Meeting meeting) throws Exception {
        meeting.begin("5.3.36-mcptt").after("switch-on");
        meeting.ue.exchange(meeting.write.register("mcptt"), 200);
        RawSip stray = meeting.write.subscribeAlias();
        meeting.ue.send(stray);
        meeting.ue.exchange(meeting.write.authorise("mcptt"), 200);
        return stray;
    }

    @SideBySide
    @ParameterizedTest
    @EnumSource(names = {"UDP", "TCP"})
    void aClientThatStaysOnRegistersOnceAndStartsCleanAfterAFailure(Transport transport) throws Exception {
        try (Meeting meeting = new Meeting(transport, "client.restart=once").begin("5.3.34-mcptt-joining")) {
            meeting.after("switch-on").ue.exchange(meeting.write.register("mcptt", "mcvideo"), 200);
            meeting.ue.exchange(meeting.write.authorise("mcptt"), 200);
            meeting.ue.exchange(meeting.write.authorise("mcvideo"), 200);
            RawSip subscribed = meeting.after("subscribe-affiliation").subscribe(meeting.write.subscribeAffiliation());

            meeting.after("affiliate").ue.exchange(meeting.write.affiliate().with("Expires", "60"), 480);
            RawSip last = meeting.ue.accept("NOTIFY");
            assertFails(meeting.record(), "2", "5.5.2.11-1/Expires");
            assertEquals(subscribed.header("Call-ID"), last.header("Call-ID"));
            assertTrue(last.header("Subscription-State").startsWith("terminated"), last.toString());

            meeting.begin("5.3.36-mcptt").after("subscribe-alias").subscribe(meeting.write.subscribeAlias());
            meeting.ue.accept("NOTIFY");
            assertClean(meeting.record());

            meeting.begin("5.3.33-mcvideo").ue.accept("MESSAGE");
            assertClean(meeting.record());
        }
    }
}
