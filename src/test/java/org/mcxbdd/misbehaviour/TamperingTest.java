package org.mcxbdd.misbehaviour;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.journal.Direction.FROM_UE;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.run.Rig.brokenRules;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.secure.Secure;

/** The reference client with all protection on, behind a relay that spoils one thing. */
class TamperingTest {
    private static final String ENTRY = "5.3.2-mcptt";
    private static final String TOKEN = "eyJ[\\w.-]+";

    private static Mischief allProtected() {
        return new Mischief().secure();
    }

    /** Here a token can be changed without breaking a signature. */
    private static Mischief xmlInClear() {
        return allProtected()
                .with("security.xml=false", "security.aka={algorithm: milenage, op: cdc202d5123e20f62b6d676ac72cb318}");
    }

    /** Edits the text of each request of the UE that holds {@code mark}. */
    private static Meddler editing(String mark, UnaryOperator<String> edit) {
        return (passing, onward) -> {
            String text = passing.message().bytes().latin1();
            if (passing.direction() == FROM_UE
                    && passing.message() instanceof SipMessage sip
                    && sip.isRequest()
                    && text.contains(mark)) {
                text = edit.apply(text);
                int length = text.length() - text.indexOf("\r\n\r\n") - 4;
                text = text.replaceFirst("(?m)^Content-Length: \\d+", "Content-Length: " + length);
            }
            onward.accept(Bytes.ofLatin1(text));
        };
    }

    private static List<String> failures(Mischief run, String id, Meddler meddler) {
        return brokenRules(assertVerdict(Verdict.FAIL, run.meddling(meddler).shipped(id)));
    }

    @Test
    void aRelayThatChangesNothingPassesWithEitherUsimAlgorithm() {
        assertVerdict(Verdict.PASS, allProtected().shipped("5.6-mcptt"));
        assertVerdict(Verdict.PASS, xmlInClear().shipped(ENTRY));
    }

    @Test
    void aBadMikeySignatureIsAFinding() {
        Meddler spoiling = editing("Event: poc-settings", text -> {
            String sound = SipMessage.parse(Bytes.ofLatin1(text))
                    .body()
                    .part(MikeyMessage.MEDIA_TYPE)
                    .orElseThrow()
                    .content()
                    .latin1();
            // The signature is r, s and the 65 octets of the PVT.
            char[] spoilt = sound.toCharArray();
            spoilt[spoilt.length - 70] ^= 1;
            return text.replace(sound, new String(spoilt));
        });

        assertEquals(List.of("5.5.9.1/bad-signature"), failures(allProtected(), ENTRY, spoiling));
    }

    @Test
    void aChangedXmlBodyIsAFinding() {
        Meddler changing = editing("Event: poc-settings", text -> text.replace(">automatic<", ">manual<"));

        assertEquals(List.of("TS33.180/body/bad-signature"), failures(allProtected(), ENTRY, changing));
    }

    @Test
    void aSensitiveElementInClearIsAFinding() {
        Meddler baring = editing(
                "Event: poc-settings",
                text -> text.replaceFirst(
                        "(?s)<(mcptt-client-id) type=\"Encrypted\">.*?</\\1>",
                        "<$1 type=\"Normal\"><mcpttString>urn:uuid:5c1f0d6e-7a52-4c1b-9a3e-0f6b8d2c4e71</mcpttString></$1>"));

        assertThat(failures(allProtected(), ENTRY, baring), hasItem("TS33.180/body/in-clear"));
    }

    @Test
    void aControlPacketInClearOrWithAChangedBitIsAFinding() {
        Bytes clear = ControlMessage.of(ControlType.FLOOR_RELEASE, 7).bytes();

        assertThat(
                failures(allProtected(), "5.6-mcptt", replacingControl(packet -> clear)),
                hasItem("TS33.180/srtcp/in-clear"));
        assertThat(
                failures(allProtected(), "5.6-mcptt", replacingControl(packet -> {
                    byte[] changed = packet.toArray();
                    changed[8] ^= 1;
                    return Bytes.of(changed);
                })),
                hasItem("TS33.180/srtcp/cannot-decrypt"));
    }

    private static Meddler replacingControl(UnaryOperator<Bytes> change) {
        return (passing, onward) -> {
            Bytes bytes = passing.message().bytes();
            onward.accept(
                    passing.direction() == FROM_UE && passing.message() instanceof ControlMessage
                            ? change.apply(bytes)
                            : bytes);
        };
    }

    @Test
    void aForeignTokenInTheAuthorisationIsAFinding() {
        Meddler forging = editing("Event: poc-settings", text -> text.replaceFirst(TOKEN, "another-token"));

        assertEquals(List.of("TS33.180/token/foreign-token"), failures(xmlInClear(), ENTRY, forging));
    }

    @ParameterizedTest
    @CsvSource({
        "service-config, " + TOKEN + ", another-token, foreign-token",
        "GKTP, " + TOKEN + ", another-token, foreign-token",
        "GKTP, <(mcptt-access-token)(?s).*</\\1>, '', missing-token"
    })
    void aSubscriptionWithoutAValidTokenIsAFindingAndGetsNoDocumentOrKey(
            String resource, String token, String replacement, String rule) {
        ScenarioRecord record = xmlInClear()
                .meddling(editing(resource, text -> text.replaceFirst(token, replacement)))
                .shipped(ENTRY);

        assertThat(brokenRules(assertVerdict(Verdict.FAIL, record)), hasItem("TS33.180/token/" + rule));
        List<Entry.Packet> sent = Secure.sentByServer(record).toList();
        assertThat(sent.stream().map(Entry.Packet::summary).toList(), hasItem("403 Forbidden (SUBSCRIBE)"));
        sent.stream()
                .filter(packet -> packet.protocol() == Entry.Protocol.SIP)
                .forEach(packet -> assertThat(packet.bytes().latin1(), not(containsString(resource))));
    }

    @Test
    void aClientThatDemandsIpsecIsInconclusive() {
        Meddler demanding = editing(
                "REGISTER sip:",
                text -> text.replaceFirst(
                        "\r\n",
                        "\r\nRequire: sec-agree\r\nProxy-Require: sec-agree\r\n"
                                + "Security-Client: ipsec-3gpp;alg=hmac-sha-1-96;spi-c=1000;spi-s=1001;port-c=5100;port-s=5102\r\n"));

        ScenarioRecord record =
                assertVerdict(Verdict.INCONC, allProtected().meddling(demanding).shipped(ENTRY));

        assertThat(record.reason(), containsString("demands sec-agree"));
    }
}
