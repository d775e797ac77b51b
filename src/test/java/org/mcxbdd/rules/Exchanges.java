package org.mcxbdd.rules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Service;

/**
 * Reads the conforming exchanges in this package's resources.
 *
 * <pre>
 * [name service] text      a piece, used as {name arguments}; $1 is its first argument. Its text may follow on lines
 * == name | services | after other      starts an exchange, which runs once for each service
 * set KEY=VALUE            a setting of its environment
 * user action key=value    what the user did before the UE's next message
 * >>> or &lt;&lt;&lt;               starts a message from the UE or from the server. What the simulator examined may follow,
 *                          such as BODY KEY, or for HTTP to=TOKEN
 * ! and ?                  a case on the message above: see {@link Case}
 * (mcptt,mcvideo) line     a line for those services only
 * </pre>
 *
 * {n} is the number of the message, {n-1} that of the one before, and {echo} what a response repeats.
 */
final class Exchanges {
    private static final List<String> FILES = List.of(
            "pieces",
            "registration",
            "presence",
            "messages",
            "sessions",
            "calls",
            "incoming-calls",
            "http",
            "security");
    private static final Pattern PIECE = Pattern.compile("\\[([\\w -]+)] ?(.*)");
    private static final Pattern USE = Pattern.compile("\\{(?!n[-}]|echo})([\\w-]+)(?: ([^{}]*))?}");
    private static final Pattern ONLY_FOR = Pattern.compile("\\((mc[a-z,]+)\\) (.*)");

    private final Map<String, List<String>> pieces = new HashMap<>();
    private final Map<String, List<String>> exchanges = new LinkedHashMap<>();

    static final List<Exchange> ALL = new Exchanges().all();

    private Exchanges() {
        for (String file : FILES) {
            List<String> current = new ArrayList<>();
            for (String line : lines(file)) {
                var piece = PIECE.matcher(line);
                if (piece.matches()) {
                    current = new ArrayList<>(piece.group(2).isEmpty() ? List.of() : List.of(piece.group(2)));
                    pieces.put(piece.group(1), current);
                } else if (line.startsWith("== ")) {
                    current = new ArrayList<>();
                    exchanges.put(line.substring(3), current);
                } else if (!line.startsWith("# ")) {
                    current.add(line);
                }
            }
        }
    }

    static Exchange named(String name, Service service) {
        return ALL.stream()
                .filter(exchange -> exchange.name().equals(name) && exchange.service() == service)
                .findFirst()
                .orElseThrow();
    }

    private List<Exchange> all() {
        Map<String, Exchange> read = new LinkedHashMap<>();
        exchanges.forEach((heading, lines) -> {
            String[] fields = heading.split(" \\| ", -1);
            for (String name : StringUtils.split(fields[1])) {
                Service service = Service.named(name).orElseThrow();
                List<Step> before = fields.length < 3
                        ? List.of()
                        : read.get(StringUtils.substringAfter(fields[2], "after ") + service)
                                .steps();
                List<String> expanded = expand(lines, service).lines().toList();
                read.put(fields[0] + service, Exchange.of(fields[0], service, before, expanded));
            }
        });
        return List.copyOf(read.values());
    }

    private String expand(List<String> lines, Service service) {
        String text = select(lines, service);
        for (var use = USE.matcher(text); use.find(); use = USE.matcher(text)) {
            text = use.replaceAll(found -> java.util.regex.Matcher.quoteReplacement(
                    piece(found.group(1), StringUtils.split(Objects.toString(found.group(2), "")), service)));
        }
        return text;
    }

    private String piece(String name, String[] arguments, Service service) {
        if (name.equalsIgnoreCase("svc")) {
            return name.equals("svc") ? service.id() : service.title();
        }
        List<String> lines = pieces.getOrDefault(name + " " + service.id(), pieces.get(name));
        String text = select(Objects.requireNonNull(lines, name), service);
        for (int n = 1; n <= 4; n++) {
            text = text.replace("$" + n, n <= arguments.length ? arguments[n - 1] : "");
        }
        return text;
    }

    /** A piece of which nothing is left for a service takes its line with it. */
    private String select(List<String> lines, Service service) {
        List<String> kept = new ArrayList<>();
        for (String line : lines) {
            var only = ONLY_FOR.matcher(line);
            String rest = only.matches() ? only.group(2) : line;
            boolean vanishes = USE.matcher(rest).matches()
                    && pieces.getOrDefault(rest.substring(1, rest.length() - 1), List.of()).stream()
                            .filter(inner -> !inner.isEmpty())
                            .map(inner -> isFor(inner, service))
                            .reduce(Boolean::logicalOr)
                            .equals(Optional.of(false));
            if (isFor(line, service) && !vanishes) {
                kept.add(rest);
            }
        }
        return StringUtils.stripEnd(String.join("\n", kept), "\n");
    }

    private static boolean isFor(String line, Service service) {
        var only = ONLY_FOR.matcher(line);
        return !only.matches() || only.group(1).contains(service.id());
    }

    private static List<String> lines(String file) {
        try (var in = Objects.requireNonNull(Exchanges.class.getResourceAsStream(file + ".txt"))) {
            return Bytes.of(in.readAllBytes()).utf8().lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
