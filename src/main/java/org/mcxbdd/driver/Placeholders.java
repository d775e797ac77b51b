package org.mcxbdd.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.Environment;

/** Fills <code>{name}</code> and <code>{name:filter}</code> in a configured word. A value is never searched again. */
final class Placeholders {
    /** Group 1 is what doubled braces protect; groups 2 and 3 are a name and its filter. A shell's variable is left alone. */
    static final Pattern FORM =
            Pattern.compile("\\{(\\{[A-Za-z][\\w:-]*})}|(?<!\\$)\\{([A-Za-z][\\w-]*)(?::([\\w-]*))?}");

    /** What every request has, beside its parameters and the IXIT. */
    static final List<String> COMMON =
            List.of("name", "service", "sentence", "json", "server", "server-host", "server-port");

    static final Map<String, UnaryOperator<String>> FILTERS = Map.of(
            "url", value -> Uri.escape(Bytes.ofUtf8(value)),
            "base64", value -> Base64.getEncoder().encodeToString(value.getBytes(UTF_8)),
            "shell", value -> "'" + value.replace("'", "'\\''") + "'");

    private final Map<String, String> ixit;

    /** As the last switch-on gave it. */
    private String server;

    Placeholders(Environment environment) {
        this.ixit = environment.ixit().values();
        this.server = Hosts.text(new InetSocketAddress(
                environment.server().address(), environment.server().sipPort()));
    }

    /** What fills the words for this request. A parameter that the request lacks is empty. */
    UnaryOperator<String> of(UserRequest request, boolean isQuestion) {
        server = request.parameters().getOrDefault("server", server);
        int colon = server.lastIndexOf(':');
        Map<String, String> values = new HashMap<>(ixit);
        values.putAll(request.parameters());
        values.putAll(Map.of(
                "name", request.name(),
                "service", request.service(),
                "sentence", request.text(),
                "json", UpperTesterJson.request(request, isQuestion),
                "server", server,
                "server-host", server.substring(0, Math.max(0, colon)).replaceAll("[\\[\\]]", ""),
                "server-port", server.substring(colon + 1)));
        return word -> FORM.matcher(word).replaceAll(found -> {
            String value = found.group(1) != null ? found.group(1) : values.getOrDefault(found.group(2), "");
            UnaryOperator<String> filter = found.group(3) == null ? null : FILTERS.get(found.group(3));
            return Matcher.quoteReplacement(filter == null ? value : filter.apply(value));
        });
    }
}
