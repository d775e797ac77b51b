package org.mcxbdd.server;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.environment.Service;
import org.mcxbdd.rules.Sighting;
import org.mcxbdd.security.services.Reply;
import org.mcxbdd.security.services.Resource;
import org.mcxbdd.transport.Link;

/** A message from the UE that no step has dealt with yet. */
public final class Arrival {
    /** What it means when no step takes the message. */
    public enum Standing {
        /** The UE sent it of its own accord, so it is unexpected. */
        UNPROMPTED,
        /** It answers something that the server sent. */
        PROMPTED,
        /** It decides nothing, like 100 Trying. */
        OPTIONAL,
        /** It belongs to coming into service, and the server has answered it by itself. */
        SERVED
    }

    private final Wire.Heard heard;
    private final Standing standing;
    private final boolean inPreamble;
    private final @Nullable Exchange exchange;

    Arrival(Wire.Heard heard, Standing standing, boolean inPreamble, @Nullable Exchange exchange) {
        this.heard = heard;
        this.standing = standing;
        this.inPreamble = inPreamble;
        this.exchange = exchange;
    }

    public Sighting sighting() {
        return heard.sighting();
    }

    public Message message() {
        return heard.sighting().message();
    }

    public Standing standing() {
        return standing;
    }

    public boolean inPreamble() {
        return inPreamble;
    }

    /** The service that it is for, where it names one. */
    public Optional<Service> service() {
        return heard.cleared()
                .service()
                .or(heard.sighting()::service)
                .or(() -> reply().flatMap(Reply::resource).map(Resource::service));
    }

    /** What an HTTP request asked for, and the answer that it has had. */
    public Optional<Reply> reply() {
        return exchange instanceof Https.Answered answered ? Optional.of(answered.reply()) : Optional.empty();
    }

    Arrival forNextPreamble() {
        return new Arrival(heard, standing, true, exchange);
    }

    /** Shows the message in the report under the step that runs now. */
    public void claim() {
        heard.mark().claim();
    }

    @Nullable
    Exchange exchange() {
        return exchange;
    }

    Link link() {
        return heard.link();
    }
}
