package org.mcxbdd.cell;

import static org.mcxbdd.journal.RadioMessage.ACTIVATE_DEDICATED_BEARER;
import static org.mcxbdd.journal.RadioMessage.ACTIVATE_DEFAULT_BEARER;
import static org.mcxbdd.journal.RadioMessage.CONNECTION_RELEASE;
import static org.mcxbdd.journal.RadioMessage.CONNECTION_REQUEST_MO;
import static org.mcxbdd.journal.RadioMessage.CONNECTION_REQUEST_MT;
import static org.mcxbdd.journal.RadioMessage.CONNECTION_SETUP;
import static org.mcxbdd.journal.RadioMessage.DEACTIVATE_BEARER;
import static org.mcxbdd.journal.RadioMessage.DEACTIVATE_BEARER_ACCEPT;
import static org.mcxbdd.journal.RadioMessage.DEDICATED_BEARER_ACCEPT;
import static org.mcxbdd.journal.RadioMessage.DEFAULT_BEARER_ACCEPT;
import static org.mcxbdd.journal.RadioMessage.PAGING;
import static org.mcxbdd.journal.RadioMessage.RECONFIGURATION;
import static org.mcxbdd.journal.RadioMessage.RECONFIGURATION_COMPLETE;
import static org.mcxbdd.journal.RadioMessage.SECURITY_MODE_COMMAND;
import static org.mcxbdd.journal.RadioMessage.SECURITY_MODE_COMPLETE;
import static org.mcxbdd.journal.RadioMessage.SERVICE_REQUEST;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Entry.Bearer;
import org.mcxbdd.journal.Journal;
import org.mcxbdd.journal.RadioMessage;

/** Cell 1 and the one UE on it. Not thread-safe: its owner holds a lock. */
public final class Cell {
    private static final int SIGNALLING_QCI = 69;

    private final Ixit ixit;

    private final Supplier<Journal> journal;
    private final Set<Service> dedicated = EnumSet.noneOf(Service.class);
    private final List<Journal.Mark> unclaimedSetUp = new ArrayList<>();
    private boolean hasDefaultBearer;
    private boolean connected;
    private boolean covered = true;

    public Cell(Ixit ixit, Supplier<Journal> journal) {
        this.ixit = ixit;
        this.journal = journal;
    }

    /**
     * Lets a packet pass. In idle, one from the UE causes a service request (5.4.3) and one to it paging (5.4.4).
     *
     * @return false when it is lost for want of coverage
     */
    public boolean carry(Direction direction) {
        if (covered && !connected) {
            connect(direction);
        }
        return covered;
    }

    /**
     * The radio set-up as a step of a procedure. The UE's first packet may have caused it already.
     *
     * @return false when the connection dates from an earlier exchange, or there is no coverage
     */
    public boolean connectIfIdle(Direction firstMessage) {
        carry(firstMessage);
        boolean fresh = !unclaimedSetUp.isEmpty();
        connectionUsed();
        return fresh;
    }

    /** A step has used the connection, so a later procedure finds the UE already connected. */
    public void connectionUsed() {
        unclaimedSetUp.forEach(Journal.Mark::claim);
        unclaimedSetUp.clear();
    }

    private void connect(Direction cause) {
        connected = true;
        if (cause == Direction.TO_UE) {
            setUp(null, PAGING, CONNECTION_REQUEST_MT);
        } else {
            setUp(null, CONNECTION_REQUEST_MO);
        }
        setUp(null, CONNECTION_SETUP, SERVICE_REQUEST, SECURITY_MODE_COMMAND, SECURITY_MODE_COMPLETE);
        if (hasDefaultBearer) {
            setUp(null, RECONFIGURATION, RECONFIGURATION_COMPLETE);
        } else {
            Bearer signalling =
                    new Bearer(number("px_MCX_IPCAN_EpsBearerId_MCX"), SIGNALLING_QCI, ixit.get("px_MCX_APN"));
            setUp(signalling, ACTIVATE_DEFAULT_BEARER, RECONFIGURATION_COMPLETE, DEFAULT_BEARER_ACCEPT);
            hasDefaultBearer = true;
        }
    }

    private void setUp(@Nullable Bearer bearer, RadioMessage... messages) {
        unclaimedSetUp.addAll(signal(bearer, messages));
    }

    /** Gives a call or session its dedicated bearer, unless the service has one. Returns what that recorded. */
    public List<Journal.Mark> activateBearer(Service service) {
        return carry(Direction.TO_UE) && dedicated.add(service)
                ? signal(
                        bearerOf(service), ACTIVATE_DEDICATED_BEARER, RECONFIGURATION_COMPLETE, DEDICATED_BEARER_ACCEPT)
                : List.of();
    }

    /**
     * Deactivates the dedicated bearers that no session needs and releases the RRC connection.
     *
     * @return false when the UE was idle already
     */
    public boolean release(Set<Service> inSession) {
        if (!connected) {
            return false;
        }
        for (Service service : Service.values()) {
            if (!inSession.contains(service) && dedicated.remove(service)) {
                signal(bearerOf(service), DEACTIVATE_BEARER, RECONFIGURATION_COMPLETE, DEACTIVATE_BEARER_ACCEPT);
            }
        }
        signal(null, CONNECTION_RELEASE);
        fallIdle();
        return true;
    }

    /** Without coverage the radio link fails: the UE falls idle with no signalling, and keeps its bearers. */
    public void setCovered(boolean now) {
        if (covered != now) {
            covered = now;
            fallIdle();
            journal.get().note(now ? "Cell 1 has coverage again." : "Cell 1 has lost coverage.");
        }
    }

    public boolean isCovered() {
        return covered;
    }

    private void fallIdle() {
        connected = false;
        unclaimedSetUp.clear();
    }

    private int number(String name) {
        return Integer.parseInt(ixit.get(name));
    }

    private Bearer bearerOf(Service service) {
        int qci = switch (service) {
            case MCPTT -> 65;
            case MCVIDEO -> 67;
            case MCDATA -> 70;
        };
        return new Bearer(number("px_MCX_IPCAN_DedicatedEpsBearerId_" + service.title()), qci);
    }

    private List<Journal.Mark> signal(@Nullable Bearer bearer, RadioMessage... messages) {
        return Stream.of(messages)
                .map(message -> journal.get().add(new Entry.Radio(message, bearer)))
                .toList();
    }
}
