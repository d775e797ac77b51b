package org.mcxbdd.environment;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A mission-critical service, with the identifiers that follow from its name. */
public enum Service {
    MCPTT("MCPTT"),
    MCVIDEO("MCVideo"),
    MCDATA("MCData");

    private final String title;
    private final String id;

    Service(String title) {
        this.title = title;
        this.id = title.toLowerCase(Locale.ROOT);
    }

    /** The service of this name, in any case. */
    public static Optional<Service> named(String name) {
        return Stream.of(values())
                .filter(service -> service.title.equalsIgnoreCase(name))
                .findFirst();
    }

    /** As the specification writes it, such as {@code MCVideo}. */
    public String title() {
        return title;
    }

    /** In lower case, as in tags, files and XML names. */
    public String id() {
        return id;
    }

    public String icsi() {
        return "urn:urn-7:3gpp-service.ims.icsi." + id;
    }

    public String featureTag() {
        return "+g.3gpp." + id;
    }

    /** The media feature tags of a Contact. */
    public List<String> mediaTags() {
        return switch (this) {
            case MCPTT -> List.of("audio");
            case MCVIDEO -> List.of("audio", "video");
            case MCDATA -> List.of("text");
        };
    }

    public String infoType() {
        return "application/vnd.3gpp." + id + "-info+xml";
    }
}
