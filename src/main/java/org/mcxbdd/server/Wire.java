package org.mcxbdd.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.cell.Cell;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.journal.Journal;
import org.mcxbdd.rules.Conversation;
import org.mcxbdd.rules.Sighting;
import org.mcxbdd.transport.EventLoops;
import org.mcxbdd.transport.Link;
import org.mcxbdd.transport.Network;
import org.mcxbdd.transport.Receiver;

/** The path of every packet: through the cell, into the journal, and past the rules' memory of the conversation. */
final class Wire {
    static final int MAX_MESSAGES = 10_000;
    static final long MAX_BYTES = 16L << 20;

    private static final int MAX_TROUBLES = 5;

    private final Environment environment;
    private final Network network;
    private final Conversation conversation;
    private final Cell cell;
    private final List<Runnable> heldForCoverage = new ArrayList<>();
    private final Set<String> troubles = new LinkedHashSet<>();
    private Journal journal;
    private Service service;
    private @Nullable Protection protection;
    private int messages;
    private long bytes;
    private @Nullable Breakdown breakdown;

    /** A message from the UE, once it is recorded. */
    record Heard(Link link, Cleared cleared, Sighting sighting, Journal.Mark mark) {}

    /** A message to the UE, once it is recorded. Each repeat asks for its bytes anew, as SRTCP needs. */
    final class Sent {
        private final Protocol protocol;
        private final Message clear;
        private final Supplier<Bytes> onWire;
        private final Journal.Mark mark;

        private Sent(Protocol protocol, Link link, Message clear, Supplier<Bytes> onWire, Role role) {
            this.protocol = protocol;
            this.clear = clear;
            this.onWire = onWire;
            this.mark = transmit(link, role);
        }

        void repeat(Link link) {
            transmit(link, Role.RETRANSMISSION);
        }

        /** Shows the message in the report under the step that runs now. */
        void claim() {
            mark.claim();
        }

        private Journal.Mark transmit(Link link, Role role) {
            Bytes data = onWire.get();
            return Wire.this.transmit(
                    protocol, link, data, clear.summary(), role, data.equals(clear.bytes()) ? null : clear.bytes());
        }
    }

    Wire(Environment environment, EventLoops loops, Journal journal, Service service) {
        this.service = service;
        this.environment = environment;
        this.journal = journal;
        this.cell = new Cell(environment.ixit(), this::journal);
        this.conversation = new Conversation(environment);
        this.network = new Network(
                loops,
                environment.server().address(),
                environment.client().address(),
                () -> breakDown(new Breakdown.Limit("connections", Network.MAX_CONNECTIONS)));
    }

    Environment environment() {
        return environment;
    }

    Network network() {
        return network;
    }

    Cell cell() {
        return cell;
    }

    /** That of the scenario. */
    Service service() {
        return service;
    }

    void setService(Service now) {
        service = now;
    }

    /** Present under {@code preamble: full}. */
    Optional<Protection> protection() {
        return Optional.ofNullable(protection);
    }

    void protectWith(Protection from) {
        protection = from;
    }

    Journal journal() {
        return journal;
    }

    @Nullable
    Breakdown breakdown() {
        return breakdown;
    }

    /** Notes, once, something that went wrong below the messages and may explain a silence. */
    void trouble(String text) {
        if (troubles.size() < MAX_TROUBLES && troubles.add(text)) {
            journal.note(text);
        }
    }

    List<String> troubles() {
        return List.copyOf(troubles);
    }

    void recordInto(Journal next) {
        troubles.clear();
        journal = next;
        messages = 0;
        bytes = 0;
        breakdown = null;
    }

    /** Puts the lock, the coverage and the limits in front of a receiver. */
    Receiver inPath(Protocol protocol, Receiver receiver) {
        return new Receiver() {
            @Override
            public void received(Link link, Bytes data) {
                guarded(() -> admit(protocol, link, data, receiver));
            }

            @Override
            public void closed(Link link, @Nullable String problem) {
                guarded(() -> whenCovered(() -> receiver.closed(link, problem)));
            }
        };
    }

    private void admit(Protocol protocol, Link link, Bytes data, Receiver receiver) {
        bytes += protocol == Protocol.MEDIA ? 0 : data.length();
        if (bytes > MAX_BYTES) {
            breakDown(new Breakdown.Limit("bytes", MAX_BYTES));
        }
        if (breakdown != null) {
            return;
        }
        if (link.isStream() || cell.isCovered()) {
            whenCovered(() -> receiver.received(link, data));
        } else if (protocol != Protocol.MEDIA) {
            record(protocol, link, data, "datagram", Role.LOST);
        }
    }

    /** TCP repeats what the radio loses, so a connection's bytes only come late. */
    private void whenCovered(Runnable delivery) {
        if (cell.isCovered()) {
            delivery.run();
        } else {
            heldForCoverage.add(delivery);
        }
    }

    void setCovered(boolean covered) {
        cell.setCovered(covered);
        if (covered) {
            List<Runnable> held = List.copyOf(heldForCoverage);
            heldForCoverage.clear();
            held.forEach(Runnable::run);
        }
    }

    /** Opens and records a new message from the UE. */
    Heard hear(Protocol protocol, Link link, TextMessage message, boolean background) {
        return hear(protocol, link, open(message), background ? Role.BACKGROUND : Role.PROCEDURE);
    }

    Cleared open(TextMessage message) {
        return protection == null ? Cleared.asItIs(message) : protection.open(message, service);
    }

    Heard hear(Protocol protocol, Link link, Cleared cleared, Role role) {
        Message message = cleared.message();
        Sighting sighting =
                conversation.observe(message, Direction.FROM_UE, link.hop(Direction.FROM_UE), cleared.inspection());
        Entry.Packet packet = new Entry.Packet(
                protocol,
                link.hop(Direction.FROM_UE),
                cleared.onWire(),
                message.summary(),
                sighting.isBackground() ? Role.BACKGROUND : role,
                cleared.wasProtected() ? message.bytes() : null);
        return new Heard(link, cleared, sighting, record(packet));
    }

    /** Records bytes from the UE that the rules need not see. */
    void record(Protocol protocol, Link link, Bytes data, String summary, Role role) {
        record(new Entry.Packet(protocol, link.hop(Direction.FROM_UE), data, summary, role));
    }

    private Journal.Mark record(Entry.Packet packet) {
        if (++messages > MAX_MESSAGES) {
            breakDown(new Breakdown.Limit("messages", MAX_MESSAGES));
        }
        cell.carry(Direction.FROM_UE);
        return journal.add(packet);
    }

    /** Protects and sends a new message to the UE. */
    Sent send(Protocol protocol, Link link, TextMessage message, Role role) {
        Bytes data = ((protection == null || protocol == Protocol.HTTP)
                        ? message
                        : protection.protect(message, service))
                .bytes();
        return send(protocol, link, message, () -> data, role);
    }

    Sent send(Protocol protocol, Link link, Message clear, Supplier<Bytes> onWire, Role role) {
        conversation.observe(clear, Direction.TO_UE, link.hop(Direction.TO_UE));
        return new Sent(protocol, link, clear, onWire, role);
    }

    /** Sends bytes that the rules need not see. */
    void transmit(Protocol protocol, Link link, Bytes data, String summary, Role role) {
        transmit(protocol, link, data, summary, role, null);
    }

    private Journal.Mark transmit(
            Protocol protocol, Link link, Bytes data, String summary, Role role, @Nullable Bytes clear) {
        boolean arrives = cell.carry(Direction.TO_UE) || link.isStream();
        if (arrives) {
            whenCovered(() -> link.send(data));
        }
        return journal.add(new Entry.Packet(
                protocol, link.hop(Direction.TO_UE), data, summary, arrives ? role : Role.LOST, clear));
    }

    /** Runs a task under the lock after a delay, unless the returned action cancels it first. */
    Runnable schedule(Duration delay, Runnable task) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Runnable cancel = network.schedule(
                delay,
                () -> guarded(() -> {
                    if (!cancelled.get()) {
                        task.run();
                    }
                }));
        return () -> {
            cancelled.set(true);
            cancel.run();
        };
    }

    /** A fault of ours on the event loop must end as ERROR, and not pass for the UE's silence. */
    private synchronized void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            breakDown(new Breakdown.Defect(e));
        }
        notifyAll();
    }

    synchronized void breakDown(Breakdown cause) {
        if (breakdown == null) {
            breakdown = cause;
        }
        notifyAll();
    }
}
