package org.mcxbdd.driver;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.environment.Service;

/** Makes the requests for the user, each with its English sentence. */
public final class Requests {
    private static final Pattern OPTIONAL_PART = Pattern.compile("\\[([^{]*)\\{([a-z0-9-]+)}([^]]*)]");

    private Requests() {}

    public static UserRequest action(Action action, Service service, Map<String, String> parameters) {
        return request(action, service, parameters);
    }

    public static UserRequest question(Question question, Service service, Map<String, String> parameters) {
        return request(question, service, parameters);
    }

    private static UserRequest request(Topic topic, Service service, Map<String, String> parameters) {
        String sentence = OPTIONAL_PART.matcher(topic.wording()).replaceAll(part -> {
            String value = parameters.get(part.group(2));
            return value == null ? "" : Matcher.quoteReplacement(part.group(1) + value + part.group(3));
        });
        return new UserRequest(topic.id(), service.id(), parameters, sentence);
    }
}
