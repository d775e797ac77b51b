package org.mcxbdd.rules;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Hop;

/**
 * Watches the messages of both directions and remembers what the rules need: the registration, transactions, dialogs
 * and media. Its memory is bounded; what was least recently used goes first. Not thread-safe.
 */
public final class Conversation {
    private final Ixit ixit;
    private final boolean live;
    private final Transactions fromUe = new Transactions();
    private final Transactions toUe = new Transactions();
    private final Dialogs dialogs = new Dialogs();
    private final Recent<Registration> registrations = new Recent<>();
    private final Recent<Messaging> messaging = new Recent<>();
    private final Recent<MediaPlane> media = new Recent<>();

    /** For a run, which has one UE and sees all that it sends. */
    public Conversation(Environment environment) {
        this(environment, true);
    }

    private Conversation(Environment environment, boolean live) {
        this.ixit = environment.ixit();
        this.live = live;
    }

    /** For saved messages, which may come from many UEs and begin anywhere. */
    public static Conversation offline(Environment environment) {
        return new Conversation(environment, false);
    }

    /** To be called once for each message, in wire order and without retransmissions. */
    public Sighting observe(Message message, Direction direction, @Nullable Hop hop) {
        Optional<Hop> way = Optional.ofNullable(hop);
        String device = live || hop == null
                ? ""
                : (direction == Direction.FROM_UE ? hop.source() : hop.destination()).address();
        if (message instanceof SipMessage sip) {
            return sip.isResponse() ? response(sip, direction, way, device) : request(sip, direction, way, device);
        }
        Optional<Service> service =
                message instanceof ControlMessage control ? Services.namedBy(control) : Optional.of(Service.MCDATA);
        Memory memory = recall(Registration.NONE, Optional.empty(), Optional.empty(), device);
        View view = view(message, service);
        if (direction == Direction.TO_UE && message instanceof ControlMessage control) {
            control.type().ifPresent(type -> media.put(device, memory.media().afterServerSent(control, type), message));
        } else if (direction == Direction.TO_UE && message instanceof MsrpMessage msrp && msrp.isRequest()) {
            media.put(device, memory.media().afterServerSent(msrp), message);
            messaging.put(device, memory.messaging().afterServerSent(view), message);
        }
        return new Sighting(view, direction, way, service, false, memory);
    }

    private Sighting request(SipMessage request, Direction direction, Optional<Hop> hop, String device) {
        boolean aboutInvite = request.isRequest("ACK") || request.isRequest("CANCEL");
        Optional<Transaction> invite = aboutInvite ? sentBy(direction).inviteOf(request) : Optional.empty();
        Optional<Dialog> within = request.tag("To").isPresent() || Intent.needsDialog(request.method())
                ? dialogs.of(request, direction)
                : Optional.empty();
        Optional<Service> service = Services.namedBy(request, ixit)
                .or(() -> invite.flatMap(Transaction::service))
                .or(() -> within.flatMap(Dialog::service));
        String user = userOf(request, direction);
        Memory memory = recall(
                registrationOf(user, request),
                invite,
                request.isRequest("REFER") ? dialogs.sessionOf(request, user + service) : within,
                device);
        View view = view(request, service);
        boolean background = Background.includes(request, direction, view, memory, ixit);
        Sighting sighting = new Sighting(view, direction, hop, service, background, memory);
        if (request.isRequest() && !request.isRequest("ACK")) {
            Transaction sent = new Transaction(
                    request,
                    service,
                    background,
                    Topic.of(request, direction, view),
                    view.sdp(),
                    priorityAfter(request, view, memory),
                    Optional.empty(),
                    0);
            sentBy(direction).put(sent);
            within.filter(dialog -> !aboutInvite && request.tag("To").isPresent())
                    .ifPresent(dialog -> dialogs.noteRequest(dialog, sent, direction));
            learnFrom(sighting, request, user, device);
        }
        return sighting;
    }

    private void learnFrom(Sighting sighting, SipMessage request, String user, String device) {
        View view = sighting.view();
        Memory memory = sighting.memory();
        boolean sentByUe = sighting.direction() == Direction.FROM_UE;
        if (sentByUe) {
            registrations.put(user, memory.registration().afterUeSent(request, view), request);
        }
        if (request.isRequest("MESSAGE") && !sighting.isBackground()) {
            Messaging before = memory.messaging();
            messaging.put(device, sentByUe ? before.withoutGroupChange() : before.afterServerSent(view), request);
        } else if (live && request.event().equals("presence")) {
            messaging.put(device, memory.messaging().afterPresence(view), request);
        }
        Documents.carriedBy(view)
                .sdp()
                .ifPresent(sdp -> media.put(device, memory.media().afterSdp(sdp, sighting.direction()), request));
    }

    private Sighting response(SipMessage response, Direction direction, Optional<Hop> hop, String device) {
        Direction asker = direction == Direction.FROM_UE ? Direction.TO_UE : Direction.FROM_UE;
        Optional<Transaction> transaction = sentBy(asker).answeredBy(response);
        Optional<SipMessage> request = transaction.map(Transaction::request);
        Optional<Dialog> dialog =
                request.filter(asked -> asked.tag("To").isPresent()).flatMap(asked -> dialogs.of(asked, asker));
        Optional<Service> service =
                transaction.flatMap(Transaction::service).or(() -> Services.namedBy(response, ixit));
        String user = userOf(request.orElse(response), asker);
        Memory memory = recall(registrations.get(user).orElse(Registration.NONE), transaction, dialog, device);
        boolean background = transaction.map(Transaction::background).orElse(false);
        Sighting sighting = new Sighting(view(response, service), direction, hop, service, background, memory);
        transaction.ifPresent(known -> {
            sentBy(asker).put(known.answeredBy(response));
            dialogs.noteResponse(sighting, response, known, user + service);
            if (direction == Direction.TO_UE) {
                registrations.put(user, memory.registration().afterServerAnswered(known.request(), response), response);
            }
            MediaPlane plane = memory.media();
            plane = known.priority()
                    .filter(any -> response.status() / 100 == 2)
                    .map(plane::withPriority)
                    .orElse(plane);
            Optional<Sdp> sdp = sighting.view().sdp();
            media.put(device, sdp.isPresent() ? plane.afterSdp(sdp.get(), direction) : plane, response);
        });
        return sighting;
    }

    private static Optional<Priority> priorityAfter(SipMessage request, View view, Memory memory) {
        if (request.isRequest("INVITE") && request.tag("To").isPresent()) {
            return memory.media().control().priority().map(before -> before.changedBy(view));
        }
        return request.isRequest("INVITE") || request.isRequest("REFER")
                ? Optional.of(Priority.flaggedIn(Documents.carriedBy(view)))
                : Optional.empty();
    }

    /** In a capture, a REGISTER with a new Call-ID comes from a client that has started afresh. */
    private Registration registrationOf(String user, SipMessage request) {
        Registration known = registrations.get(user).orElse(Registration.NONE);
        boolean afresh = !live
                && request.isRequest("REGISTER")
                && known.binding()
                        .filter(binding -> !binding.callId().equals(request.callId()))
                        .isPresent();
        return afresh ? Registration.NONE : known;
    }

    private Memory recall(
            Registration registration, Optional<Transaction> transaction, Optional<Dialog> dialog, String device) {
        return new Memory(
                live,
                registration,
                transaction,
                dialog,
                messaging.get(device).orElse(Messaging.NONE),
                media.get(device).orElse(MediaPlane.NONE));
    }

    private String userOf(SipMessage request, Direction direction) {
        return live
                ? ""
                : request.uriOf(direction == Direction.FROM_UE ? "From" : "To").orElse("");
    }

    private Transactions sentBy(Direction direction) {
        return direction == Direction.FROM_UE ? fromUe : toUe;
    }

    /** A message that names no service has no document that depends on one, so any will do. */
    private static View view(Message message, Optional<Service> service) {
        return View.of(message, service.orElse(Service.MCPTT));
    }
}
