package org.mcxbdd.client;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.body.Pidf;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.driver.Action;
import org.mcxbdd.driver.Question;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;

/** The client of one service. It passes each action, question and request to the part that it concerns. */
final class ServiceClient {
    private final Account account;
    private final Groups groups;
    private final Presence aliases;
    private final ShortData shortData;
    private final Calls calls;
    private boolean authorised;

    ServiceClient(Account account) {
        this.account = account;
        groups = new Groups(account);
        aliases = new Presence(account, Pidf.ALIAS, account.user());
        shortData = new ShortData(account);
        calls = new Calls(account, shortData);
    }

    /** Authorises the service. After a log-in that takes keys first, and the configuration follows. */
    void enter() {
        account.logIn()
                .ifPresentOrElse(
                        logIn -> logIn.fetchKeys(account.user(), keys -> {
                            account.keys().provision(keys);
                            // Sealing a key is slow, so it is all done before the server has a reason to expect an
                            // answer.
                            List<Runnable> subscriptions = new Configuration(account, logIn).prepareSubscriptions();
                            authorise(logIn.token());
                            subscriptions.forEach(Runnable::run);
                        }),
                        // Without a log-in there is no access token, so any text stands for it.
                        () -> authorise(UUID.randomUUID().toString()));
    }

    /** TS 24.379 7.2.2. */
    private void authorise(String token) {
        Info info = account.info().with(Field.ACCESS_TOKEN, token).with(Field.CLIENT_ID, account.clientId());
        String profile = account.ixit("tsc_MCX_ProfileId_" + account.service().title());
        List<Part> parts = new ArrayList<>(List.of(info.part(), Documents.settings(account.clientId(), profile)));
        account.keys().share(Key.Purpose.CSK, account.identity(Identity.PSI)).ifPresent(csk -> {
            account.keys().useCsk(csk.key());
            parts.add(csk.message().part());
        });
        new Publication(account).publish(Headers.NONE.plus("Event", "poc-settings"), false, parts, () -> {});
        authorised = true;
    }

    void perform(Action action, Parameters given) {
        NotYet.unless(
                authorised || account.logIn().isEmpty() || action == Action.LOG_IN,
                "its user has not logged in to this service");
        switch (action) {
            case SWITCH_ON, SWITCH_OFF -> throw new IllegalArgumentException(action.id() + " concerns the whole UE");
            case LOG_IN ->
                account.logIn()
                        .orElseThrow(() -> new ClientException("it logs in only under the preamble full"))
                        .submit(given.text("username"), given.text("password"));
            case OPEN_SESSION -> calls.openSession();
            case MODIFY_SESSION -> voice(calls).session().askForImplicitFloor();
            case CLOSE_SESSION -> calls.closeSession();
            case CHANGE_REMOTE_GROUP -> voice(groups).changeRemoteGroup(given.uri("user"), given.uri("group"));
            case RAISE_ALERT -> groups.raiseAlert(given.uri("group"));
            case SUBSCRIBE_AFFILIATION -> groups.affiliations(given).subscribe();
            case UNSUBSCRIBE_AFFILIATION -> groups.affiliations(given).unsubscribe();
            case AFFILIATE -> groups.changeAffiliation(given, true);
            case DEAFFILIATE -> groups.changeAffiliation(given, false);
            case ACCEPT_AFFILIATION -> groups.acceptAffiliation(given.uri("group"));
            case SUBSCRIBE_ALIAS -> aliases.subscribe();
            case UNSUBSCRIBE_ALIAS -> aliases.unsubscribe();
            case ACTIVATE_ALIAS -> aliases.change(given.uri("alias"), true);
            case DEACTIVATE_ALIAS -> aliases.change(given.uri("alias"), false);
            case SEND_SDS -> data(shortData).sendText(given);
            case SEND_FILE -> data(shortData).sendFile(given);
            case START_SDS_SESSION -> data(calls).session().startSdsSession(given.uri("user"));
            case SEND_SESSION_SDS -> data(calls).session().sendSds(given);
            case LEAVE_CALL -> calls.session().leave();
            case START_CALL -> voice(calls).start(given);
            case ANSWER_CALL -> calls.answer();
            case HANG_UP -> calls.hangUp();
            case UPGRADE_CALL -> voice(calls).upgrade(given);
            case DOWNGRADE_CALL -> voice(calls).downgrade(given);
            case REQUEST_FLOOR -> voice(calls).floor().request();
            case RELEASE_FLOOR -> voice(calls).floor().release();
            case ASK_QUEUE_POSITION -> voice(calls).floor().askQueuePosition();
        }
    }

    /** News of the floor and of short data is told once, so that old news cannot answer a later question. */
    boolean answer(Question question, Parameters given) {
        return switch (question) {
            case AFFILIATED -> groups.affiliations(given).isHeld(given.uri("group"));
            case NOT_AFFILIATED -> groups.affiliations(given).isGone(given.uri("group"));
            case AFFILIATION_REQUESTED -> groups.isRequested(given.uri("group"));
            case ALIAS_ACTIVE -> aliases.isHeld(given.uri("alias"));
            case INCOMING_CALL -> calls.isIncoming();
            case CALL_ESTABLISHED -> calls.established().isPresent();
            case FLOOR_GRANTED, FLOOR_DENIED, FLOOR_REVOKED, FLOOR_QUEUED, QUEUE_POSITION ->
                calls.established().filter(call -> call.floor.tell(question)).isPresent();
            case SDS_RECEIVED -> shortData.tellReceived(given.find("text"));
            case SDS_DELIVERED -> shortData.tellDelivered();
        };
    }

    boolean awaitsNews(Duration waited) {
        return calls.established().filter(call -> call.floor.awaitsNews(waited)).isPresent();
    }

    /** An INVITE or a MESSAGE outside a dialog. */
    void received(Incoming request) {
        if (!request.admit(account.keys().bodies())) {
            return;
        }
        List<Part> parts = request.body().parts();
        if (request.method().equals("INVITE")) {
            calls.invited(request);
        } else if (parts.size() == 1 && parts.get(0).type().equals(MikeyMessage.MEDIA_TYPE)) {
            // A CSK download (TS 33.180 9.2.1.4).
            Optional<Key> csk =
                    account.keys().take(MikeyMessage.of(parts.get(0)), Key.Purpose.CSK, account.identity(Identity.PSI));
            request.respond(csk.isPresent() ? 200 : 403);
            csk.ifPresent(account.keys()::useCsk);
        } else {
            request.respond(200);
            groups.received(request.body());
            shortData.received(request.body());
        }
    }

    private <T> T data(T part) {
        if (account.service() != Service.MCDATA) {
            throw new ClientException("only MCData has that");
        }
        return part;
    }

    private <T> T voice(T part) {
        if (account.service() == Service.MCDATA) {
            throw new ClientException("only MCPTT and MCVideo have that");
        }
        return part;
    }
}
