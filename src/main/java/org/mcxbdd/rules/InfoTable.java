package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.OF_A_SERVICE;
import static org.mcxbdd.rules.Conditions.TO_GROUP;
import static org.mcxbdd.rules.Conditions.TO_USER;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.matches;
import static org.mcxbdd.rules.Purpose.AFFILIATION;
import static org.mcxbdd.rules.Purpose.AFFILIATION_COMMAND;
import static org.mcxbdd.rules.Purpose.ALERT;
import static org.mcxbdd.rules.Purpose.ALIAS;
import static org.mcxbdd.rules.Purpose.ANSWER;
import static org.mcxbdd.rules.Purpose.AUTHORISATION;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Purpose.CALL_CHANGE;
import static org.mcxbdd.rules.Purpose.DOCUMENTS;
import static org.mcxbdd.rules.Purpose.FD;
import static org.mcxbdd.rules.Purpose.GROUP_CHANGE;
import static org.mcxbdd.rules.Purpose.GROUP_CHANGE_ANSWER;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Purpose.SDS_NOTIFICATION;
import static org.mcxbdd.rules.Purpose.SDS_SESSION;
import static org.mcxbdd.rules.Purpose.SESSION;
import static org.mcxbdd.rules.Purpose.SETTINGS;
import static org.mcxbdd.rules.Source.ACTION;
import static org.mcxbdd.rules.Source.IMPLEMENTATION;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Source.TEXT;
import static org.mcxbdd.rules.Values.CLIENT_ID;
import static org.mcxbdd.rules.Values.GROUP;
import static org.mcxbdd.rules.Values.PEER;
import static org.mcxbdd.rules.Values.TARGET_USER;
import static org.mcxbdd.rules.Values.USER_A;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.driver.Action;
import org.mcxbdd.elements.Document;
import org.mcxbdd.environment.Service;

/** Tables 5.5.3.2.1-1, -2 and -3: the MCPTT, MCVideo and MCData info documents from the UE. */
final class InfoTable {
    static final String ALIAS_STATUS_REQUEST = "functional-alias-status-determination";
    static final String GROUP_CHANGE_REQUEST = "group-selection-change-request";
    static final String GROUP_CHANGE_RESPONSE = "group-selection-change-response";

    private static final Condition SETTLES_CLIENT_ID = new Condition(
            "service authorisation or settings, but no MCData REGISTER",
            when(AUTHORISATION, SETTINGS)
                    .unless(when(MCDATA).and(request("REGISTER")))
                    .test());
    private static final Condition CLIENT_ID_KNOWN = new Condition(
            "once the client id is known", facts -> CLIENT_ID.in(facts).isPresent());
    private static final Condition OPENS_SESSION = when(SESSION).and(request("INVITE"));
    private static final Condition FOR_A_CALL = when(CALL, CALL_CHANGE);
    private static final Condition NORMAL_PRIVATE_CALL =
            new Condition("normal private call", TO_USER.test().and(facts -> Calls.priority(facts) == Priority.NORMAL));

    private static final Value SESSION_TYPE =
            new Value("prearranged, private or chat, as the call is", "", InfoTable::sessionTypes);
    private static final Value WITH_ALERT = Value.of(
            "as pc_MCX_EmergencyIndWithAlertInd says",
            "a capture comes with no ICS",
            facts -> facts.ics("pc_MCX_EmergencyIndWithAlertInd").map(Object::toString));
    private static final Value REQUESTED_GROUP = Value.of(
            "the group of the request",
            Echoes.NO_REQUEST,
            facts -> facts.memory()
                    .messaging()
                    .groupChange()
                    .map(Messaging.Sender::group)
                    .filter(group -> !group.isEmpty()));
    private static final Value NOTIFIED_GROUP = new Value(
            "the group of the SDS, if it had one",
            SignallingTable.NO_SDS,
            facts -> SignallingTable.notified(facts)
                    .map(sds -> sds.sender().group())
                    .map(group -> group.isEmpty() ? List.of() : List.of(group)));

    private static final Table EVERY_SERVICE = Table.ROWS
            .expect(Documents.followsSchema(Document.INFO))
            .expect("info/access-token", hasValue(), when(AUTHORISATION))
            .expect(
                    "info/client-id",
                    matches("urn:uuid: and a UUID", "(?i)urn:uuid:\\w{8}(-\\w{4}){3}-\\w{12}"),
                    SETTLES_CLIENT_ID)
            .expect("info/client-id", is(CLIENT_ID), SETTLES_CLIENT_ID.and(CLIENT_ID_KNOWN))
            .expect("info/request-uri", is(USER_A), when(SETTINGS))
            .expect("info/request-uri", is(TARGET_USER), when(AFFILIATION, ALIAS, AFFILIATION_COMMAND))
            .expect(
                    "info/calling-user-id",
                    ifPresent(is(USER_A)),
                    when(AUTHORISATION, SETTINGS).negated("after the service settings"))
            .expect(
                    "info/request-type",
                    is(ALIAS_STATUS_REQUEST),
                    TEXT,
                    when(ALIAS).and(request("SUBSCRIBE")))
            .expect("info/alert-ind", is("true"), ACTION, when(ALERT))
            .with(namesGroup(), when(ALERT))
            .expect("info/client-id", is(CLIENT_ID), IMPLEMENTATION, when(ALERT));

    private static final Table VOICE_AND_VIDEO = Table.ROWS
            .expect("info/request-type", is(GROUP_CHANGE_REQUEST), when(GROUP_CHANGE))
            .with(namesGroup(), when(GROUP_CHANGE))
            .expect("info/response-type", is(GROUP_CHANGE_RESPONSE), when(GROUP_CHANGE_ANSWER))
            .expect(
                    "info/selected-group-change-outcome",
                    is("success", "fail"),
                    IMPLEMENTATION,
                    when(GROUP_CHANGE_ANSWER))
            .expect("info/request-uri", is(REQUESTED_GROUP), IMPLEMENTATION, when(GROUP_CHANGE_ANSWER))
            .expect("info/session-type", is(SESSION_TYPE), FOR_A_CALL)
            .expect("info/request-uri", is(GROUP), FOR_A_CALL.and(TO_GROUP))
            .expect("info/request-uri", ifPresent(is(PEER)), FOR_A_CALL.and(TO_USER))
            .expect("info/client-id", is(CLIENT_ID), FOR_A_CALL.unless(NORMAL_PRIVATE_CALL))
            .expect("info/client-id", ifPresent(is(CLIENT_ID)), FOR_A_CALL.and(NORMAL_PRIVATE_CALL))
            .expect("info/emergency-ind", is("true"), SharedRows.EMERGENCY)
            .expect("info/alert-ind", is(WITH_ALERT), SharedRows.EMERGENCY)
            .expect("info/imminentperil-ind", is("true"), SharedRows.IMMINENT_PERIL)
            .expect("info/emergency-ind", is("false"), Calls.cancelling(Priority.EMERGENCY, "end of an emergency"))
            .expect(
                    "info/imminentperil-ind",
                    is("false"),
                    Calls.cancelling(Priority.IMMINENT_PERIL, "end of an imminent peril"))
            .expect("info/called-party-id", ifPresent(is(USER_A)), when(ANSWER));

    /** The configuration and group servers get MCPTT's document from every service. */
    private static final Table FOR_DOCUMENTS = Table.ROWS
            .expect("info/access-token", hasValue(), INITIAL)
            .expect("info/client-id", ifPresent(is(CLIENT_ID)))
            .expect(Documents.hasNothingElse(Document.INFO), INITIAL);

    private static final Table DATA = Table.ROWS
            .expect("info/client-id", isAbsent(), STRICTER, request("REGISTER"))
            .expect("info/request-type", is(requestType("sds")), when(SDS))
            .expect("info/request-uri", is(GROUP), when(SDS).and(TO_GROUP))
            .expect("info/client-id", is(CLIENT_ID), when(SDS).and(TO_GROUP))
            .expect("info/calling-group-id", isExactly(NOTIFIED_GROUP), when(SDS_NOTIFICATION))
            .expect("info/request-type", isPresent(), IMPLEMENTATION, when(FD))
            .expect("info/request-type", ifPresent(is(requestType("fd"))), ACTION, when(FD))
            .with(namesGroup(), when(FD).and(TO_GROUP))
            .expect("info/client-id", is(CLIENT_ID), IMPLEMENTATION, when(FD).and(TO_GROUP))
            .expect("info/pre-established-session-ind", isPresent(), IMPLEMENTATION, OPENS_SESSION)
            .expect("info/pre-established-session-ind", ifPresent(is("true")), ACTION, OPENS_SESSION.and(ASKED))
            .expect("info/request-type", isAbsent(), ACTION, OPENS_SESSION.and(ASKED))
            .expect("info/request-type", is(requestType("sds-session")), IMPLEMENTATION, when(SDS_SESSION));

    /** The suite has no test of the second kind of purposes, so what else they may hold is not confirmed. */
    private static final Table THE_REST = Table.ROWS
            .expect(
                    Documents.hasNothingElse(Document.INFO),
                    when(
                            AUTHORISATION,
                            SETTINGS,
                            AFFILIATION,
                            ALIAS,
                            AFFILIATION_COMMAND,
                            SDS,
                            SDS_NOTIFICATION,
                            CALL,
                            CALL_CHANGE,
                            ANSWER))
            .expect(
                    Documents.hasNothingElse(Document.INFO),
                    IMPLEMENTATION,
                    when(ALERT, GROUP_CHANGE, GROUP_CHANGE_ANSWER, FD, SESSION, SDS_SESSION));

    static final List<Table> ALL = List.of(
            of("5.5.3.2.1-1", MCPTT, VOICE_AND_VIDEO.with(FOR_DOCUMENTS, when(DOCUMENTS))),
            of("5.5.3.2.1-2", MCVIDEO, VOICE_AND_VIDEO),
            of("5.5.3.2.1-3", MCDATA, DATA));

    private InfoTable() {}

    private static Table of(String number, Service service, Table own) {
        Condition itsDocument = new Condition("", facts -> Documents.infoService(facts.view()) == service);
        return Table.of(number, service.title() + " info", SUITE, OF_A_SERVICE.and(itsDocument))
                .reading(Table.Reach.CARRIED, Document.INFO)
                .with(EVERY_SERVICE)
                .with(own)
                .with(THE_REST);
    }

    /** One implementation says that the group goes here. That it is no other group follows from the action. */
    private static Table namesGroup() {
        return Table.ROWS
                .expect("info/request-uri", isPresent(), IMPLEMENTATION)
                .expect("info/request-uri", ifPresent(is(GROUP)), ACTION);
    }

    private static Value requestType(String kind) {
        return Value.known(
                "one-to-one-" + kind + " or group-" + kind + ", as the user chose",
                facts -> (TO_GROUP.holds(facts) ? "group-" : "one-to-one-") + kind);
    }

    private static Optional<List<String>> sessionTypes(Facts facts) {
        boolean group = TO_GROUP.holds(facts);
        if (Calls.changed(facts).isPresent()) {
            return Calls.changed(facts).map(topic -> List.of(topic.type()));
        }
        if (facts.intent().follows(Action.START_CALL)) {
            return Optional.of(List.of(group ? "prearranged" : "private"));
        }
        return Optional.of(group ? List.of("prearranged", "chat") : Calls.PRIVATE_TYPES);
    }
}
