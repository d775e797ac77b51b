package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Source.section;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.sdp.Sdp;

/** RFC 3264: what an answer keeps of its offer, and a description of the one before it. */
final class OfferAnswerTable {
    private static final Value OFFERED_KINDS = Value.of(
            "those of the offer",
            "the offer was not seen",
            facts -> SdpRows.offer(facts).map(SdpRows::kinds));
    private static final Condition FOLLOWS_ANOTHER = new Condition(
            "after an earlier description in the dialog",
            facts -> previous(facts).isPresent());
    private static final Value NEXT_ORIGIN = new Value(
            "the earlier one with its version increased by one, or unchanged if nothing is",
            "",
            facts -> previous(facts).map(before -> origins(before, SdpRows.own(facts))));

    static final Table TABLE = Table.of(
                    "RFC3264", "Any SDP", section("8"), SdpRows.DESCRIBES_MEDIA.unless(request("REFER")))
            .expect(SdpRows.KINDS, is(OFFERED_KINDS), section("6"), SdpRows.ANSWERS)
            .expect("sdp/o", is(NEXT_ORIGIN), FOLLOWS_ANOTHER);

    private OfferAnswerTable() {}

    private static Optional<Sdp> previous(Facts facts) {
        return facts.memory()
                .dialog()
                .flatMap(dialog -> dialog.progress().sdp())
                .filter(sdp -> origin(sdp).length == 6);
    }

    private static List<String> origins(Sdp before, Sdp now) {
        String[] fields = origin(before);
        String same = String.join(" ", fields);
        if (StringUtils.isNumeric(fields[2]) && fields[2].length() < 40) {
            fields[2] = new BigInteger(fields[2]).add(BigInteger.ONE).toString();
        }
        String next = String.join(" ", fields);
        return now.equals(before) ? List.of(same, next) : List.of(next);
    }

    private static String[] origin(Sdp sdp) {
        return StringUtils.split(String.join(" ", sdp.session().values('o')));
    }
}
