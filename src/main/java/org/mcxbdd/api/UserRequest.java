package org.mcxbdd.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An action or a question for the user of the UE.
 *
 * @param name such as {@code affiliate}
 * @param service {@code mcptt}, {@code mcvideo} or {@code mcdata}
 * @param text the same request as an English sentence, for a person
 */
public record UserRequest(String name, String service, Map<String, String> parameters, String text) {
    public UserRequest {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }
}
