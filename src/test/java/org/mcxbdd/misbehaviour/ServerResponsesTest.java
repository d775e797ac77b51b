package org.mcxbdd.misbehaviour;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.sip.SipMessage;

/** The server's responses against the default tables of TS 36.579-1 5.5.2, as the official test suite sends them. */
class ServerResponsesTest {
    private static final String CALL = """
            Given a registered MCPTT client, idle on Cell 1
            When the user calls group A
            Then the UE sends a SIP INVITE
            """;
    private static final String ROUTE =
            "Record-Route | sip:pcscf.other.com;lr, sip:scscf.other.com;lr, sip:orig@scscf.3gpp.org;lr, {P-CSCF}\n";

    @Test
    void everyResponseRepeatsItsRequest() {
        Sent.assertAllHold(Sent.shipped("\\d{3} .*"), """
                Via;branch | {request's Via;branch}
                Via/host   | {request's Via/host}
                Via/port   | {request's Via/port}
                From       | {request's From}
                From;tag   | {request's From;tag}
                To         | {request's To}
                CSeq       | {request's CSeq}
                """);
    }

    @Test
    void everyResponseButTryingHasATag() {
        Sent.assertAllHold(Sent.shipped("100 .*"), "To;tag | {request's To;tag}");
        Sent.assertAllHold(Sent.shipped("(?!100)\\d{3} .*"), "To;tag | present");
        Sent.assertAllHold(
                Sent.shipped("\\d{3} .*")
                        .filter(sent -> sent.request().tag("To").isPresent()),
                "To;tag | {request's To;tag}");
    }

    @Test
    void ringingHasTheContactAndRouteOfTheCall() {
        Sent.assertAllHold(Sent.shipped("180 .*"), ServerRequestsTest.FOCUS + ROUTE + """
                Contact   | {session}
                Supported | norefersub
                """);
    }

    @Test
    void sessionProgressAddsAnUnconfirmedAnswerState() {
        Stream<Sent> sent = Sent.by(new Mischief(), CALL + "When the server answers 183 Session Progress");

        Sent.assertAllHold(sent.filter(any -> any.is("183 .*")), ServerRequestsTest.FOCUS + ROUTE + """
                Contact             | {session}
                Supported           | norefersub
                P-Answer-State      | Unconfirmed
                P-Asserted-Identity | {PSI}
                """);
    }

    @Test
    void anInviteOrUpdateIsAcceptedByTable55217121() {
        Sent.assertAllHold(Sent.shipped("200 OK \\((INVITE|UPDATE)\\)"), ServerRequestsTest.FOCUS + """
                Require                   | timer
                Session-Expires           | 3600
                Session-Expires;refresher | uac
                Supported                 | norefersub, tdialog, explicitsub, nosub
                Content-Type              | application/sdp
                """);
        Sent.assertAllHold(
                Sent.shipped("200 OK \\(INVITE\\)")
                        .filter(sent -> sent.request().tag("To").isEmpty()),
                ROUTE + "Contact | {session}");
    }

    @Test
    void aSubscribeIsAcceptedForAsLongAsItAsks() {
        Sent.assertAllHold(Sent.shipped("200 OK \\(SUBSCRIBE\\)"), """
                Record-Route | {P-CSCF}
                Expires      | {request's Expires}
                Contact      | {request's Request-URI}
                """);
    }

    @Test
    void eachPublishGetsAnEntityTagOfItsOwn() {
        Sent.assertAllHold(Sent.shipped("200 OK \\(PUBLISH\\)"), """
                Expires  | {request's Expires}
                SIP-ETag | present
                """);
        Sent.assertEach(
                Sent.shipped("200 OK \\(PUBLISH\\)"),
                sent -> sent.earlier().stream()
                        .filter(other -> other instanceof SipMessage sip
                                && sip.headers().all("SIP-ETag").equals(sent.read("SIP-ETag")))
                        .map(other -> "SIP-ETag: as in an earlier response"));
    }

    @Test
    void aReferMakesNoSubscription() {
        Sent.assertAllHold(Sent.shipped("200 OK \\(REFER\\)"), """
                Refer-Sub | false
                sdp       | not present
                """);
    }

    @Test
    void aRegistrationIsAcceptedWithItsContactAndTheServiceRoute() {
        Sent.assertAllHold(Sent.shipped("200 OK \\(REGISTER\\)"), """
                P-Associated-URI    | contains {public user A}
                Service-Route       | matches sip:(\\w+@)?scscf\\.3gpp\\.org;lr
                Contact             | {request's Contact}
                Contact;{tag}{.sds} | present
                Contact;expires     | 600000
                """);
    }

    @Test
    void aChallengeNamesTheHomeDomain() {
        Stream<Sent> sent = Sent.by(new Mischief().with("security.sip=digest", "security.password=example"), CALL);

        Sent.assertAllHold(sent.filter(any -> any.is("401 .*")), """
                WWW-Authenticate       | Digest
                WWW-Authenticate;realm | ims.mcptt-op.gov
                WWW-Authenticate;nonce | present
                """);
    }

    @Test
    void temporarilyUnavailableCarriesAWarning() {
        Stream<Sent> sent = Sent.by(new Mischief(), CALL + "When the server answers 480 Temporarily Unavailable");

        Sent.assertAllHold(sent.filter(any -> any.is("480 .*")), """
                Warning/code | present
                Warning/text | present
                """);
    }
}
