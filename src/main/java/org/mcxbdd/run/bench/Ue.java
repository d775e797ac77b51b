package org.mcxbdd.run.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.codec.sip.Via;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Flaw;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.rules.Judgement;
import org.mcxbdd.rules.Occasion;
import org.mcxbdd.rules.SpecificRow;
import org.mcxbdd.run.script.Contents;
import org.mcxbdd.server.Arrival;
import org.mcxbdd.server.ClientTransaction;
import org.mcxbdd.server.Status;

/** What steps expect of the UE: each waits for one message and has it judged. */
public final class Ue {
    private static final Duration FIRST_LOOK = Duration.ofMillis(20);

    private final Bench bench;
    private final User user;
    private @Nullable Message last;
    /** The number of the step whose time an optional step before it has used up. */
    private int overdue = -1;

    Ue(Bench bench, User user) {
        this.bench = bench;
        this.user = user;
    }

    /** {@code within} is null for the environment's own time limit. */
    public void sends(Expected expected, Contents contents, @Nullable Duration within) {
        judgeRequest(require(waiting -> expected.fits(waiting, bench), expected.phrase(), within), expected, contents);
    }

    /** Without a time, another request of the same protocol shows that this one will not come. */
    public void maySend(Expected expected, @Nullable Duration within) {
        Predicate<Arrival> wanted = waiting -> expected.fits(waiting, bench);
        Predicate<Arrival> instead = expected.isHttp()
                ? waiting -> waiting.reply().isPresent()
                : waiting -> waiting.standing() == Arrival.Standing.UNPROMPTED;
        Optional<Arrival> sent;
        if (within == null) {
            if (next(wanted.or(instead), messageTimer()).isEmpty()) {
                overdue = bench.log().number() + 1;
            }
            sent = bench.inbox().waiting().stream().filter(wanted).findFirst();
        } else {
            sent = next(wanted, within);
        }
        sent.ifPresentOrElse(
                arrival -> {
                    bench.inbox().take(arrival);
                    judgeRequest(arrival, expected, Contents.NONE);
                },
                () -> bench.log().skip("Skipped, because the UE did not send it."));
    }

    private void judgeRequest(Arrival arrival, Expected expected, Contents contents) {
        if (!expected.exact().test(arrival.message())) {
            bench.report(List.of(ProcedureRule.MESSAGE.broken(
                    "message",
                    expected.phrase(),
                    "another kind of " + arrival.message().summary())));
        }
        judge(arrival, contents, List.of());
    }

    public void answers(Status status, Contents contents, @Nullable Duration within) {
        ClientTransaction request = bench.server().sender().awaited();
        String wanted = status + " (" + request.request().method() + ")";
        judgeResponse(require(waiting -> decides(request, status, waiting), wanted, within), request, status, contents);
    }

    /** Waits for the first sign of how the UE answers. {@code within} counts from when the request was sent. */
    public void mayAnswer(Status status, @Nullable Duration within) {
        ClientTransaction request = bench.server().sender().awaited();
        Duration limit = within == null ? messageTimer() : within.minusNanos(System.nanoTime() - request.sentAt());
        Optional<Arrival> first = next(waiting -> decides(request, status, waiting), limit);
        if (first.isPresent() && ((SipMessage) first.get().message()).status() == status.code()) {
            bench.inbox().take(first.get());
            judgeResponse(first.get(), request, status, Contents.NONE);
        } else {
            if (first.isEmpty() && within == null) {
                overdue = bench.log().number() + 1;
            }
            bench.log().skip("Skipped, because the UE sent no " + status + ".");
        }
    }

    private static boolean decides(ClientTransaction request, Status status, Arrival arrival) {
        return request.isAnsweredBy(arrival)
                && (arrival.standing() != Arrival.Standing.OPTIONAL
                        || ((SipMessage) arrival.message()).status() == status.code());
    }

    private void judgeResponse(Arrival arrival, ClientTransaction request, Status status, Contents contents) {
        SipMessage response = (SipMessage) arrival.message();
        Check code = ProcedureRule.STATUS.check(
                "status",
                status.toString(),
                new Status(response.status(), reasonOf(response)).toString(),
                response.status() == status.code());
        if (code.finding()) {
            bench.report(List.of(code));
        }
        List<Check> own = new ArrayList<>(List.of(code));
        if (!request.matches(response)) {
            own.add(ProcedureRule.TRANSACTION.broken(
                    "Via;branch, CSeq", transactionOf(request.request()), transactionOf(response)));
        }
        judge(arrival, contents, own);
    }

    private static String reasonOf(SipMessage response) {
        return response.startLine() instanceof StartLine.StatusLine line ? line.reason() : "";
    }

    private static String transactionOf(SipMessage message) {
        return message.topVia().map(Via::branch).orElse("no Via") + ", " + message.method();
    }

    public void answersMsrp(int status) {
        String transaction = bench.server().sender().takeAwaitedMsrp();
        Arrival arrival = require(
                waiting -> waiting.message() instanceof MsrpMessage response
                        && response.status() > 0
                        && response.transactionId().equals(transaction),
                "MSRP " + status,
                null);
        int got = ((MsrpMessage) arrival.message()).status();
        judge(
                arrival,
                Contents.NONE,
                List.of(ProcedureRule.STATUS.check(
                        "status", Integer.toString(status), Integer.toString(got), got == status)));
    }

    public void remember(String element, String name) {
        List<String> values = read(element);
        boolean sound = !values.isEmpty() && !Flaw.is(values.get(0));
        bench.report(List.of(new Check(
                "scenario/" + element,
                Check.Severity.ERROR,
                element,
                "present",
                values.isEmpty() ? "not present" : values.get(0),
                "the scenario",
                sound ? Check.Outcome.HELD : Check.Outcome.BROKEN,
                null)));
        bench.names().remember(name, values.get(0));
    }

    List<String> read(String element) {
        return View.of(last(), bench.service()).read(Element.named(element));
    }

    Message last() {
        if (last == null) {
            throw new InputException("no step has taken a message from the UE yet.");
        }
        return last;
    }

    private Arrival require(Predicate<Arrival> wanted, String name, @Nullable Duration within) {
        Duration limit = within == null ? messageTimer() : within;
        Optional<Arrival> found = next(wanted, overdue == bench.log().number() ? Duration.ZERO : limit);
        if (found.isEmpty()) {
            bench.server().flush();
            found = next(wanted, Duration.ZERO);
        }
        Arrival arrival = found.orElseThrow(() -> Silence.explain(bench, name, limit));
        bench.inbox().take(arrival);
        return arrival;
    }

    /** The time runs from when the user has acted and the cell has coverage. */
    private Optional<Arrival> next(Predicate<Arrival> wanted, Duration limit) {
        Supplier<Optional<Arrival>> first = () -> bench.inbox().waiting().stream()
                .filter(wanted.or(Ue::isUnreadable).or(this::demandsIpsec))
                .findFirst();
        user.awaitActionOr(() -> first.get().isPresent());
        // A wait that runs out lets the event loop catch up, so the time that our own message spent in a queue is not
        // counted.
        long glance = Math.min(limit.toNanos(), FIRST_LOOK.toNanos());
        if (!bench.await(() -> first.get().isPresent(), System.nanoTime() + glance)) {
            bench.await(() -> first.get().isPresent(), bench.server().radio().coveredFrom() + limit.toNanos() - glance);
        }
        Optional<Arrival> found = first.get();
        if (found.filter(this::demandsIpsec).isPresent()) {
            found.get().claim();
            throw new Stop(
                    Verdict.INCONC,
                    "The client demands sec-agree, and mcx-bdd has no IPsec. Switch IPsec off in the client.");
        }
        if (found.isPresent() && !wanted.test(found.get())) {
            bench.inbox().take(found.get());
            judge(
                    found.get(),
                    Contents.NONE,
                    List.of(ProcedureRule.UNEXPECTED.broken(
                            "message",
                            "one that can be read",
                            found.get().message().summary())));
        }
        return found;
    }

    private boolean demandsIpsec(Arrival arrival) {
        return bench.server().demandsIpsec(arrival.message());
    }

    /** Such a message could have been meant for any step, so the one that waits reports it. */
    private static boolean isUnreadable(Arrival arrival) {
        Message message = arrival.message();
        return (message instanceof SipMessage sip && !sip.isRequest() && !sip.isResponse())
                || (message instanceof MsrpMessage msrp && !msrp.isRequest() && msrp.status() == 0)
                || (message instanceof ControlMessage control && control.type().isEmpty());
    }

    private Duration messageTimer() {
        Environment.Timers timers = bench.environment().timers();
        return bench.log().step().preamble() ? timers.preamble() : timers.message();
    }

    private void judge(Arrival arrival, Contents contents, List<Check> own) {
        last = arrival.message();
        List<SpecificRow> rows = contents.rows().stream()
                .map(line -> new SpecificRow(
                        line.table().isEmpty() ? "scenario" : line.table(),
                        line.table().isEmpty() ? "the scenario" : "Table " + line.table(),
                        bench.names().row(line),
                        line.severity()))
                .toList();
        Occasion occasion = new Occasion(bench.service(), user.actionBehind(arrival.message()), rows);
        Judgement judgement = bench.laboratory().judge().judge(arrival.sighting(), occasion);
        if (judgement.whyNotJudged() != null) {
            bench.journal().note("No default table applies to this message: " + judgement.whyNotJudged());
        }
        bench.checkedUe();
        bench.report(Stream.concat(own.stream(), judgement.checks().stream()).toList());
    }
}
