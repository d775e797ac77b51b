package org.mcxbdd.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.cell.Cell;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.environment.Environment;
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

    private final Environment environment;
    private final Network network;
    private final Conversation conversation;
    private final Cell cell;
    private final List<Runnable> heldForCoverage = new ArrayList<>();
    private Journal journal;
    private int messages;
    private long bytes;
    private @Nullable Breakdown breakdown;

    /** A message from the UE, once it is recorded. */
    record Heard(Link link, Sighting sighting, Journal.Mark mark) {}

    Wire(Environment environment, EventLoops loops, Journal journal) {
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

    Journal journal() {
        return journal;
    }

    @Nullable
    Breakdown breakdown() {
        return breakdown;
    }

    void recordInto(Journal next) {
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

    /** Records a new message from the UE. */
    Heard hear(Protocol protocol, Link link, Message message, boolean background) {
        return hear(protocol, link, message, message.bytes(), background ? Role.BACKGROUND : Role.PROCEDURE);
    }

    /** The bytes on the wire are fewer than the message's when they are its last chunk. */
    Heard hear(Protocol protocol, Link link, Message message, Bytes onWire, Role role) {
        Sighting sighting = conversation.observe(message, Direction.FROM_UE, link.hop(Direction.FROM_UE));
        Role its = sighting.isBackground() ? Role.BACKGROUND : role;
        return new Heard(link, sighting, record(protocol, link, onWire, message.summary(), its));
    }

    /** Records bytes from the UE that the rules need not see. */
    Journal.Mark record(Protocol protocol, Link link, Bytes data, String summary, Role role) {
        if (++messages > MAX_MESSAGES) {
            breakDown(new Breakdown.Limit("messages", MAX_MESSAGES));
        }
        cell.carry(Direction.FROM_UE);
        return journal.add(new Entry.Packet(protocol, link.hop(Direction.FROM_UE), data, summary, role));
    }

    /** Sends a new message to the UE. */
    Journal.Mark send(Protocol protocol, Link link, Message message, Role role) {
        conversation.observe(message, Direction.TO_UE, link.hop(Direction.TO_UE));
        return transmit(protocol, link, message.bytes(), message.summary(), role);
    }

    void repeat(Protocol protocol, Link link, Message message) {
        transmit(protocol, link, message.bytes(), message.summary(), Role.RETRANSMISSION);
    }

    /** Sends bytes that the rules need not see. */
    Journal.Mark transmit(Protocol protocol, Link link, Bytes data, String summary, Role role) {
        boolean arrives = cell.carry(Direction.TO_UE) || link.isStream();
        if (arrives) {
            whenCovered(() -> link.send(data));
        }
        return journal.add(
                new Entry.Packet(protocol, link.hop(Direction.TO_UE), data, summary, arrives ? role : Role.LOST));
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

    private synchronized void breakDown(Breakdown cause) {
        if (breakdown == null) {
            breakdown = cause;
        }
        notifyAll();
    }
}
