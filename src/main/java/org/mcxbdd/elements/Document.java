package org.mcxbdd.elements;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.mcxbdd.environment.Service;

/** The XML documents whose parts have names. */
public enum Document {
    INFO(Service::infoType),
    PIDF(any -> "application/pidf+xml"),
    RESOURCE_LISTS(any -> "application/resource-lists+xml"),
    POC_SETTINGS(any -> "application/poc-settings+xml"),
    LOCATION(service -> "application/vnd.3gpp." + service.id() + "-location-info+xml"),
    AFFILIATION_COMMAND(service -> "application/vnd.3gpp." + service.id() + "-affiliation-command+xml"),
    XCAP_DIFF(any -> "application/xcap-diff+xml");

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @SuppressWarnings("ImmutableEnumChecker") // Only the constructor writes to it.
    private final Map<Service, String> types = new EnumMap<>(Service.class);

    Document(Function<Service, String> type) {
        for (Service service : Service.values()) {
            types.put(service, type.apply(service));
        }
    }

    /** The first piece of the names in this document, such as {@code resource-lists}. */
    public String id() {
        return id;
    }

    /** The media type. */
    public String type(Service service) {
        return Objects.requireNonNull(types.get(service));
    }
}
