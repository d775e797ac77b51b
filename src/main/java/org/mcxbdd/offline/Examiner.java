package org.mcxbdd.offline;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.capture.Flow;
import org.mcxbdd.codec.capture.Recent;
import org.mcxbdd.codec.msrp.MsrpChunks;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.offline.Result.Outcome;
import org.mcxbdd.offline.Result.Place;
import org.mcxbdd.rules.Conversation;
import org.mcxbdd.rules.Judge;
import org.mcxbdd.rules.Judgement;
import org.mcxbdd.rules.Occasion;
import org.mcxbdd.rules.Sighting;

/** Follows the messages of one file, and judges those of the UE. */
final class Examiner {
    private static final int SEEN_BUDGET = 4 << 20;
    private static final int CHUNK_BUDGET = 16 << 20;
    private static final int OVERHEAD = 240;

    /** The same bytes from the same socket. */
    private record Copy(@Nullable InetSocketAddress source, String callId, String via, int length, int hash) {}

    /** The unfinished MSRP messages of one direction, and how much has gone into them. */
    private record Chunks(MsrpChunks joiner, long weight) {}

    private final Environment environment;
    private final Judge judge;
    private final Conversation conversation;
    private final Recent<Copy, String> seen = new Recent<>(SEEN_BUDGET, forgotten -> {});
    private final Recent<String, Chunks> chunks = new Recent<>(CHUNK_BUDGET, forgotten -> {});

    Examiner(Environment environment, Judge judge) {
        this.environment = environment;
        this.judge = judge;
        this.conversation = Conversation.offline(environment);
    }

    /**
     * Notes the message, and returns the work that is left, which any thread may do.
     *
     * @param ofForm findings on the form in which the message was saved
     */
    Supplier<Result> examine(Place place, Message message, Side side, List<Check> ofForm) {
        String summary = masked(message.summary());
        if (side.way() == Side.Way.ELSEWHERE) {
            return () -> Result.notJudged(
                    place,
                    summary,
                    side.certain() ? "it is neither from nor to a UE" : "nothing shows who sent it; --ue settles that");
        }
        String original = message instanceof SipMessage sip ? originalOf(sip, place) : null;
        if (original != null) {
            return () -> Result.notJudged(place, summary, "it is a retransmission of " + original);
        }
        Optional<? extends Message> whole =
                message instanceof MsrpMessage msrp ? joined(msrp, place) : Optional.of(message);
        if (side.way() == Side.Way.TO_UE) {
            if (message instanceof MsrpMessage chunk && !whole.equals(Optional.of(chunk))) {
                // The UE answers each chunk by its own transaction id.
                conversation.observe(chunk, Direction.TO_UE, hop(place, chunk, Direction.TO_UE));
            }
            whole.ifPresent(sent -> conversation.observe(sent, Direction.TO_UE, hop(place, sent, Direction.TO_UE)));
            return () -> Result.notJudged(place, summary, "it was sent to the UE");
        }
        if (whole.isEmpty()) {
            return () -> Result.notJudged(place, summary, "it is a chunk, to be judged with its last one");
        }
        Sighting sighting =
                conversation.observe(whole.get(), Direction.FROM_UE, hop(place, message, Direction.FROM_UE));
        return () -> judged(place, summary, sighting, ofForm);
    }

    /** Where no table applies the syntax of SIP is still judged, but as in a run, background traffic fails nothing. */
    private Result judged(Place place, String summary, Sighting sighting, List<Check> ofForm) {
        Judgement judgement = judge.judge(sighting, Occasion.NONE);
        String why = judgement.whyNotJudged();
        List<Check> checks = new ArrayList<>();
        if (why == null) {
            ofForm.forEach(check -> checks.add(waived(check)));
        }
        checks.addAll(judgement.checks());
        checks.removeIf(check -> check.outcome() == Check.Outcome.HELD);
        checks.replaceAll(this::masked);
        String table = judgement.table().orElse(null);
        if (!sighting.isBackground() && checks.stream().anyMatch(Check::fails)) {
            return new Result(place, summary, Outcome.FAIL, table, null, checks);
        }
        return new Result(place, summary, why == null ? Outcome.PASS : Outcome.NOT_JUDGED, table, why, checks);
    }

    private Check waived(Check check) {
        return environment
                .waiverOf(check.rule())
                .map(waiver -> check.waived(waiver.reason()))
                .orElse(check);
    }

    private Check masked(Check check) {
        return new Check(
                check.rule(),
                check.severity(),
                check.element(),
                masked(check.expected()),
                masked(check.actual()),
                check.source(),
                check.outcome(),
                check.waiver());
    }

    /** Hardly any text holds a secret, and looking is much cheaper than masking. */
    private String masked(String text) {
        for (String secret : environment.secrets()) {
            if (text.contains(secret)) {
                return environment.mask(text);
            }
        }
        return text;
    }

    /** Where the same message was seen first; null when it is new. */
    private @Nullable String originalOf(SipMessage message, Place place) {
        Flow flow = place.flow();
        Copy copy = new Copy(
                flow == null ? null : flow.source(),
                message.callId(),
                message.headers().first("Via").orElse(""),
                message.bytes().length(),
                message.bytes().hashCode());
        String original = seen.get(copy);
        if (original == null) {
            seen.put(
                    copy,
                    place.position(),
                    OVERHEAD + copy.callId().length() + copy.via().length());
        }
        return original;
    }

    private Optional<MsrpMessage> joined(MsrpMessage chunk, Place place) {
        String key = place.flow() + chunk.headers().first("From-Path").orElse("");
        Chunks known = Objects.requireNonNullElseGet(chunks.get(key), () -> new Chunks(new MsrpChunks(), 0));
        Optional<MsrpMessage> whole = known.joiner().add(chunk);
        long weight = known.joiner().isIdle()
                ? 0
                : known.weight() + 4L * chunk.bytes().length();
        chunks.put(key, new Chunks(known.joiner(), weight), OVERHEAD + key.length() + weight);
        return whole;
    }

    private static @Nullable Hop hop(Place place, Message message, Direction direction) {
        Flow flow = place.flow();
        if (flow == null) {
            return null;
        }
        Transport transport = switch (flow.carrier()) {
            case UDP -> Transport.UDP;
            case TCP -> Transport.TCP;
            case TLS -> Transport.TLS;
            case TCP_OR_TLS ->
                message instanceof SipMessage sip
                                && sip.topVia()
                                        .filter(via -> via.transport().equals("TLS"))
                                        .isPresent()
                        ? Transport.TLS
                        : Transport.TCP;
        };
        return new Hop(direction, transport, Hop.Endpoint.of(flow.source()), Hop.Endpoint.of(flow.destination()));
    }
}
