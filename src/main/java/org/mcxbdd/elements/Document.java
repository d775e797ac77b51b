package org.mcxbdd.elements;

import java.util.Locale;
import org.mcxbdd.environment.Service;

/** The XML documents whose parts have names. */
public enum Document {
    INFO,
    PIDF,
    RESOURCE_LISTS,
    POC_SETTINGS,
    LOCATION,
    AFFILIATION_COMMAND,
    XCAP_DIFF;

    /** The first piece of the names in this document, such as {@code resource-lists}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The media type. */
    public String type(Service service) {
        return switch (this) {
            case INFO -> service.infoType();
            case PIDF -> "application/pidf+xml";
            case RESOURCE_LISTS -> "application/resource-lists+xml";
            case POC_SETTINGS -> "application/poc-settings+xml";
            case XCAP_DIFF -> "application/xcap-diff+xml";
            case LOCATION -> "application/vnd.3gpp." + service.id() + "-location-info+xml";
            case AFFILIATION_COMMAND -> "application/vnd.3gpp." + service.id() + "-affiliation-command+xml";
        };
    }
}
