package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.isSeen;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Purpose.LEAVE;
import static org.mcxbdd.rules.Purpose.SDS_SESSION;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.ICSI;

import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Document;
import org.mcxbdd.environment.Identity;

/** Table 5.5.2.12-1: SIP REFER from the UE, which starts or leaves a call on a pre-established session. */
final class ReferTable {
    private static final String NO_SESSION = "no pre-established session was seen";
    private static final Condition STARTS = when(CALL, SDS_SESSION);

    private static final Condition LIST_READ = new Condition(
            "with a resource list",
            facts -> facts.view().document(Document.RESOURCE_LISTS).isPresent());

    private static final Value SESSION_CALL_ID = Value.of(
            "the Call-ID of the session",
            NO_SESSION,
            facts -> facts.memory().dialog().map(Dialog::callId));
    private static final Value SESSION_URI = Value.of(
            "the identity of the session",
            NO_SESSION,
            facts -> facts.memory()
                    .dialog()
                    .map(Dialog::identity)
                    .or(() -> Values.given(Identity.PRE_ESTABLISHED_SESSION, facts)));
    private static final Value SERVER_URI = Value.of(
            "the server's URI in the session's dialog",
            NO_SESSION,
            facts -> facts.memory().dialog().map(dialog -> dialog.server().uri()));
    private static final Value SERVER_OR_SESSION = ofSession(
            "the server's URI in the session's dialog, or the identity of the session",
            (dialog, facts) -> Stream.of(dialog.server().uri(), dialog.identity()));
    private static final Condition TO_THE_SESSION = new Condition(
            "where To is the identity of the session",
            facts -> facts.memory()
                    .dialog()
                    .filter(dialog ->
                            Uri.same(dialog.identity(), facts.sip().uriOf("To").orElse("")))
                    .isPresent());

    /** The test suite names the session; TS 24.379 and TS 24.282 name the call, which may have an identity of its own. */
    private static final Value CALL_URI = ofSession(
            "the identity of the session or of the call",
            (dialog, facts) -> Stream.concat(
                            Stream.of(dialog.identity(), dialog.progress().target()),
                            facts.memory().media().control().callIdentity().stream())
                    .map(uri -> Uri.parse(uri).map(Uri::base).orElse(uri)));

    /** Sources differ on whose tag is the local one, so the pair may stand either way round. */
    private static final Probe TAGS = Probe.of(
                    "Target-Dialog",
                    facts -> facts.sip().headers().item("Target-Dialog").stream()
                            .flatMap(value -> Stream.of("local-tag", "remote-tag")
                                    .flatMap(name -> value.parameter(name).stream()))
                            .toList())
            .aspect("tags");

    private static final Value SESSION_TAGS = ofSession(
            "the two tags of the session",
            (dialog, facts) -> Stream.of(dialog.ue().tag(), dialog.server().tag()));
    private static final Value LIST_ID = Value.of(
            "cid: and the Content-ID of the resource list",
            "there is no list",
            facts -> facts.sip()
                    .body()
                    .part(Document.RESOURCE_LISTS.type(facts.service()))
                    .map(part -> "cid:" + part.id().orElse("(the list has no Content-ID)")));

    static final Table TABLE = Table.of("5.5.2.12-1", "REFER", SUITE, request("REFER"))
            .expect("Request-URI", is(SESSION_URI))
            .expect("To", is(SERVER_OR_SESSION))
            .expect("To", is(SERVER_URI), STRICTER, TO_THE_SESSION)
            .with(SharedRows.SERVICE_REQUEST)
            .with(SharedRows.CALL_CONTACT)
            .with(SharedRows.SDS_CONTACT)
            .expect("Contact;+g.3gpp.icsi-ref", lists(ICSI))
            .expect("Supported", lists("norefersub"))
            .expect("Refer-Sub", is("false"))
            .expect("Require", lists("multiple-refer"), STRICTER)
            .expect("Target-Dialog", isSeen(SESSION_CALL_ID))
            .expect(TAGS, ifPresent(isExactly(SESSION_TAGS)))
            .with(SharedRows.PRIORITY)
            .expect(Probe.of("Refer-To").map(uri -> Uri.unescape(uri).utf8()), is(LIST_ID), STARTS)
            .expect(BodyPart.of(Document.RESOURCE_LISTS), STARTS)
            .expect("referred/Request-URI", isPresent(), STARTS.and(LIST_READ))
            .expect("Refer-To/base", is(CALL_URI), when(LEAVE))
            .expect("Refer-To/uri;method", is("BYE"), when(LEAVE))
            .expect("body", isAbsent(), when(LEAVE));

    private ReferTable() {}

    private static Value ofSession(String text, BiFunction<Dialog, Facts, Stream<String>> parts) {
        return new Value(
                text,
                NO_SESSION,
                facts -> facts.memory()
                        .dialog()
                        .map(dialog -> parts.apply(dialog, facts).distinct().toList()));
    }
}
