package org.mcxbdd.testing;

import static org.mcxbdd.journal.Direction.FROM_UE;
import static org.mcxbdd.journal.Direction.TO_UE;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Service;
import org.mcxbdd.environment.Waiver;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.RadioMessage;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** Sample records for the tests of the reports: one for each verdict, and one from a hostile client. */
public final class Records {
    public static final Instant START = Instant.parse("2026-03-02T09:30:00Z");

    /** Markup of every report format, terminal escapes, a NUL and a right-to-left override. */
    public static final String HOSTILE = "<script>document.title='owned'</script>"
            + "<img src=x onerror=\"document.title='owned'\">]]></svg>&amp;\u001b[2J\u001b]0;owned\u0007\u0000\u202e";

    public static final Waiver WAIVER = new Waiver("5.5.2.14-1/Accept", "Fixed in 4.3");

    private Records() {}

    /** One record for each verdict, and the hostile one. */
    public static List<ScenarioRecord> all() {
        return List.of(passed(), failed(), inconclusive(), error(), notApplicable(), hostile());
    }

    /** The run of {@link #all()}: complete, with the real waits, against a client that is not ours. */
    public static RunRecord run() {
        return run(1, false, List.of());
    }

    public static RunRecord run(double scale, boolean selfTest, List<ScenarioInfo> notRun) {
        RunRecord.Setup setup = new RunRecord.Setup(
                "0.1.0",
                "Émetteur Рация 4.2",
                List.of(Service.MCPTT, Service.MCDATA),
                "Laboratoire d'essais Nº 2",
                "Оператор А",
                Map.of("preamble", "authorise", "security.sip", "none", "timers.message", "10 s"),
                Map.of("pc_MCPTT_FloorRequestQueueing", false),
                Map.of("px_MCPTT_ID_User_A", Packets.USER),
                List.of(WAIVER),
                scale,
                selfTest);
        return new RunRecord(
                "20260302T093000Z-4f1c9a2e",
                START,
                START.plusSeconds(12),
                Verdict.ERROR,
                setup,
                List.of(),
                List.of(),
                List.of(info("5.3.37", Service.MCPTT, "Functional alias status change")),
                notRun,
                List.of());
    }

    public static ScenarioInfo info(String clause, Service service, String title) {
        return new ScenarioInfo(
                clause + "-" + service.id(),
                clause,
                service,
                clause + " " + title,
                "Shows that the client follows procedure " + clause + ".\nRestates TS 36.579-1 clause " + clause + ".",
                service.title() + " client: " + title,
                "features/common/" + clause + ".feature:9",
                List.of("@" + clause, "@" + service.id()));
    }

    /** A session with radio events, a skipped step, a warning, binary bodies, MSRP and media control. */
    public static ScenarioRecord passed() {
        return passed(info("5.3.3", Service.MCDATA, "Pre-established session"));
    }

    public static ScenarioRecord passed(ScenarioInfo info) {
        Recording run = registered(info);
        run.user("open-session", "Open a pre-established session.");
        run.step("When", "1", "the user opens a pre-established session", Verdict.PASS);
        run.connect();
        run.step("And", "2a1", "the UE connects to the cell if it is idle", Verdict.PASS);
        run.sip(FROM_UE, Packets.invite()).sip(FROM_UE, Packets.invite(), Entry.Role.RETRANSMISSION);
        run.step(
                "Then",
                "3",
                "the UE sends a SIP INVITE",
                Verdict.PASS,
                held("5.5.2.5.1-1", "Content-Type", "application/sdp"),
                new Check(
                        "5.5.2.5.1-1/Supported",
                        Check.Severity.WARNING,
                        "Supported",
                        "contains timer",
                        "not present",
                        "Table 5.5.2.5.1-1",
                        Check.Outcome.BROKEN,
                        null));
        Entry.Bearer bearer = new Entry.Bearer(6, 70);
        run.radio(RadioMessage.ACTIVATE_DEDICATED_BEARER, bearer).radio(RadioMessage.DEDICATED_BEARER_ACCEPT, bearer);
        run.sip(TO_UE, Packets.response("200 OK", "INVITE"));
        run.step("When", "4", "the server answers 200 OK", Verdict.PASS);
        run.skipped(
                "5a1", "the UE connects to the cell if it is idle", "Skipped, because the UE is already connected.");
        run.sip(FROM_UE, Packets.request("OPTIONS", "", Bytes.EMPTY), Entry.Role.BACKGROUND);
        run.sip(FROM_UE, Packets.sds()).msrp(FROM_UE, Packets.msrpSend()).control(FROM_UE, Packets.floorRequest());
        run.step("Then", "6", "the UE sends a SIP MESSAGE", Verdict.PASS, held("5.5.2.7.1-1", "Max-Forwards", "70"));
        run.waits(2000).note("Waited 2 s.").radio(RadioMessage.CONNECTION_RELEASE, null);
        run.step("When", "7", "the cell releases the connection after 2 seconds", Verdict.PASS);
        return run.record(Verdict.PASS, null);
    }

    /** Fails at step 3 with two errors, beside a waived finding and a rule that was not checked. */
    public static ScenarioRecord failed() {
        return subscription(info("5.3.36", Service.MCPTT, "Functional alias subscription"), "3600");
    }

    /** Fails on {@link #HOSTILE}, which the client sent as its Expires. */
    public static ScenarioRecord hostile() {
        return subscription(info("5.3A.9", Service.MCPTT, "Withdrawn alias subscription"), HOSTILE);
    }

    /** Fails on the given value of Expires. */
    public static ScenarioRecord subscription(ScenarioInfo info, String expires) {
        Recording run = registered(info);
        run.user("subscribe-alias", "Ask for the functional alias status.");
        run.step("When", "1", "the user asks for the functional alias status", Verdict.PASS);
        run.connect();
        run.step("And", "2a1", "the UE connects to the cell if it is idle", Verdict.PASS);
        run.sip(FROM_UE, Packets.subscribe(expires), "SUBSCRIBE, Expires " + expires);
        run.table(List.of(List.of("element", "value"), List.of("Expires", "4294967295")));
        run.step(
                "Then",
                "3",
                "the UE sends a SIP SUBSCRIBE with:",
                Verdict.FAIL,
                held("5.5.2.14-1", "Event", "presence"),
                broken("5.3.36.4-1", "Expires", "4294967295", expires),
                broken("5.3.36.4-2", "info/request-type", "functional-alias-status-determination", "not present"),
                broken("5.5.2.14-1", "Accept", "contains application/pidf+xml", "not present")
                        .waived(WAIVER.reason()),
                check("5.5.2.14-1", "Route", "the service route", "none was given", Check.Outcome.NOT_CHECKED));
        run.notReached("When", "4", "the server answers 200 OK");
        return run.record(Verdict.FAIL, "Expires: expected 4294967295, got " + expires);
    }

    /** The UE does not register, in a step nested in the preamble. */
    public static ScenarioRecord inconclusive() {
        Recording run = new Recording(info("5.3.34", Service.MCPTT, "Affiliation change"));
        run.enter(true).user("switch-on", "Switch the client on.");
        run.step("When", "(a)", "the user switches the client on", Verdict.PASS).waits(10_000);
        Check missing = new Check(
                "procedure/missing",
                Check.Severity.ERROR,
                "message",
                "a SIP REGISTER",
                "nothing within 10 s",
                "the procedure",
                Check.Outcome.BROKEN,
                null);
        run.step("Then", "(b)", "the UE sends a SIP REGISTER", Verdict.INCONC, missing);
        run.leave("Given", "a registered MCPTT client, idle on Cell 1", Verdict.INCONC);
        run.notReached("When", "1", "the user affiliates to group A");
        return run.record(Verdict.INCONC, "The UE sent no SIP REGISTER within 10 s.");
    }

    /** A team's own scenario, without clause or service, whose step is undefined. */
    public static ScenarioRecord error() {
        String reason = "The step is not defined.\nDid you mean \"the user affiliates to group A\"?";
        Recording run = new Recording(new ScenarioInfo(
                "own-a-refusal", null, null, "Our own", "", "A refusal", "features/own.feature:3", List.of()));
        run.because(reason).step("When", null, "the user afiliates to group A", Verdict.ERROR);
        return run.record(Verdict.ERROR, reason);
    }

    public static ScenarioRecord notApplicable() {
        return new Recording(info("5.3.36", Service.MCVIDEO, "Functional alias subscription"))
                .record(Verdict.NOT_APPLICABLE, "client.services does not list mcvideo");
    }

    private static Recording registered(ScenarioInfo info) {
        Recording run = new Recording(info);
        run.enter(true).user("switch-on", "Switch the client on.");
        run.step("When", "(a)", "the user switches the client on", Verdict.PASS);
        run.connect().sip(FROM_UE, Packets.request("REGISTER", "Expires: 600000\r\n", Bytes.EMPTY));
        run.step("Then", "(b)", "the UE sends a SIP REGISTER", Verdict.PASS, held("5.5.2.13-1", "Expires", "600000"));
        run.sip(TO_UE, Packets.response("200 OK", "REGISTER")).radio(RadioMessage.CONNECTION_RELEASE, null);
        run.step("When", "(c)", "the server answers 200 OK", Verdict.PASS);
        run.leave("Given", "a registered client, idle on Cell 1", Verdict.PASS);
        return run;
    }

    private static Check held(String table, String element, String value) {
        return check(table, element, value, value, Check.Outcome.HELD);
    }

    private static Check broken(String table, String element, String expected, String actual) {
        return check(table, element, expected, actual, Check.Outcome.BROKEN);
    }

    private static Check check(String table, String element, String expected, String actual, Check.Outcome outcome) {
        return new Check(
                table + "/" + element,
                Check.Severity.ERROR,
                element,
                expected,
                actual,
                "Table " + table,
                outcome,
                null);
    }
}
