package org.mcxbdd.client;

import java.util.Optional;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.environment.Service;

/**
 * The user's one pre-established session and one on-demand call in a service. A new one takes the place of the old,
 * so that what an earlier scenario left behind cannot block the next.
 */
final class Calls {
    private final Account account;
    private final ShortData shortData;
    private Optional<PreEstablishedSession> session = Optional.empty();
    private Optional<OnDemandCall> call = Optional.empty();

    private enum Kind {
        ON_DEMAND,
        PRE_ESTABLISHED
    }

    Calls(Account account, ShortData shortData) {
        this.account = account;
        this.shortData = shortData;
    }

    void openSession() {
        session.ifPresent(Session::end);
        session = Optional.of(PreEstablishedSession.open(account, shortData));
    }

    PreEstablishedSession session() {
        return NotYet.need(live(session), "it has no pre-established session");
    }

    void closeSession() {
        session().checkSteady();
        session().bye();
    }

    void start(Parameters parameters) {
        CallRequest request = CallRequest.of(parameters);
        if (parameters.choice("session", Kind.class).orElse(Kind.ON_DEMAND) == Kind.PRE_ESTABLISHED) {
            session().startCall(request, CallRequest.answerMode(parameters));
        } else {
            replace(OnDemandCall.originate(account, request, CallRequest.answerMode(parameters)));
        }
    }

    /** MCData has sessions only over a pre-established one. */
    void invited(Incoming invite) {
        if (account.service() == Service.MCDATA) {
            invite.respond(488);
        } else {
            replace(OnDemandCall.terminate(account, invite));
        }
    }

    private void replace(OnDemandCall next) {
        call.ifPresent(Session::end);
        call = Optional.of(next);
    }

    void answer() {
        onDemand().answer();
    }

    /** Ends the on-demand call; else leaves the call over the pre-established session; else ends that session. */
    void hangUp() {
        if (live(call).isPresent() || live(session).isEmpty()) {
            onDemand().hangUp();
        } else if (session().isInCall()) {
            session().leave();
        } else {
            closeSession();
        }
    }

    void upgrade(Parameters parameters) {
        onDemand().change(urgent(parameters), FloorUse.of(parameters));
    }

    void downgrade(Parameters parameters) {
        NotYet.unless(onDemand().floor.priority() == urgent(parameters), "its call does not have that priority");
        onDemand().change(Priority.NORMAL, FloorUse.EXPLICIT);
    }

    private static Priority urgent(Parameters parameters) {
        return parameters
                .choice("priority", Priority.class)
                .filter(priority -> priority != Priority.NORMAL)
                .orElseThrow(() -> new ClientException("the parameter priority must be emergency or imminent-peril"));
    }

    private OnDemandCall onDemand() {
        return NotYet.need(live(call), "it is in no on-demand call");
    }

    boolean isIncoming() {
        return live(call).filter(OnDemandCall::isIncoming).isPresent()
                || live(session).filter(PreEstablishedSession::isIncoming).isPresent();
    }

    /** The call that is up, of either kind. */
    Optional<Session> established() {
        return live(call)
                .filter(OnDemandCall::isEstablished)
                .map(Session.class::cast)
                .or(() -> live(session).filter(PreEstablishedSession::isInCall));
    }

    /** The floor, once no change of the call's priority is under way. */
    Floor floor() {
        Session current = NotYet.need(established(), "it is in no call");
        current.checkSteady();
        return current.floor;
    }

    private static <T extends Session> Optional<T> live(Optional<T> session) {
        return session.filter(present -> !present.isEnded());
    }
}
