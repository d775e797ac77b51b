package org.mcxbdd.server;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Journal;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.transport.EventLoops;

/** One simulated network for one UE. It serves a single scenario, or several in turn when the UE stays on. */
public final class McxServer implements AutoCloseable {
    /** How long the UE gets to confirm that its dialogs have ended. */
    private static final Duration CLOSING_TIME = Duration.ofMillis(800);

    private final Clock clock;
    private final Credentials credentials;
    private final Wire wire;
    private final Inbox inbox;
    private final Parts parts;
    private final Sender sender;
    private final Radio radio;

    /** Opens the SIP ports. */
    public McxServer(Environment environment, EventLoops loops, Credentials credentials, Service service, Clock clock) {
        this.clock = clock;
        this.credentials = credentials;
        wire = new Wire(environment, loops, new Journal(clock), service);
        inbox = new Inbox(wire);
        try {
            synchronized (wire) {
                parts = new Parts(wire, inbox, credentials);
                parts.dispatcher().setMode(Dispatcher.Mode.SERVES_ENTRY);
            }
        } catch (RuntimeException e) {
            wire.network().close();
            throw e;
        }
        sender = new Sender(wire, inbox, parts);
        radio = new Radio(wire, parts.sessions());
    }

    /**
     * Begins a scenario. Its journal also holds what has come since the last one ended.
     *
     * @param servesEntry whether the server answers registration and service settings by itself
     */
    public Journal begin(Service service, boolean servesEntry) {
        synchronized (wire) {
            wire.setService(service);
            parts.dispatcher().setMode(servesEntry ? Dispatcher.Mode.SERVES_ENTRY : Dispatcher.Mode.STEPS_ANSWER);
            return wire.journal();
        }
    }

    public Inbox inbox() {
        return inbox;
    }

    public Sender sender() {
        return sender;
    }

    public Radio radio() {
        return radio;
    }

    /** The {@code host:port} of SIP over UDP and TCP. */
    public String address() {
        return parts.sip().ports().address(Transport.UDP);
    }

    /** Where the client finds the servers, as parameters of {@code switch-on}. */
    public Map<String, String> whereabouts() {
        return parts.https()
                .map(https -> Map.of(
                        "server", address(), "https", https.address(), "certificate-sha256", credentials.fingerprint()))
                .orElseGet(() -> Map.of("server", address()));
    }

    /** From now on, what brings the client into service is answered as it comes. */
    public void serveEntry() {
        synchronized (wire) {
            parts.dispatcher().setMode(Dispatcher.Mode.SERVES_ENTRY);
        }
    }

    /** What an xcap-diff SUBSCRIBE is about; empty for any other message. */
    public Optional<DocumentSet> documentsOf(Arrival arrival) {
        synchronized (wire) {
            return (arrival.exchange() instanceof ServerTransaction transaction
                            && DocumentRequests.isOne(transaction.request()))
                    ? parts.documents().map(server -> server.setOf(transaction))
                    : Optional.empty();
        }
    }

    /** Whether the message is a REGISTER that will go on only over IPsec. */
    public boolean demandsIpsec(Message message) {
        return message instanceof SipMessage request && parts.sip().registrar().demandsIpsec(request);
    }

    /** The user is about to cause a control message of this type, which is new though it repeats an earlier one. */
    public void expectAnew(ControlType type) {
        synchronized (wire) {
            parts.control().expectAnew(type::equals);
            parts.sessions().all().forEach(session -> session.implicitRequestOpen &= type != ControlType.FLOOR_REQUEST);
        }
    }

    public boolean hasMsrpConnection() {
        synchronized (wire) {
            return parts.msrp().isConnected();
        }
    }

    /** Gives up on the messages that are half received, so that they reach the inbox with their fault. */
    public void flush() {
        synchronized (wire) {
            parts.sip().ports().flush();
            parts.msrp().flush();
            parts.https().ifPresent(Https::flush);
        }
    }

    /** The connections that failed in this scenario. */
    public List<String> troubles() {
        synchronized (wire) {
            return wire.troubles();
        }
    }

    /** Says how many packets from other addresses were ignored since the last call, if any were. */
    public Optional<String> takeIgnored() {
        return wire.network().takeIgnored();
    }

    /** Refuses a request that no step will answer. */
    public void dismiss(Arrival request) {
        synchronized (wire) {
            if (request.exchange() instanceof ServerTransaction transaction && !transaction.isAnswered()) {
                parts.dispatcher().dismiss(transaction);
                inbox.answered(request);
            }
        }
    }

    /** Ends the open transactions, calls and subscriptions, so that the next scenario starts clean. */
    public void closeDialogs() throws InterruptedException {
        Transactions transactions = parts.sip().transactions();
        synchronized (wire) {
            radio.restoreCoverage();
            transactions.abandon();
            parts.dispatcher().setMode(Dispatcher.Mode.CLOSING);
            transactions.received().filter(open -> !open.isAnswered()).forEach(parts.dispatcher()::dismiss);
            parts.calls().endAll();
            parts.subscriptions().endAll();
            parts.msrp().closeAll();
        }
        inbox.await(
                () -> transactions.sent().noneMatch(ClientTransaction::isOpen),
                System.nanoTime() + CLOSING_TIME.toNanos());
    }

    /** The scenario is over: nothing is repeated, and whatever comes is dismissed. */
    public void fallSilent() {
        synchronized (wire) {
            radio.restoreCoverage();
            parts.sip().transactions().abandon();
            parts.control().endScenario();
            parts.dispatcher().setMode(Dispatcher.Mode.CLOSING);
        }
    }

    /** Gets ready for another scenario with the same UE. */
    public void keepForNext() {
        synchronized (wire) {
            wire.cell().release(Set.of());
            inbox.endScenario();
            parts.media().endScenario();
            parts.dispatcher().setMode(Dispatcher.Mode.SERVES_ENTRY);
            wire.recordInto(new Journal(clock));
        }
    }

    @Override
    public void close() {
        wire.network().close();
        fallSilent();
    }
}
