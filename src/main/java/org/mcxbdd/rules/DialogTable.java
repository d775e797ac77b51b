package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.IN_DIALOG;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isBetween;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.isSeen;
import static org.mcxbdd.rules.Source.section;

import java.util.Optional;
import java.util.function.Function;
import org.mcxbdd.elements.Expect;

/** RFC 3261 12.2.1.1: a request within a dialog. */
final class DialogTable {
    static final String NO_DIALOG = "no such dialog was seen";

    /** What the ACK of a 2xx shares with the other requests. */
    static final Table ADDRESSING = Table.ROWS
            .expect("Call-ID", isSeen(of("that of the dialog", Dialog::callId)))
            .expect(
                    "Request-URI",
                    is(of("the server's Contact", dialog -> dialog.progress().target())))
            .expect(
                    "Route",
                    isExactly(new Value(
                            "the route set",
                            NO_DIALOG,
                            facts -> facts.memory().dialog().map(Dialog::routes))))
            .expect(
                    "From",
                    is(of("the UE's URI in the dialog", dialog -> dialog.ue().uri())))
            .expect("From;tag", is(of("the UE's tag", dialog -> dialog.ue().tag())))
            .expect(
                    "To",
                    is(of(
                            "the server's URI in the dialog",
                            dialog -> dialog.server().uri())))
            .expect(
                    "To;tag",
                    is(of("the server's tag", dialog -> dialog.server().tag())));

    /** A capture may lack a request, so there any higher number will do. */
    private static final Expectation NEXT =
            new Expectation("one more than in the UE's last request", (facts, element) -> {
                Optional<Long> last = facts.memory()
                        .dialog()
                        .flatMap(dialog -> dialog.progress().sequence());
                if (last.isEmpty()) {
                    return facts.memory().dialog().isPresent()
                            ? Expectation.Due.of(Expect.present())
                            : Expectation.Due.anyValue("one more than in the UE's last request", NO_DIALOG);
                }
                long next = last.get() + 1;
                Expectation number =
                        facts.memory().live() ? is(Long.toString(next)) : isBetween(next, Integer.MAX_VALUE);
                return number.due().apply(facts, element);
            });

    static final Table TABLE = Table.of(
                    "RFC3261/dialog", "A request in a dialog", section("12.2.1.1"), IN_DIALOG.unless(request("ACK")))
            .with(ADDRESSING)
            .expect("CSeq/number", NEXT);

    private DialogTable() {}

    static Value of(String text, Function<Dialog, String> part) {
        return Value.of(
                text, NO_DIALOG, facts -> facts.memory().dialog().map(part).filter(value -> !value.isEmpty()));
    }
}
