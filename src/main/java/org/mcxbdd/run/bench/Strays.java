package org.mcxbdd.run.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.rules.Occasion;
import org.mcxbdd.security.services.Reply;
import org.mcxbdd.server.Arrival;

/** Finds the UE's messages that no step expects. */
final class Strays {
    private static final int SHOWN = 5;

    private final Bench bench;

    Strays(Bench bench) {
        this.bench = bench;
    }

    /** Between steps. An answer to the server may still be waiting for its step, and the preamble is judged at its end. */
    void refuseUnprompted() {
        if (!bench.log().step().preamble()) {
            refuse(this::isUnprompted);
        }
    }

    /** Before the server sends: what the UE sent in the preamble must not pass for its reaction. */
    void refuseThoseOfPreamble() {
        if (!bench.log().step().preamble() && !bench.actsByItself()) {
            refuse(arrival -> arrival.inPreamble() && isUnprompted(arrival));
        }
    }

    /** With manual commencement, the UE must not take or decline the call before its user does. */
    void refuseEarlyAnswer() {
        refuse(arrival -> arrival.message() instanceof SipMessage response
                && response.status() >= 200
                && response.method().equals("INVITE"));
    }

    /** Where the UE must be silent. */
    void refuseAny() {
        bench.server().flush();
        refuse(arrival -> isUnprompted(arrival) || arrival.standing() == Arrival.Standing.PROMPTED);
    }

    /** After the last step. A success that no step looked at is no fault. */
    void refuseLeftOvers() {
        bench.server().flush();
        judgeHttp();
        refuse(arrival -> isUnprompted(arrival)
                || (arrival.standing() == Arrival.Standing.PROMPTED && !isSuccess(arrival.message())));
    }

    private static boolean isSuccess(Message message) {
        return message instanceof SipMessage sip
                ? sip.isRequest("ACK") || sip.status() / 100 == 2
                : message instanceof MsrpMessage msrp && msrp.status() == 200;
    }

    /** Coming into service is unexpected only for a UE that is in service already. Leaving it always is. */
    private boolean isUnprompted(Arrival arrival) {
        if (arrival.standing() != Arrival.Standing.SERVED || arrival.inPreamble()) {
            return arrival.standing() == Arrival.Standing.UNPROMPTED;
        }
        Testbed testbed = bench.testbed();
        if (!(arrival.message() instanceof SipMessage request && request.isRequest())) {
            return false;
        }
        if (request.expires().equals(Optional.of(0L))
                || request.faults().stream().anyMatch(fault -> fault.kind() != Fault.Kind.DOUBTFUL)
                || request.callId().isEmpty()) {
            return true;
        }
        boolean known = arrival.service().map(testbed.authorised::contains).orElse(true);
        return request.isRequest("REGISTER") ? testbed.registered && (known || testbed.authorised.isEmpty()) : known;
    }

    /** A client may refresh a token or a document at any time, but such a request must be sound too. */
    private void judgeHttp() {
        for (Arrival request : bench.inbox().waiting()) {
            boolean refused = request.reply().flatMap(Reply::refusal).isPresent();
            if (refused || (request.reply().isPresent() && !request.inPreamble())) {
                request.claim();
                Occasion occasion = new Occasion(request.service().orElse(bench.service()), null, List.of());
                List<Check> checks = bench.laboratory()
                        .judge()
                        .judge(request.sighting(), occasion)
                        .checks();
                if (request.inPreamble() && checks.stream().anyMatch(Check::fails)) {
                    bench.log().add(checks);
                    throw new Stop(Verdict.INCONC, "The UE sent this HTTP request during the preamble.");
                }
                bench.report(checks);
            }
        }
    }

    private void refuse(Predicate<Arrival> unexpected) {
        List<Arrival> strays =
                bench.inbox().waiting().stream().filter(unexpected).toList();
        List<Arrival> inBody =
                strays.stream().filter(stray -> !stray.inPreamble()).toList();
        if (!inBody.isEmpty()) {
            inBody.forEach(Arrival::claim);
            List<Check> findings =
                    new ArrayList<>(List.of(ProcedureRule.UNEXPECTED.broken("message", "none", names(inBody))));
            findings.addAll(faultsOf(inBody.get(0)));
            bench.report(findings);
        }
        if (!strays.isEmpty()) {
            Check finding = bench.waivable(ProcedureRule.PREAMBLE_UNEXPECTED.broken("message", "none", names(strays)));
            bench.log().add(List.of(finding));
            strays.forEach(bench.inbox()::take);
            if (finding.fails()) {
                bench.log().add(faultsOf(strays.get(0)));
                throw new Stop(Verdict.INCONC, "The UE sent this during the preamble, where no step expects it.");
            }
            strays.forEach(bench.server()::dismiss);
        }
    }

    /** A malformed message is a finding for what is wrong with it, too. */
    private List<Check> faultsOf(Arrival stray) {
        return stray.message().faults().isEmpty()
                ? List.of()
                : bench.laboratory().judge().judge(stray.sighting(), Occasion.NONE).checks().stream()
                        .filter(Check::finding)
                        .toList();
    }

    static String names(List<Arrival> arrivals) {
        String first = arrivals.stream()
                .limit(SHOWN)
                .map(arrival -> arrival.message().summary())
                .collect(Collectors.joining(", "));
        return arrivals.size() > SHOWN ? first + " and " + (arrivals.size() - SHOWN) + " more" : first;
    }
}
