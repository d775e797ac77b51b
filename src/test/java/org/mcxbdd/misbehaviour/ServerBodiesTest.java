package org.mcxbdd.misbehaviour;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;

/** The server's documents, binary messages and session control against the default tables of TS 36.579-1 5.5. */
class ServerBodiesTest {
    private static final String ONES = "01010101-0101-0101-0101-010101010101";

    @Test
    void nothingThatTheServerSendsHasACodecOrSchemaFault() {
        Sent.assertEach(
                Sent.shipped(),
                sent -> faults(View.of(sent.message(), sent.service())).map(Fault::toString));
    }

    private static Stream<Fault> faults(View view) {
        Stream<List<Fault>> inBody = view.message() instanceof TextMessage text
                ? Stream.of(
                                Stream.of(text.body().faults()),
                                view.sdp().stream().map(Sdp::faults),
                                Stream.of(Document.values()).map(view::faults),
                                Stream.of(McdataMessage.SIGNALLING_TYPE, McdataMessage.PAYLOAD_TYPE)
                                        .flatMap(type -> view.mcdata(type).stream())
                                        .map(McdataMessage::faults))
                        .flatMap(lists -> lists)
                : Stream.empty();
        return Stream.concat(Stream.of(view.message().faults()), inBody).flatMap(List::stream);
    }

    private static Stream<Sent> presence() {
        return Sent.shipped("NOTIFY").filter(notify -> notify.sip().event().equals("presence"));
    }

    private static List<String> inLatest(Sent sent, String kind, String element) {
        return View.of(sent.latest(kind), sent.service()).read(Element.named(element));
    }

    @Test
    void aPresenceDocumentIsAboutTheSubscribedUserAndHasNothingOfBasicPresence() {
        Sent.assertAllHold(presence(), """
                pidf/entity    | {request's info/request-uri}
                pidf/basic     | not present
                pidf/contact   | not present
                pidf/note      | not present
                pidf/timestamp | not present
                """);
    }

    /** The NOTIFYs of a procedure's own steps, which report on the PUBLISH before them. */
    private static Stream<Sent> reports(String scenarios, String label) {
        return presence()
                .filter(sent ->
                        sent.spot().id().matches(scenarios) && sent.spot().isAtHome())
                .filter(sent -> sent.spot().step().label().matches(label));
    }

    @ParameterizedTest
    @CsvSource({
        "joining, 4, affiliating",
        "joining, 6, affiliated",
        "leaving, 4, deaffiliating",
        "leaving, 6, not present"
    })
    void aChangeOfAffiliationIsReportedInTwoStages(String change, String label, String status) {
        Sent.assertAllHold(
                reports("5\\.3\\.34-.*-" + change, label),
                "pidf/affiliation/group | {group A}\npidf/affiliation/status | " + status);
    }

    @ParameterizedTest
    @CsvSource({
        "5.3.34-.*, pidf/p-id",
        "5.3.34-.*, pidf/tuple/id",
        "5.3.37-.*, pidf/p-id-fa",
        "5.3.37-.*, pidf/tuple/id",
        "5.3.37-.*, pidf/functionalAlias/functionalAliasID"
    })
    void aReportRepeatsWhatWasPublished(String scenarios, String element) {
        Sent.assertEach(
                reports(scenarios, ".*"),
                sent -> Stream.concat(
                        Sent.differs(element + " is there", true, sent.has(element)),
                        Sent.differs(element, inLatest(sent, "PUBLISH", element), sent.read(element))));
    }

    @Test
    void anSdsFollowsTables553821And553922() {
        Sent.assertAllHold(
                Sent.shipped("MESSAGE|MSRP SEND").filter(sent -> sent.says("holds an SDS")), """
                signalling/message-type        | SDS SIGNALLING PAYLOAD
                signalling/date-time           | present
                signalling/conversation-id     | ONES
                signalling/message-id          | ONES
                signalling/disposition-request | present
                signalling/in-reply-to         | not present
                signalling/application-id      | not present
                signalling/sender-id           | not present
                payload/message-type           | DATA PAYLOAD
                payload/payload-count          | 1
                payload/content-type           | TEXT
                payload/text                   | Test
                """.replace("ONES", ONES));
    }

    @Test
    void aNotificationNamesTheSdsThatItIsAbout() {
        List<Sent> reports = Sent.shipped("MSRP SEND")
                .filter(sent -> sent.says("reports the delivery"))
                .toList();

        Sent.assertAllHold(reports.stream(), """
                signalling/message-type      | SDS NOTIFICATION
                signalling/notification-type | DELIVERED
                signalling/date-time         | present
                """);
        Sent.assertEach(
                reports.stream(),
                sent -> Stream.of("signalling/conversation-id", "signalling/message-id")
                        .flatMap(id -> Sent.differs(id, inLatest(sent, "MSRP SEND", id), sent.read(id))));
    }

    @Test
    void anMsrpSendHasThePathsOfTheSdpAndATransactionOfItsOwn() {
        Sent.assertEach(Sent.shipped("MSRP SEND"), sent -> {
            List<List<String>> paths = sent.earlier().stream()
                    .filter(SipMessage.class::isInstance)
                    .map(other -> View.of(other, sent.service()).read(Element.named("sdp/message/path")))
                    .filter(path -> !path.isEmpty())
                    .toList();
            String id = ((MsrpMessage) sent.message()).transactionId();
            boolean used = sent.earlier().stream()
                    .anyMatch(other -> other instanceof MsrpMessage msrp
                            && msrp.transactionId().equals(id));
            return Stream.concat(
                    Sent.differs("paths", paths, List.of(sent.read("To-Path"), sent.read("From-Path"))),
                    Sent.differs("a transaction id that was used before", false, used));
        });
    }

    @Test
    void aConnectDescribesAGroupCall() {
        Sent.assertAllHold(Sent.shipped("Connect"), """
                control/ack-required     | true
                control/session-type     | 3
                control/session-identity | {session B}
                control/group-identity   | {group A}
                control/media-stream     | 1
                control/control-channel  | 2
                control/answer-state     | 1
                control/inviting-user    | {user B}
                """);
    }

    @Test
    void theConnectOfAPrivateCallNamesNoGroup() {
        Stream<Sent> sent = Sent.by(new Mischief(), """
                Given a registered MCPTT client, idle on Cell 1
                And the client has a pre-established session
                When the user calls user B, over the pre-established session
                Then procedure 5.3A.3 takes place
                """);

        Sent.assertAllHold(sent.filter(any -> any.is("Connect")), """
                control/session-type   | 1
                control/group-identity | not present
                """);
    }

    @Test
    void aDisconnectNamesTheSession() {
        Sent.assertAllHold(Sent.shipped("Disconnect"), """
                control/ack-required     | true
                control/session-identity | {session B}
                """);
    }
}
