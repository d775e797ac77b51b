package org.mcxbdd.rules;

import java.util.Optional;
import org.mcxbdd.codec.Message;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Hop;

/** One message with all that was known when it came. What comes later does not change it. */
public final class Sighting {
    private final View view;
    private final Direction direction;
    private final Optional<Hop> hop;
    private final Optional<Service> service;
    private final boolean background;
    private final Memory memory;
    private final Inspection inspection;

    Sighting(
            View view,
            Direction direction,
            Optional<Hop> hop,
            Optional<Service> service,
            boolean background,
            Memory memory,
            Inspection inspection) {
        this.view = view;
        this.direction = direction;
        this.hop = hop;
        this.service = service;
        this.background = background;
        this.memory = memory;
        this.inspection = inspection;
    }

    public Message message() {
        return view.message();
    }

    /** The service that the message names, or else its transaction or dialog. */
    public Optional<Service> service() {
        return service;
    }

    /**
     * Whether the message is of a kind that a client may send at any time, and that decides nothing: OPTIONS, a
     * refresh of a registration, subscription or publication, the reg event, a location report, and the NOTIFYs and
     * responses that belong to those.
     */
    public boolean isBackground() {
        return background;
    }

    View view() {
        return view;
    }

    Direction direction() {
        return direction;
    }

    Optional<Hop> hop() {
        return hop;
    }

    Inspection inspection() {
        return inspection;
    }

    Memory memory() {
        return memory;
    }
}
