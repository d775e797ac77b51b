package org.mcxbdd.rules;

import static org.mcxbdd.rules.Condition.ALWAYS;
import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.IN_DIALOG;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isBetween;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Values.NOT_ASKED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.driver.Action;
import org.mcxbdd.environment.Service;

/** The rows of Tables 5.5.3.1.1-1 and -2 on the section for floor or transmission control. */
final class ControlSdpRows {
    private static final String KIND = "application";
    private static final String FMTP = "sdp/control/fmtp;";
    private static final String NO_CONTROL = "mc_no_floor_ctrl";
    private static final Set<String> IN_ANY =
            Set.of("mc_queueing", "mc_priority", "mc_floor_ssrc", "mc_transmission_ssrc");
    private static final Set<String> IN_OFFERS = Set.of("mc_granted", "mc_implicit_request", "mc_reception_priority");

    private static final Condition UNCONTROLLED = new Condition(
            "a call without floor control on a pre-established session",
            SdpRows.PRE_ESTABLISHED
                    .test()
                    .and(facts -> facts.intent()
                            .parameter("floor")
                            .map("none"::equals)
                            .orElseGet(() -> !facts.intent().isAsked()
                                    && parameters(SdpRows.own(facts)).containsKey(NO_CONTROL))));
    private static final Condition CONTROLLED = UNCONTROLLED.negated("");
    private static final Condition OFFER = SdpRows.OFFERS.and(CONTROLLED);
    private static final Condition ANSWERING = SdpRows.ANSWERS.and(CONTROLLED);
    private static final Condition FIRST_OFFER = OFFER.and(request("INVITE")).and(INITIAL);

    private static final Value IMPLICIT_REQUEST =
            new Value("present if the user asked for the floor", NOT_ASKED, facts -> {
                Intent intent = facts.intent();
                return intent.parameter("floor")
                        .map("implicit"::equals)
                        .or(() -> Optional.of(intent.follows(Action.MODIFY_SESSION))
                                .filter(any -> intent.follows(Action.DOWNGRADE_CALL)
                                        || (intent.isAsked() && intent.purpose() == Purpose.SESSION)))
                        .map(ControlSdpRows::flag);
            });
    private static final Value OFFERED_PRIORITY = Value.of(
            "that of the offer",
            "no offer with a priority was seen",
            facts -> SdpRows.offer(facts).map(offer -> parameters(offer).get("mc_priority")));

    private static final Probe FMTP_FORMATS = Probe.of(
                    "sdp/control/fmtp",
                    facts -> SdpRows.media(facts, KIND).attributes("fmtp").stream()
                            .map(fmtp -> StringUtils.substringBefore(fmtp, ' '))
                            .toList())
            .aspect("format");

    private ControlSdpRows() {}

    static Table of(Service service) {
        boolean voice = service == Service.MCPTT;
        Table rows = Table.ROWS
                .expect("sdp/control/port", isBetween(1, 65_535))
                .expect("sdp/control/protocol", is("udp"))
                .expect("sdp/control/formats", is(service.title()))
                .expect(FMTP_FORMATS, isPresent(), STRICTER, ALWAYS)
                .expect(FMTP_FORMATS, ifPresent(is(service.title())))
                .expect(FMTP + "mc_queueing", isExactly(queueing(voice)), CONTROLLED)
                .expect(FMTP + "mc_priority", ifPresent(isBetween(1, 255)), OFFER)
                .expect(FMTP + "mc_priority", isExactly(OFFERED_PRIORITY), ANSWERING)
                .expect(FMTP + "mc_granted", isPresent(), STRICTER, FIRST_OFFER)
                .expect(FMTP + "mc_granted", isAbsent(), STRICTER, OFFER.and(IN_DIALOG))
                .expect(FMTP + "mc_implicit_request", isExactly(IMPLICIT_REQUEST), OFFER)
                .expect(new Objections(FMTP + "others", "not present", ControlSdpRows::strangeParameters))
                .with(SdpRows.candidates("sdp/control", KIND, 1))
                .expect(SdpRows.hasOnlyAttributes("sdp/control", KIND, "fmtp"));
        return voice
                ? rows.expect(FMTP + "mc_priority", isPresent(), STRICTER, OFFER)
                        .expect(FMTP + NO_CONTROL, isPresent(), UNCONTROLLED)
                : rows;
    }

    /** An answer has it only if the offer had. */
    private static Value queueing(boolean voice) {
        String statement = voice ? "pc_MCPTT_FloorRequestQueueing" : "pc_MCVideo_TransmissionRequestQueueing";
        return new Value(
                "present if " + statement,
                "a capture comes with no ICS",
                facts -> facts.ics(statement)
                        .map(queues -> queues
                                && SdpRows.offer(facts)
                                        .map(offer -> parameters(offer).containsKey("mc_queueing"))
                                        .orElse(true))
                        .map(ControlSdpRows::flag));
    }

    private static List<Fault> strangeParameters(Facts facts) {
        boolean offer = SdpRows.OFFERS.holds(facts);
        Predicate<String> allowed = UNCONTROLLED.holds(facts)
                ? NO_CONTROL::equals
                : name -> IN_ANY.contains(name) || (offer && IN_OFFERS.contains(name));
        return parameters(SdpRows.own(facts)).keySet().stream()
                .filter(name -> !allowed.test(name)
                        && !facts.isReplaced(FMTP + name)
                        && !facts.isReplaced(FMTP + '"' + name + '"'))
                .map(name -> Objections.unwanted(FMTP + name, "present"))
                .toList();
    }

    /** With the names in lower case. */
    private static Map<String, String> parameters(Sdp sdp) {
        Map<String, String> all = new LinkedHashMap<>();
        sdp.media(KIND)
                .ifPresent(section -> section.formats()
                        .forEach(format -> section.fmtp(format)
                                .forEach((name, value) -> all.put(name.toLowerCase(Locale.ROOT), value))));
        return all;
    }

    private static List<String> flag(boolean present) {
        return present ? List.of("") : List.of();
    }
}
