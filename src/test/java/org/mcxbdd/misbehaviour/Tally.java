package org.mcxbdd.misbehaviour;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Direction;

/** Numbers the messages of one scenario, so that a test can name one whatever was retransmitted before it. */
final class Tally {
    private static final Set<ControlType> ACKNOWLEDGEMENTS =
            Set.of(ControlType.FLOOR_ACK, ControlType.ACKNOWLEDGE, ControlType.TRANSMISSION_CONTROL_ACK);

    private final Map<String, Map<String, Passing>> latestByKind = new HashMap<>();
    private int actions;
    private String awaitingAck = "";

    synchronized void userActs() {
        actions++;
    }

    synchronized Passing count(Direction direction, Message message) {
        String identity = identity(message);
        if (direction == Direction.TO_UE && message instanceof ControlMessage control && control.ackRequired()) {
            awaitingAck = identity;
        }
        Map<String, Passing> latest =
                latestByKind.computeIfAbsent(direction + message.summary(), kind -> new HashMap<>());
        Passing before = latest.get(identity);
        Passing passing = before == null
                ? new Passing(direction, message, latest.size() + 1, 1)
                : new Passing(direction, message, before.ordinal(), before.copy() + 1);
        latest.put(identity, passing);
        return passing;
    }

    /** A control message has no number of its own: the same bytes are a new message when they have a new cause. */
    private String identity(Message message) {
        if (message instanceof ControlMessage control) {
            boolean acknowledges =
                    control.type().filter(ACKNOWLEDGEMENTS::contains).isPresent();
            return (acknowledges ? awaitingAck : actions) + " "
                    + control.bytes().hex();
        }
        return message instanceof SipMessage sip ? sip.callId() + sip.cseq() : ((MsrpMessage) message).transactionId();
    }
}
