package org.mcxbdd.rules;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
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
    private final Remembered<Registration> registrations = new Remembered<>();
    private final Devices devices;

    /** How a message travelled, and from or to which of the {@link Devices}. */
    private record Way(Direction direction, Optional<Hop> hop, String device, Inspection inspection) {
        Sighting sighting(View view, Optional<Service> service, boolean background, Memory memory) {
            return new Sighting(view, direction, hop, service, background, memory, inspection);
        }
    }

    /** For a run, which has one UE and sees all that it sends. */
    public Conversation(Environment environment) {
        this(environment, true);
    }

    private Conversation(Environment environment, boolean live) {
        this.ixit = environment.ixit();
        this.live = live;
        this.devices = new Devices(live);
    }

    /** For saved messages, which may come from many UEs and begin anywhere. */
    public static Conversation offline(Environment environment) {
        return new Conversation(environment, false);
    }

    /** To be called once for each message, in wire order, without retransmissions and with MSRP chunks joined. */
    public Sighting observe(Message message, Direction direction, @Nullable Hop hop) {
        return observe(message, direction, hop, Inspection.NONE);
    }

    /** The same for a message that the simulator has opened: its clear form, and what was found on the way. */
    public Sighting observe(Message message, Direction direction, @Nullable Hop hop, Inspection inspection) {
        Way way = new Way(direction, Optional.ofNullable(hop), devices.nameOf(message, direction, hop), inspection);
        Device device = devices.get(way.device());
        if (message instanceof SipMessage sip) {
            return sip.isResponse()
                    ? response(sip, way, device)
                    : request(sip, way, device.usedBy(userOf(sip, direction)));
        }
        Optional<Service> service = Services.ofProtocol(message, inspection);
        View view = view(message, service);
        Sighting sighting = way.sighting(
                view,
                service,
                Background.includes(inspection),
                memory(Registration.NONE, Optional.empty(), Optional.empty(), device));
        if (direction == Direction.TO_UE) {
            devices.put(way.device(), device.afterServerSent(view), sighting);
        }
        return sighting;
    }

    private Sighting request(SipMessage request, Way way, Device device) {
        Direction direction = way.direction();
        boolean aboutInvite = request.isRequest("ACK") || request.isRequest("CANCEL");
        boolean tagged = request.tag("To").isPresent();
        Optional<Transaction> invite = aboutInvite ? sentBy(direction).inviteOf(request) : Optional.empty();
        Optional<Dialog> within =
                tagged || Intent.needsDialog(request.method()) ? dialogs.of(request, direction) : Optional.empty();
        Optional<Service> service = Services.namedBy(request, ixit)
                .or(() -> invite.flatMap(Transaction::service))
                .or(() -> within.flatMap(Dialog::service));
        String user = userOf(request, direction);
        Optional<Dialog> dialog = request.isRequest("REFER") ? dialogs.sessionOf(request, user + service) : within;
        Memory memory = memory(registrationOf(user, request), invite, dialog, device);
        View view = view(request, service);
        Sighting sighting =
                way.sighting(view, service, Background.includes(request, direction, view, memory, ixit), memory);
        if (request.isRequest() && !request.isRequest("ACK")) {
            Transaction sent = Transaction.of(sighting, request);
            sentBy(direction).put(sent);
            within.filter(any -> tagged && !aboutInvite)
                    .ifPresent(known -> dialogs.noteRequest(known, sent, direction));
            if (direction == Direction.FROM_UE) {
                registrations.put(user, memory.registration().afterUeSent(request, view), request);
            }
            devices.put(way.device(), device.afterRequest(sighting, request), sighting);
        }
        return sighting;
    }

    private Sighting response(SipMessage response, Way way, Device device) {
        Direction asker = way.direction() == Direction.FROM_UE ? Direction.TO_UE : Direction.FROM_UE;
        Optional<Transaction> transaction = sentBy(asker).answeredBy(response);
        Optional<SipMessage> request = transaction.map(Transaction::request);
        Optional<Dialog> dialog =
                request.filter(asked -> asked.tag("To").isPresent()).flatMap(asked -> dialogs.of(asked, asker));
        Optional<Service> service =
                transaction.flatMap(Transaction::service).or(() -> Services.namedBy(response, ixit));
        String user = userOf(request.orElse(response), asker);
        Registration registration = registrations.get(user).orElse(Registration.NONE);
        Sighting sighting = way.sighting(
                view(response, service),
                service,
                transaction.filter(Transaction::background).isPresent(),
                memory(registration, transaction, dialog, device));
        transaction.ifPresent(known -> {
            sentBy(asker).put(known.answeredBy(response));
            dialogs.noteResponse(sighting, response, known, user + service);
            if (asker == Direction.FROM_UE) {
                registrations.put(user, registration.afterServerAnswered(known.request(), response), response);
            }
            devices.put(way.device(), device.afterResponse(sighting, response, known), sighting);
        });
        return sighting;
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

    private Memory memory(
            Registration registration, Optional<Transaction> transaction, Optional<Dialog> dialog, Device device) {
        return new Memory(live, registration, transaction, dialog, device.messaging(), device.media());
    }

    /** In a run, every identity counts as the same. */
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
