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
import org.mcxbdd.security.services.Endpoint;
import org.mcxbdd.security.services.Reply;
import org.mcxbdd.security.services.Resource;
import org.mcxbdd.server.Arrival;
import org.mcxbdd.server.DocumentSet;

/**
 * A message that a step waits for.
 *
 * @param candidate which of the waiting messages the step takes
 * @param exact what the one that it took must also be
 */
public record Expected(String phrase, BiPredicate<Arrival, Bench> candidate, Predicate<Message> exact) {
    /** Reads the words that follow "the UE sends". */
    public static Expected of(String phrase) {
        String name = phrase.replaceFirst("^an? ", "");
        return switch (name) {
            case "SIP INVITE" -> sip(phrase, request -> request.tag("To").isEmpty(), "INVITE");
            case "SIP re-INVITE" -> sip(phrase, request -> request.tag("To").isPresent(), "INVITE");
            case "SIP UPDATE or re-INVITE" ->
                sip(phrase, request -> request.tag("To").isPresent(), "UPDATE", "INVITE");
            case "SIP PUBLISH of its service settings" -> new Expected(phrase, Expected::isSettings, any -> true);
            case "SIP SUBSCRIBE to its configuration" -> documents(phrase, DocumentSet.CONFIGURATION);
            case "SIP SUBSCRIBE to its group" -> documents(phrase, DocumentSet.GROUP);
            case "SIP SUBSCRIBE to the group key" -> documents(phrase, DocumentSet.GROUP_KEY);
            case "HTTP request for the initial configuration" -> http(phrase, Endpoint.INITIAL_CONFIGURATION);
            case "HTTP request for authentication" -> http(phrase, Endpoint.AUTHENTICATION);
            case "HTTP request with the user's credentials" -> http(phrase, Endpoint.CREDENTIALS);
            case "HTTP request for tokens" -> http(phrase, Endpoint.TOKEN);
            case "HTTP request for the KMS certificate" -> http(phrase, Endpoint.KMS_INIT);
            case "HTTP request for its keys" -> http(phrase, Endpoint.KMS_KEY_PROVISION);
            case "HTTP request that uploads a file" -> http(phrase, Endpoint.FILE_UPLOAD);
            case "HTTP request for the UE configuration" -> xcap(phrase, Resource.Kind.UE_CONFIGURATION);
            case "HTTP request for the user profile" -> xcap(phrase, Resource.Kind.USER_PROFILE);
            case "HTTP request for the service configuration" -> xcap(phrase, Resource.Kind.SERVICE_CONFIGURATION);
            case "HTTP request for the group document" -> xcap(phrase, Resource.Kind.GROUP);
            case "MSRP SEND" -> msrp(phrase, send -> !send.content().isEmpty());
            case "MSRP SEND that binds its connection" ->
                msrp(phrase, send -> send.content().isEmpty());
            default ->
                name.startsWith("SIP ")
                        ? sip(phrase, any -> true, name.substring("SIP ".length()))
                        : control(phrase, ControlType.named(name).orElseThrow());
        };
    }

    /** What was served in the preamble must not pass for a request of the body, nor a withdrawal for coming into service. */
    boolean fits(Arrival arrival, Bench bench) {
        boolean stale = arrival.standing() == Arrival.Standing.SERVED
                && arrival.inPreamble()
                && !bench.log().step().preamble();
        boolean clearsOldState = arrival.standing() == Arrival.Standing.SERVED
                && bench.log().step().preamble()
                && arrival.message() instanceof SipMessage request
                && request.expires().equals(Optional.of(0L));
        return candidate.test(arrival, bench) && !clearsOldState && (!stale || bench.actsByItself());
    }

    boolean isHttp() {
        return phrase.startsWith("an HTTP ");
    }

    /** The settings that the server has answered by itself must not pass for the PUBLISH of a procedure. */
    private static Expected sip(String phrase, Predicate<SipMessage> exact, String... methods) {
        return new Expected(
                phrase,
                (arrival, bench) -> arrival.message() instanceof SipMessage request
                        && Stream.of(methods).anyMatch(request::isRequest)
                        && (arrival.standing() != Arrival.Standing.SERVED || request.isRequest("REGISTER")),
                message -> exact.test((SipMessage) message));
    }

    /** A client of several services publishes the settings of each. */
    private static boolean isSettings(Arrival arrival, Bench bench) {
        return arrival.message() instanceof SipMessage request
                && request.isRequest("PUBLISH")
                && request.event().equals("poc-settings")
                && isForScenario(arrival, bench);
    }

    private static boolean isForScenario(Arrival arrival, Bench bench) {
        return arrival.service().orElse(bench.service()) == bench.service();
    }

    private static Expected documents(String phrase, DocumentSet set) {
        return new Expected(
                phrase,
                (arrival, bench) -> isForScenario(arrival, bench)
                        && bench.server().documentsOf(arrival).equals(Optional.of(set)),
                any -> true);
    }

    private static Expected http(String phrase, Endpoint endpoint) {
        return http(phrase, reply -> reply.endpoint() == endpoint);
    }

    private static Expected xcap(String phrase, Resource.Kind kind) {
        return http(phrase, reply -> reply.resource().map(Resource::kind).equals(Optional.of(kind)));
    }

    private static Expected http(String phrase, Predicate<Reply> wanted) {
        return new Expected(
                phrase,
                (arrival, bench) -> arrival.reply().filter(wanted).isPresent() && isForScenario(arrival, bench),
                any -> true);
    }

    private static Expected msrp(String phrase, Predicate<MsrpMessage> exact) {
        return new Expected(
                phrase,
                (arrival, bench) -> arrival.message() instanceof MsrpMessage request
                        && request.method().equals("SEND"),
                message -> exact.test((MsrpMessage) message));
    }

    private static Expected control(String phrase, ControlType type) {
        return new Expected(
                phrase,
                (arrival, bench) -> arrival.message() instanceof ControlMessage control
                        && control.type().equals(Optional.of(type)),
                any -> true);
    }
}
