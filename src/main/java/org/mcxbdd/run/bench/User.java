package org.mcxbdd.run.bench;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.DriverException;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.driver.Action;
import org.mcxbdd.driver.Question;
import org.mcxbdd.driver.Requests;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Verdict;

/** The user of the UE. An action runs beside the steps, since the UE may send before the driver replies. */
public final class User {
    /** Lets a client outside this process take in what the server has just sent. */
    private static final Duration SETTLING = Duration.ofMillis(100);

    /** Each driver has a time limit of its own. */
    private static final Duration NO_LIMIT = Duration.ofDays(1);

    private static final Map<Action, ControlType> CONTROL_MESSAGES = Map.of(
            Action.REQUEST_FLOOR, ControlType.FLOOR_REQUEST,
            Action.RELEASE_FLOOR, ControlType.FLOOR_RELEASE,
            Action.ASK_QUEUE_POSITION, ControlType.FLOOR_QUEUE_POSITION_REQUEST);

    private final Bench bench;
    private final Strays strays;
    private final Map<String, String> switchOnParameters;
    private @Nullable UserRequest unanswered;
    private @Nullable Underway underway;

    private record Underway(CompletableFuture<Optional<Exception>> failure, Future<?> task) {}

    User(Bench bench, Strays strays, Map<String, String> switchOnParameters) {
        this.bench = bench;
        this.strays = strays;
        this.switchOnParameters = switchOnParameters;
    }

    public void switchOn() {
        Map<String, String> parameters = new HashMap<>(switchOnParameters);
        parameters.putAll(bench.server().whereabouts());
        bench.testbed().switchedOn = bench.service();
        act(Action.SWITCH_ON, parameters);
    }

    public void logIn() {
        Ixit ixit = bench.environment().ixit();
        act(
                Action.LOG_IN,
                Map.of("username", ixit.get("px_MCX_User_A_username"), "password", ixit.get("px_MCX_User_A_password")));
    }

    public void act(Action action, Map<String, String> parameters) {
        UserRequest request = Requests.action(action, bench.service(), parameters);
        if (bench.environment().client().driver().delivers(action.id())) {
            deliver(request);
        } else {
            bench.journal().add(new Entry.User(request, null));
            unanswered = request;
        }
    }

    void deliver(UserRequest action) {
        finishAction();
        if (!action.name().equals(Action.SWITCH_ON.id())) {
            settle();
        }
        // What the UE sent before the user acted must not pass for the result of the action.
        strays.refuseUnprompted();
        if (action.name().equals(Action.ANSWER_CALL.id())) {
            strays.refuseEarlyAnswer();
        }
        Action.withId(action.name()).map(CONTROL_MESSAGES::get).ifPresent(bench.server()::expectAnew);
        bench.journal().add(new Entry.User(action, null));
        unanswered = action;
        long before = bench.inbox().count();
        CompletableFuture<Optional<Exception>> failure = new CompletableFuture<>();
        underway = new Underway(failure, bench.laboratory().users().submit(() -> perform(action, failure)));
        awaitActionOr(() -> bench.inbox().count() > before);
    }

    private void settle() {
        if (bench.laboratory().hasOutsideClient()) {
            bench.await(() -> false, System.nanoTime() + SETTLING.toNanos());
        }
    }

    private void perform(UserRequest action, CompletableFuture<Optional<Exception>> failure) {
        try {
            bench.testbed().driver.perform(action);
            failure.complete(Optional.empty());
        } catch (DriverException | RuntimeException e) {
            failure.complete(Optional.of(e));
        } finally {
            failure.complete(Optional.of(new IllegalStateException("The driver ended abruptly")));
            bench.inbox().wake();
        }
    }

    /** Returns when the last action is done, or sooner when the condition holds. */
    void awaitActionOr(BooleanSupplier condition) {
        Underway waitedFor = underway;
        if (waitedFor == null) {
            return;
        }
        bench.await(
                () -> waitedFor.failure().isDone() || condition.getAsBoolean(), System.nanoTime() + NO_LIMIT.toNanos());
        // A message that has come is judged first: it may be why the driver gave up.
        if (waitedFor.failure().isDone() && !condition.getAsBoolean()) {
            underway = null;
            waitedFor.failure().join().ifPresent(cause -> {
                throw cause instanceof RuntimeException defect ? defect : notDone(cause);
            });
        }
    }

    void finishAction() {
        awaitActionOr(() -> false);
    }

    void abandonAction() {
        if (underway != null) {
            underway.task().cancel(true);
        }
    }

    private static Stop notDone(Exception cause) {
        return new Stop(Verdict.INCONC, cause.getMessage());
    }

    /** The action that this message results from, if any. A request or a control message uses the action up. */
    @Nullable
    UserRequest actionBehind(Message message) {
        UserRequest action = unanswered;
        if (message instanceof SipMessage sip && (sip.isResponse() || sip.isRequest("ACK"))) {
            boolean answers = action != null && action.name().equals(Action.ANSWER_CALL.id()) && sip.status() >= 200;
            unanswered = answers ? null : action;
            return answers ? action : null;
        }
        if (message instanceof HttpMessage || (message instanceof MsrpMessage msrp && !msrp.isRequest())) {
            return null;
        }
        unanswered = null;
        return action;
    }

    /** Asks whether the user has been told of something. */
    public void check(Question question, Map<String, String> parameters, boolean told) {
        UserRequest request = Requests.question(question, bench.service(), parameters);
        finishAction();
        settle();
        Optional<Boolean> answer;
        try {
            answer = bench.testbed().driver.ask(request);
        } catch (DriverException e) {
            throw notDone(e);
        }
        String said = answer.map(yes -> yes ? "yes" : "no").orElse("unknown");
        bench.journal().add(new Entry.User(request, said));
        Check check = bench.waivable(new Check(
                "user/" + question.id(),
                Check.Severity.ERROR,
                question.id(),
                told ? "yes" : "no",
                said,
                "the procedure",
                answer.equals(Optional.of(told)) ? Check.Outcome.HELD : Check.Outcome.BROKEN,
                null));
        if (answer.isEmpty() && check.fails()) {
            throw new Stop(
                    Verdict.INCONC,
                    "The driver cannot tell what the user sees. Give it the question \"" + question.id()
                            + "\", or waive the rule " + check.rule() + ".");
        }
        answer.ifPresent(known -> bench.checkedUe());
        bench.report(List.of(check));
    }
}
