package org.mcxbdd.evidence.trace;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.journal.RadioMessage.ACTIVATE_DEDICATED_BEARER;
import static org.mcxbdd.journal.RadioMessage.ACTIVATE_DEFAULT_BEARER;
import static org.mcxbdd.journal.RadioMessage.DEACTIVATE_BEARER;
import static org.mcxbdd.journal.RadioMessage.RECONFIGURATION;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.RadioMessage;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Tshark;

class RadioTraceTest {
    private static final List<RadioMessage> EVERY = List.of(RadioMessage.values());
    private static final Entry.Bearer SIGNALLING = new Entry.Bearer(7, 69, "mcx-apn");
    private static final Entry.Bearer VOICE = new Entry.Bearer(8, 65);
    private static final String QCI = "nas_eps.esm.qci";
    private static final String TRANSACTION = "lte-rrc.rrc_TransactionIdentifier";

    /** One of every message; then the video and the data bearer, and a reconfiguration. */
    private static List<Tshark.Frame> frames;

    @BeforeAll
    static void dissect(@TempDir Path directory) throws Exception {
        Recording recording = Captures.recording();
        EVERY.forEach(message -> recording.radio(message, message.name().contains("DEFAULT") ? SIGNALLING : VOICE));
        recording
                .radio(ACTIVATE_DEDICATED_BEARER, new Entry.Bearer(9, 67))
                .radio(ACTIVATE_DEDICATED_BEARER, new Entry.Bearer(10, 70))
                .radio(RECONFIGURATION, null)
                .event(Captures.packet(Entry.Protocol.SIP, Captures.uplink(Transport.UDP, 5060, 5060), Captures.SIP))
                .step("When", "2a1", "the UE connects", Verdict.PASS);
        frames = Captures.dissect(
                        recording.record(Verdict.PASS, null),
                        directory,
                        QCI,
                        TRANSACTION,
                        "frame.interface_name",
                        "lte-rrc.establishmentCause",
                        "lte-rrc.eps_BearerIdentity",
                        "lte-rrc.drb_Identity",
                        "lte-rrc.DRB_Identity",
                        "lte-rrc.logicalChannelIdentity",
                        "lte-rrc.bucketSizeDuration",
                        "nas_eps.bearer_id",
                        "nas_eps.esm.linked_bearer_id",
                        "nas_eps.esm.pdn_ipv4",
                        "gsm_a.gm.sm.apn")
                .subList(0, EVERY.size() + 3);
    }

    @Test
    void wiresharkNamesEachMessageAsTheJournalDoes() {
        for (RadioMessage message : EVERY) {
            String shown = frame(message).get("_ws.col.Info").toLowerCase(Locale.ROOT);
            for (String name : message.title().replaceFirst(" \\(.*", "").split(" \\+ ")) {
                assertThat(shown, containsString(name.toLowerCase(Locale.ROOT)));
            }
        }
    }

    @Test
    void nothingIsMalformedOrDrawsAWarning() {
        assertEquals(List.of(), frames.stream().filter(Tshark.Frame::isFaulty).toList());
    }

    @Test
    void eachMessageIsMarkedAsSimulated() {
        for (Tshark.Frame frame : frames) {
            assertEquals("simulated-radio", frame.get("frame.interface_name"));
            assertEquals("step 2a1: the UE connects|simulated", frame.get("frame.comment"));
        }
    }

    @Test
    void theCausesAreThoseOfTheRequestsAndOfAnOrdinaryRelease() {
        assertEquals("4", frame(RadioMessage.CONNECTION_REQUEST_MO).get("lte-rrc.establishmentCause"));
        assertEquals("2", frame(RadioMessage.CONNECTION_REQUEST_MT).get("lte-rrc.establishmentCause"));
        assertThat(frame(RadioMessage.CONNECTION_RELEASE).get("_ws.col.Info"), containsString("[cause=other]"));
    }

    @Test
    void eachBearerShowsItsIdentityAndQci() {
        List<String> bearers = frames.stream()
                .filter(frame -> !frame.get(QCI).isEmpty())
                .map(frame -> frame.get("nas_eps.bearer_id") + " " + frame.get(QCI) + " "
                        + frame.get("nas_eps.esm.linked_bearer_id"))
                .toList();
        assertEquals(List.of("7 69 ", "8 65 7", "9 67 7", "10 70 7"), bearers);
        assertEquals("4", frame(DEACTIVATE_BEARER).get("lte-rrc.DRB_Identity"));
    }

    @Test
    void theDefaultBearerGivesTheUeItsTrueAddress() {
        assertEquals("127.0.0.2", frame(ACTIVATE_DEFAULT_BEARER).get("nas_eps.esm.pdn_ipv4"));
        assertEquals("mcx-apn", frame(ACTIVATE_DEFAULT_BEARER).get("gsm_a.gm.sm.apn"));
    }

    @Test
    void aNewConnectionRestoresTheBearersThatAreStillActive() {
        Tshark.Frame last = frames.get(frames.size() - 1);
        assertEquals("7", frame(RECONFIGURATION).get("lte-rrc.eps_BearerIdentity"));
        assertEquals("7|9|10", last.get("lte-rrc.eps_BearerIdentity"));
        assertEquals("3|5|6", last.get("lte-rrc.drb_Identity"));
        assertEquals("5|7|8", last.get("lte-rrc.logicalChannelIdentity"));
        assertEquals("1|1|1", last.get("lte-rrc.bucketSizeDuration"));
    }

    @Test
    void anAnswerRepeatsTheTransactionOfItsCommand() {
        List<String> transactions =
                frames
                        .subList(EVERY.indexOf(RadioMessage.CONNECTION_SETUP), EVERY.indexOf(ACTIVATE_DEFAULT_BEARER))
                        .stream()
                        .map(frame -> frame.get(TRANSACTION))
                        .toList();
        assertEquals(List.of("0", "0", "1", "1", "2", "2"), transactions);
    }

    private static Tshark.Frame frame(RadioMessage message) {
        return frames.get(EVERY.indexOf(message));
    }
}
