package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.NOT_WITHDRAWING;
import static org.mcxbdd.rules.Conditions.OF_A_SERVICE;
import static org.mcxbdd.rules.Conditions.SIP;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.sip;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Purpose.AFFILIATION;
import static org.mcxbdd.rules.Purpose.AFFILIATION_COMMAND;
import static org.mcxbdd.rules.Purpose.ALERT;
import static org.mcxbdd.rules.Purpose.ALIAS;
import static org.mcxbdd.rules.Purpose.AUTHORISATION;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Purpose.CONFERENCE;
import static org.mcxbdd.rules.Purpose.DOCUMENTS;
import static org.mcxbdd.rules.Purpose.FD;
import static org.mcxbdd.rules.Purpose.GROUP_CHANGE;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Purpose.SESSION;
import static org.mcxbdd.rules.Source.ACTION;
import static org.mcxbdd.rules.Source.STAGE_3;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;

/** What holds for the body of any SIP message of a service. It comes after the tables that say which parts are due. */
final class BodyTable {
    private static final Element BODY = Element.named("body");

    private static final Condition SDP_AND_MORE = sip(
            "with SDP and other parts",
            message -> message.body().parts().size() > 1
                    && message.body().part(Sdp.TYPE).isPresent());

    private static final Condition MULTIPART =
            sip("with a multipart", message -> message.body().multipart());

    /** The requests of which the test suite knows every part. */
    private static final Condition PARTS_KNOWN = when(
                    AUTHORISATION, AFFILIATION, ALIAS, CONFERENCE, AFFILIATION_COMMAND, SDS, SESSION, CALL, DOCUMENTS)
            .and(request("REGISTER", "PUBLISH", "SUBSCRIBE", "MESSAGE", "INVITE"))
            .and(INITIAL);

    private static final Probe FIRST_PART = new Probe(
            "first", BODY, facts -> List.of(facts.sip().body().parts().get(0).type()));

    private static final Condition ALIAS_BY_ANALOGY =
            when(MCVIDEO).and(when(ALIAS)).and(NOT_WITHDRAWING).and(ASKED);

    static final Table TABLE = Table.of("5.5.2/body", "The body of any SIP message", SUITE, SIP.and(OF_A_SERVICE))
            .expect("Content-Type", is("multipart/mixed"), MULTIPART)
            .expect(FIRST_PART, is(Sdp.TYPE), STAGE_3, SDP_AND_MORE)
            .expect(
                    unexpected(
                            "others",
                            Document.PIDF,
                            Document.RESOURCE_LISTS,
                            Document.POC_SETTINGS,
                            Document.AFFILIATION_COMMAND),
                    PARTS_KNOWN)
            .expect(unexpected("location", Document.LOCATION), STRICTER, PARTS_KNOWN)
            .expect(new Probe("present", BODY, facts -> facts.view().read(BODY)), isPresent(), ACTION, ALIAS_BY_ANALOGY)
            .expect(
                    names("alias", "pidf/functionalAlias/functionalAliasID"),
                    ACTION,
                    ALIAS_BY_ANALOGY.and(request("PUBLISH")))
            .expect(
                    names("user", "resource-lists/entry/uri"),
                    ACTION,
                    when(FD, GROUP_CHANGE).and(ASKED))
            .expect(
                    names("group", "info/request-uri"),
                    ACTION,
                    when(FD, GROUP_CHANGE, ALERT).and(ASKED));

    private BodyTable() {}

    /** Documents that neither the message's own table nor a feature's row has spoken of. */
    private static Demand unexpected(String name, Document... documents) {
        return new Objections(
                name,
                "no " + Stream.of(documents).map(Document::id).collect(Collectors.joining(", "))
                        + " that its table lacks",
                facts -> Stream.of(documents)
                        .filter(document -> Documents.carries(facts.view(), document)
                                && !facts.isClaimed(document.id())
                                && !facts.isReplaced(BODY.name()))
                        .map(document -> Objections.unwanted(BODY.name(), document.type(facts.service())))
                        .toList());
    }

    /** Where a body's form is not sure, what the user chose must still be somewhere in it. */
    private static Demand names(String parameter, String usualPlace) {
        Element usual = Element.named(usualPlace);
        return new Objections(parameter, "names the " + parameter + " that the user chose", facts -> {
            List<String> values = facts.view().read(usual);
            boolean excused = facts.isReplaced(usualPlace)
                    || facts.isReplaced(BODY.name())
                    || (Documents.isEncrypted(values) && facts.mayBeSealed());
            return facts.intent().parameter(parameter).stream()
                    .filter(chosen -> !excused
                            && values.stream().noneMatch(value -> usual.same(value, chosen))
                            && Documents.parts(facts.view()).stream()
                                    .noneMatch(part -> part.content().utf8().contains(chosen)))
                    .map(chosen -> Objections.unwanted(BODY.name(), "no part names " + chosen))
                    .toList();
        });
    }
}
