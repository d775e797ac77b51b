package org.mcxbdd.rules;

import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isSeen;
import static org.mcxbdd.rules.Source.ANALOGY;
import static org.mcxbdd.rules.Source.SUITE;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;

/** Clause 5.5.6: floor control and the control of a pre-established session, from the UE. */
final class ControlTable {
    private static final int QUEUEING = 0x0400;

    private static final Value INDICATOR = new Value(
            "the call's kind, with queueing as pc_MCPTT_FloorRequestQueueing says",
            "the start of the call was not seen",
            facts -> facts.memory()
                    .media()
                    .control()
                    .priority()
                    .map(priority -> facts.ics("pc_MCPTT_FloorRequestQueueing")
                            .map(Stream::of)
                            .orElseGet(() -> Stream.of(false, true))
                            .map(queues -> String.format(
                                    Locale.ROOT, "0x%04x", priority.indicator() | (queues ? QUEUEING : 0)))
                            .toList()));

    /** Without the bit that asked for the acknowledgement. */
    private static final Value AWAITED = Value.of(
            "the subtype of the message that asked for it",
            "no message asked for an acknowledgement",
            facts -> facts.memory().media().control().awaited().map(type -> Integer.toString(type.subtype())));

    private static final Table NO_ACK_ASKED = Table.ROWS.expect("control/ack-required", is("false"));
    private static final Table ACKNOWLEDGEMENT = Table.ROWS
            .with(NO_ACK_ASKED)
            .expect("control/source", is("0"))
            .expect("control/message-type", isSeen(AWAITED));

    static final List<Table> ALL = List.of(
            of("5.5.6.2-1", ControlType.FLOOR_REQUEST, SUITE)
                    .with(NO_ACK_ASKED)
                    .expect("control/floor-indicator", is(INDICATOR))
                    .expect(hasNothingElse(ControlField.FLOOR_PRIORITY, ControlField.LOCATION)),
            of("5.5.6.5", ControlType.FLOOR_RELEASE, SUITE)
                    .expect("control/floor-indicator", is(INDICATOR))
                    .expect(hasNothingElse()),
            of("5.5.6.9", ControlType.FLOOR_QUEUE_POSITION_REQUEST, SUITE)
                    .with(NO_ACK_ASKED)
                    .expect(hasNothingElse()),
            of("5.5.6.11-1", ControlType.FLOOR_ACK, SUITE)
                    .with(ACKNOWLEDGEMENT)
                    .expect(hasNothingElse(ControlField.LOCATION)),
            of("5.5.6.14", ControlType.ACKNOWLEDGE, SUITE)
                    .with(NO_ACK_ASKED)
                    .expect("control/reason-code", is("0"))
                    .expect(hasNothingElse()),
            of("5.3B.1", ControlType.TRANSMISSION_CONTROL_ACK, ANALOGY).with(ACKNOWLEDGEMENT));

    private ControlTable() {}

    private static Table of(String number, ControlType type, Source source) {
        return Table.of(
                number,
                type.title(),
                source,
                new Condition(
                        "",
                        facts -> facts.message() instanceof ControlMessage message
                                && message.type().equals(Optional.of(type))));
    }

    /** A field that cannot be decoded is a matter of syntax. An alias may be right where no action rules it out. */
    private static Demand hasNothingElse(ControlField... optional) {
        Set<ControlField> allowed = EnumSet.of(ControlField.UNDECODED, optional);
        return new Objections(
                "control/others",
                "not present",
                facts -> ((ControlMessage) facts.message())
                        .fields().stream()
                                .filter(field -> !allowed.contains(field.field())
                                        && !facts.isClaimed(
                                                "control/" + field.field().id()))
                                .filter(field ->
                                        facts.memory().live() || field.field() != ControlField.FUNCTIONAL_ALIAS)
                                .map(field -> Objections.unwanted(
                                        "control/" + field.field().id(), field.text()))
                                .toList());
    }
}
