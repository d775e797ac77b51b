package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.CONTROL;
import static org.mcxbdd.rules.Conditions.KEYED;
import static org.mcxbdd.rules.Conditions.MEDIA_PROTECTED;
import static org.mcxbdd.rules.Conditions.XML_PROTECTED;
import static org.mcxbdd.rules.Inspection.Subject.BODY;
import static org.mcxbdd.rules.Inspection.Subject.KEY;
import static org.mcxbdd.rules.Inspection.Subject.SRTCP;
import static org.mcxbdd.rules.Inspection.Subject.TOKEN;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.security.Problem.Kind.BAD_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.CANNOT_DECRYPT;
import static org.mcxbdd.security.Problem.Kind.EXPIRED_TOKEN;
import static org.mcxbdd.security.Problem.Kind.FOREIGN_TOKEN;
import static org.mcxbdd.security.Problem.Kind.INSUFFICIENT_SCOPE;
import static org.mcxbdd.security.Problem.Kind.IN_CLEAR;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.MISSING_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.MISSING_TOKEN;
import static org.mcxbdd.security.Problem.Kind.NEEDLESSLY_ENCRYPTED;
import static org.mcxbdd.security.Problem.Kind.REPLAYED;
import static org.mcxbdd.security.Problem.Kind.STRAY_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.WRONG_IDENTITY;
import static org.mcxbdd.security.Problem.Kind.WRONG_KEY_ID;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Environment;

/** What only the holder of the keys can tell: whether a body, a key, a token or a packet is protected as it must be. */
final class ProtectionTable {
    private static final Condition PROTECTABLE = new Condition(
            "",
            facts -> !(facts.message() instanceof HttpMessage)
                    && Documents.parts(facts.outer()).stream()
                            .map(Part::type)
                            .anyMatch(type -> !type.equals(Sdp.TYPE) && !type.equals(MikeyMessage.MEDIA_TYPE)));

    private static final Condition LOGGED_IN_WITH_TOKEN = new Condition(
            "preamble: full",
            facts -> facts.environment().preamble() == Environment.Preamble.FULL
                    && facts.message() instanceof SipMessage
                    && Info.ACCESS_TOKEN.isIn(facts.outer()));

    private static final Table OF_BODY = Table.of(
                    "TS33.180/body",
                    "Protection of bodies, under security.xml",
                    SUITE,
                    Examination.due(BODY, XML_PROTECTED.and(PROTECTABLE)))
            .expect(Examination.of(BODY, MALFORMED, "encrypted content and signatures that can be read"))
            .expect(Examination.of(BODY, IN_CLEAR, "sensitive content is encrypted"))
            .expect(Examination.of(BODY, NEEDLESSLY_ENCRYPTED, "other content is in clear"))
            .expect(Examination.of(BODY, WRONG_KEY_ID, "the id of the key in force"))
            .expect(Examination.of(BODY, CANNOT_DECRYPT, "content that decrypts"))
            .expect(Examination.of(BODY, MISSING_SIGNATURE, "a signature for each XML part"))
            .expect(Examination.of(BODY, BAD_SIGNATURE, "signatures that verify"))
            .expect(Examination.of(BODY, STRAY_SIGNATURE, "a part for each signature"));

    private static final Table OF_KEY = Table.of(
                    "5.5.9.1",
                    "The key in a MIKEY message, under security.xml or security.media",
                    SUITE,
                    Examination.due(KEY, KEYED.and(MikeyTable.PRESENT)))
            .expect(Examination.of(
                    KEY, MALFORMED, "one each of T, RAND and SAKKE, with parameter set 1 and ID scheme 2"))
            .expect(Examination.of(KEY, WRONG_KEY_ID, "the id of a CSK or a PCK, whichever is due"))
            .expect(Examination.of(KEY, WRONG_IDENTITY, "user A, the receiver and their KMS"))
            .expect(Examination.of(KEY, MISSING_SIGNATURE, "a SIGN payload"))
            .expect(Examination.of(KEY, BAD_SIGNATURE, "the sender's ECCSI signature"))
            .expect(Examination.of(KEY, CANNOT_DECRYPT, "a key that is encapsulated to the receiver"));

    private static final Table OF_TOKEN = Table.of(
                    "TS33.180/token",
                    "The access token in a SIP request, under preamble: full",
                    SUITE,
                    Examination.due(TOKEN, LOGGED_IN_WITH_TOKEN))
            .with(token(TOKEN));

    private static final Table OF_PACKET = Table.of(
                    "TS33.180/srtcp",
                    "Protection of media control, under security.media",
                    SUITE,
                    Examination.due(SRTCP, MEDIA_PROTECTED.and(CONTROL)))
            .expect(Examination.of(SRTCP, MALFORMED, "an SRTCP packet"))
            .expect(Examination.of(SRTCP, IN_CLEAR, "encrypted"))
            .expect(Examination.of(SRTCP, WRONG_KEY_ID, "the CSK's id as the MKI"))
            .expect(Examination.of(SRTCP, CANNOT_DECRYPT, "a tag that verifies"))
            .expect(Examination.of(SRTCP, REPLAYED, "a new index"));

    static final List<Table> ALL = Stream.of(
                    Examination.withTheRest(KEY, OF_KEY),
                    Examination.withTheRest(BODY, OF_BODY),
                    Examination.withTheRest(TOKEN, OF_TOKEN),
                    Examination.withTheRest(SRTCP, OF_PACKET))
            .map(table -> table.reading(Table.Reach.PART_SYNTAX))
            .toList();

    private ProtectionTable() {}

    static Table token(Inspection.Subject subject) {
        return Table.ROWS
                .expect(Examination.of(subject, MISSING_TOKEN, "an access token"))
                .expect(Examination.of(subject, FOREIGN_TOKEN, "a token from the log-in"))
                .expect(Examination.of(subject, EXPIRED_TOKEN, "a token that has not run out"))
                .expect(Examination.of(subject, INSUFFICIENT_SCOPE, "a token with the scope for this server"));
    }
}
