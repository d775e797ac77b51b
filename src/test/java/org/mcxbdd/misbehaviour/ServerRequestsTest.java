package org.mcxbdd.misbehaviour;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.sip.SipMessage;

/** The server's requests against the default tables of TS 36.579-1 5.5.2, as the official test suite sends them. */
class ServerRequestsTest {
    static final String FOCUS = """
            Contact;{tag}{.sds}      | present
            Contact;+g.3gpp.icsi-ref | {ICSI}{.sds}
            Contact;audio            | present | MCPTT MCVideo
            Contact;video            | present | MCVideo
            Contact;video            | not present | MCPTT MCData
            Contact;text             | present | MCData
            Contact;isfocus          | present
            """;

    private static Stream<Sent> calls() {
        return Sent.shipped("INVITE").filter(invite -> !invite.has("To;tag"));
    }

    @Test
    void anInviteFollowsTable552521() {
        Sent.assertAllHold(calls(), FOCUS + """
                Request-URI                     | {registration's Contact}
                Via/host                        | 127.0.0.1, cf.mcptt-op.gov
                Via/transport                   | UDP, UDP
                Record-Route                    | {P-CSCF}, sip:term@scscf1.3gpp.org;lr, sip:orig@scscf2.3gpp.org;lr, sip:pcscf2.3gpp.org;lr
                From                            | {PSI}
                From;tag                        | present
                P-Asserted-Identity             | {PSI}
                To                              | {public user A}
                P-Called-Party-ID               | {public user A}
                CSeq                            | 4711 INVITE
                Max-Forwards                    | 68
                Supported                       | 100rel, timer, tdialog, norefersub
                Session-Expires                 | 1800
                P-Early-Media                   | inactive
                Contact                         | {session}
                Accept                          | application/sdp, {info}
                Accept-Contact;{tag}            | present
                Accept-Contact;+g.3gpp.icsi-ref | {ICSI}
                Answer-Mode                     | Auto
                Resource-Priority               | not present
                Content-Type                    | multipart/mixed
                body                            | application/sdp, {info}
                info/request-uri                | {user A}
                info/calling-user-id            | {user B}
                """);
    }

    @Test
    void anInviteSaysWhatKindOfCallItIs() {
        Sent.assertAllHold(calls().filter(invite -> invite.says("group call")), """
                info/session-type     | prearranged
                info/calling-group-id | {group A}
                """);
        Sent.assertAllHold(calls().filter(invite -> invite.says("private call")), """
                info/session-type     | private
                info/calling-group-id | not present
                """);
    }

    @Test
    void aReInviteHasNoAnswerMode() {
        Sent.assertAllHold(Sent.shipped("INVITE").filter(invite -> invite.has("To;tag")), FOCUS + """
                Answer-Mode      | not present
                Priv-Answer-Mode | not present
                Max-Forwards     | 68
                """);
    }

    @Test
    void everyAcceptContactInsists() {
        Sent.assertEach(
                Sent.shipped("INVITE|MESSAGE"),
                sent -> sent.sip().headers().items("Accept-Contact").stream()
                        .filter(item -> item.parameter("require").isEmpty()
                                || item.parameter("explicit").isEmpty())
                        .map(item -> "Accept-Contact: " + item));
    }

    @Test
    void aRequestInADialogThatTheUeBeganMirrorsIt() {
        Sent.assertAllHold(
                Sent.shipped("INVITE|UPDATE|BYE|NOTIFY")
                        .filter(sent ->
                                sent.has("To;tag") && !sent.readRequest("From").equals(sent.read("From"))),
                """
                Request-URI | {request's Contact}
                From        | {request's To}
                To          | {request's From}
                To;tag      | {request's From;tag}
                Route       | not present
                """);
    }

    @Test
    void requestsInADialogKeepItsTagAndCountUpByOne() {
        Sent.assertEach(Sent.shipped("INVITE|UPDATE|BYE|NOTIFY|PRACK").filter(sent -> sent.has("To;tag")), sent -> {
            List<SipMessage> dialog = sent.earlier().stream()
                    .flatMap(other -> other instanceof SipMessage sip ? Stream.of(sip) : Stream.empty())
                    .filter(other -> other.callId().equals(sent.sip().callId()))
                    .toList();
            Optional<String> tag = sent.sip().tag("From");
            boolean known =
                    dialog.stream().anyMatch(other -> tag.equals(other.tag("To")) || tag.equals(other.tag("From")));
            long number = sent.sip().cseq().orElseThrow().number();
            long due = dialog.stream()
                    .filter(other -> other.isRequest() && tag.equals(other.tag("From")))
                    .mapToLong(other -> other.cseq().orElseThrow().number() + 1)
                    .max()
                    .orElse(number);
            return Stream.concat(Sent.differs("the dialog's From tag", true, known), Sent.differs("CSeq", due, number));
        });
    }

    @Test
    void anAckFollowsTable552121() {
        Sent.assertAllHold(Sent.shipped("ACK"), """
                Via/host     | {request's Via/host}
                From         | {request's From}
                From;tag     | {request's From;tag}
                To           | {request's To}
                CSeq/number  | {request's CSeq/number}
                Max-Forwards | 68
                Route        | not present
                """);
        Sent.assertEach(Sent.shipped("ACK"), ack -> {
            SipMessage success = (SipMessage) ack.latest("200 OK (INVITE)");
            boolean newBranches = Collections.disjoint(ack.read("Via;branch"), ack.readRequest("Via;branch"));
            return Stream.of(
                            Sent.differs(
                                    "Request-URI",
                                    success.uriOf("Contact").orElseThrow(),
                                    ack.sip().requestUri()),
                            Sent.differs("To;tag", success.tag("To"), ack.sip().tag("To")),
                            Sent.differs("new branches", true, newBranches))
                    .flatMap(texts -> texts);
        });
    }

    @Test
    void aByeHasNoIdentityAndNoBody() {
        Sent.assertAllHold(Sent.shipped("BYE"), """
                Via/host            | 127.0.0.1, cf.mcptt-op.gov
                Max-Forwards        | 68
                P-Asserted-Identity | not present
                body                | not present
                """);
    }

    @Test
    void aMessageFollowsTable552721() {
        Sent.assertAllHold(Sent.shipped("MESSAGE"), """
                Request-URI  | {public user A}
                To           | {public user A}
                To;tag       | not present
                From         | {PSI}
                Via/host     | 127.0.0.1, scscf.3gpp.org, mcptt-op.gov
                CSeq         | 4711 MESSAGE
                Max-Forwards | 67
                """);
        Sent.assertAllHold(
                Sent.shipped("MESSAGE").filter(message -> !message.says("CSK")), "Content-Type | multipart/mixed");
        Sent.assertAllHold(
                Sent.shipped("MESSAGE").filter(message -> message.says("CSK")), "Content-Type | application/mikey");
        Sent.assertAllHold(
                Sent.shipped("MESSAGE").filter(message -> !message.says("SDS")),
                "Accept-Contact;+g.3gpp.icsi-ref | {ICSI}");
    }

    @Test
    void aLocationConfigurationComesFromTheParticipatingFunction() {
        Sent.assertAllHold(Sent.shipped("MESSAGE").filter(message -> message.says("location")), """
                P-Asserted-Service  | {ICSI}
                P-Asserted-Identity | {participating function}
                body                | contains application/vnd.3gpp.{service}-location-info+xml
                """);
    }

    @Test
    void anSdsComesFromUserB() {
        Sent.assertAllHold(Sent.shipped("MESSAGE").filter(message -> message.says("SDS")), """
                Accept-Contact;{tag}.sds        | present
                Accept-Contact;+g.3gpp.icsi-ref | {ICSI}.sds
                P-Asserted-Service              | {ICSI}.sds
                P-Asserted-Identity             | {public user B}
                info/request-uri                | {user A}
                info/calling-user-id            | {user B}
                """);
    }

    @Test
    void aNotifyFollowsTable55281() {
        Sent.assertAllHold(Sent.shipped("NOTIFY"), """
                Request-URI                | {request's Contact}
                Contact                    | {request's Request-URI}
                Event                      | {request's Event}
                Subscription-State         | active
                Subscription-State;expires | 7200
                Max-Forwards               | 67
                Content-Type               | multipart/mixed
                """);
        Sent.assertEach(
                Sent.shipped("NOTIFY"),
                notify -> Sent.differs(
                        "Via/host",
                        List.of(
                                "127.0.0.1",
                                "scscf.3gpp.org",
                                notify.request().requestUri().replaceFirst("^sip:(.*@)?", "")),
                        notify.read("Via/host")));
    }
}
