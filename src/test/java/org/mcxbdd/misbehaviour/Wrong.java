package org.mcxbdd.misbehaviour;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.elements.Draft;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;

/**
 * One way to get a message wrong.
 *
 * @param rule a pattern for the id of the rule that must object
 */
record Wrong(String name, UnaryOperator<Message> change, String rule) {
    static final String STRANGER = "sip:stranger@other.example";

    /** The default table of each request outside a dialog (TS 36.579-1 5.5.2). */
    private static final Map<String, String> TABLES = Map.of(
            "INVITE", "5.5.2.5.1-1",
            "MESSAGE", "5.5.2.7.1-1",
            "PUBLISH", "5.5.2.11-1",
            "REFER", "5.5.2.12-1",
            "REGISTER", "5.5.2.13-1",
            "SUBSCRIBE", "5.5.2.14-1");

    /** The elements that say what a message is about, the most telling first, each with a value that is not due. */
    private static final List<List<String>> SUBJECTS = List.of(
            List.of("payload/text", "Other"),
            List.of("signalling/text", "http://other.example/file"),
            List.of("signalling/notification-type", "UNDELIVERED"),
            List.of("pidf/affiliation/group", STRANGER),
            List.of("pidf/functionalAlias/functionalAliasID", STRANGER),
            List.of("info/emergency-ind", "false"),
            List.of("info/response-type", "private-call-call-back-response"),
            List.of("info/request-uri", STRANGER),
            List.of("sdp/audio/rtpmap", "99 PCMU/8000"));

    /** The ways for the message that this step takes: one in its envelope, and where there is more, one in that. */
    static List<Wrong> at(Spot spot) {
        Message message = spot.taken().message();
        Service service = spot.service();
        if (message instanceof ControlMessage control) {
            return List.of(inControl(control, service));
        }
        Stream<Wrong> envelope = message instanceof SipMessage sip
                ? sip.isRequest() ? Stream.of(inRequest(sip, service)) : inResponse(spot, sip)
                : inMsrp((MsrpMessage) message, service);
        // A protected body cannot be changed without its keys.
        return Stream.concat(envelope, spot.isSecure() ? Stream.empty() : inBody(spot, message).stream())
                .toList();
    }

    private static Wrong inRequest(SipMessage request, Service service) {
        if (request.isRequest("ACK")) {
            return setting("To;tag", "other", service, "5.5.2.1.1-1");
        }
        String table = request.tag("To").isPresent() ? "RFC3261/dialog" : TABLES.get(request.method());
        return setting("From", STRANGER, service, String.valueOf(table));
    }

    private static Stream<Wrong> inResponse(Spot spot, SipMessage response) {
        Wrong tag = setting("From;tag", "other", spot.service(), "RFC3261/response");
        StartLine other = response.status() < 200
                ? new StartLine.StatusLine(181, "Call Is Being Forwarded")
                : new StartLine.StatusLine(500, "Server Internal Error");
        Wrong status =
                new Wrong("another status", message -> ((SipMessage) message).withStartLine(other), "procedure/status");
        // Where a response is optional, one with another status is a matter for the next step.
        return spot.isOptional() ? Stream.of(tag) : Stream.of(tag, status);
    }

    private static Stream<Wrong> inMsrp(MsrpMessage message, Service service) {
        Wrong path = setting(
                "To-Path",
                "msrp://other.example:9/other;tcp",
                service,
                message.isRequest() ? "5.5.12.1-1" : "RFC4975/response");
        Wrong status = new Wrong(
                "another status",
                response -> MsrpMessage.parse(
                        Bytes.ofLatin1(response.bytes().latin1().replaceFirst(" 200[^\r]*", " 403 Forbidden"))),
                "procedure/status");
        return message.isRequest() ? Stream.of(path) : Stream.of(path, status);
    }

    private static Wrong inControl(ControlMessage message, Service service) {
        return switch (message.type().orElseThrow()) {
            case FLOOR_REQUEST -> setting("control/floor-indicator", "0x1400", service, "5.5.6.2-1");
            case FLOOR_RELEASE -> setting("control/floor-indicator", "0x1400", service, "5.5.6.5");
            case FLOOR_QUEUE_POSITION_REQUEST -> setting("control/ack-required", "true", service, "5.5.6.9");
            case FLOOR_ACK -> setting("control/message-type", "2", service, "5.5.6.11-1");
            case ACKNOWLEDGE -> setting("control/reason-code", "1", service, "5.5.6.14");
            default -> throw new AssertionError("No test knows how to get a " + message.summary() + " wrong");
        };
    }

    /** The rows of the step's own table have tests of their own. */
    private static Optional<Wrong> inBody(Spot spot, Message message) {
        View view = View.of(message, spot.service());
        return SUBJECTS.stream()
                .filter(subject -> spot.step().table().stream().noneMatch(row -> row.contains(subject.get(0))))
                .filter(subject -> view.first(Element.named(subject.get(0)))
                        .filter(value -> !value.equals(subject.get(1)))
                        .isPresent())
                .findFirst()
                .map(subject -> setting(subject.get(0), subject.get(1), spot.service(), "5.5.3[-.\\d]+"));
    }

    private static Wrong setting(String element, String value, Service service, String table) {
        return new Wrong(
                "another " + element,
                message -> Draft.of(message, service)
                        .set(Element.named(element), value)
                        .message(),
                table + "/" + element + "(/others)?");
    }
}
