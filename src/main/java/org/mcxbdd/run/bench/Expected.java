package org.mcxbdd.run.bench;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.server.Arrival;

/**
 * A message that a step waits for.
 *
 * @param candidate which of the waiting messages the step takes
 * @param exact what the one that it took must also be
 */
public record Expected(String phrase, BiPredicate<Arrival, Service> candidate, Predicate<Message> exact) {
    /** Reads the words that follow "the UE sends". */
    public static Expected of(String phrase) {
        String name = phrase.replaceFirst("^an? ", "");
        return switch (name) {
            case "SIP INVITE" -> sip(phrase, request -> request.tag("To").isEmpty(), "INVITE");
            case "SIP re-INVITE" -> sip(phrase, request -> request.tag("To").isPresent(), "INVITE");
            case "SIP UPDATE or re-INVITE" ->
                sip(phrase, request -> request.tag("To").isPresent(), "UPDATE", "INVITE");
            case "SIP PUBLISH of its service settings" -> new Expected(phrase, Expected::isSettings, any -> true);
            case "MSRP SEND" -> msrp(phrase, send -> !send.content().isEmpty());
            case "MSRP SEND that binds its connection" ->
                msrp(phrase, send -> send.content().isEmpty());
            default ->
                name.startsWith("SIP ")
                        ? sip(phrase, any -> true, name.substring("SIP ".length()))
                        : control(phrase, ControlType.named(name).orElseThrow());
        };
    }

    /** The settings that the server has answered by itself must not pass for the PUBLISH of a procedure. */
    private static Expected sip(String phrase, Predicate<SipMessage> exact, String... methods) {
        return new Expected(
                phrase,
                (arrival, service) -> arrival.message() instanceof SipMessage request
                        && Stream.of(methods).anyMatch(request::isRequest)
                        && (arrival.standing() != Arrival.Standing.SERVED || request.isRequest("REGISTER")),
                message -> exact.test((SipMessage) message));
    }

    /** A client of several services publishes the settings of each. */
    private static boolean isSettings(Arrival arrival, Service service) {
        return arrival.message() instanceof SipMessage request
                && request.isRequest("PUBLISH")
                && request.event().equals("poc-settings")
                && arrival.sighting().service().orElse(service) == service;
    }

    private static Expected msrp(String phrase, Predicate<MsrpMessage> exact) {
        return new Expected(
                phrase,
                (arrival, service) -> arrival.message() instanceof MsrpMessage request
                        && request.method().equals("SEND"),
                message -> exact.test((MsrpMessage) message));
    }

    private static Expected control(String phrase, ControlType type) {
        return new Expected(
                phrase,
                (arrival, service) -> arrival.message() instanceof ControlMessage control
                        && control.type().equals(Optional.of(type)),
                any -> true);
    }
}
