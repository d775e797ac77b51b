package org.mcxbdd.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.SipMessage;

/** Writes a SIP message in another spelling that RFC 3261, MIME and XML give the same meaning. */
public final class Respeller {
    private static final Map<String, String> COMPACT = Map.ofEntries(
            Map.entry("accept-contact", "a"),
            Map.entry("call-id", "i"),
            Map.entry("contact", "m"),
            Map.entry("content-length", "l"),
            Map.entry("content-type", "c"),
            Map.entry("event", "o"),
            Map.entry("from", "f"),
            Map.entry("refer-to", "r"),
            Map.entry("session-expires", "x"),
            Map.entry("supported", "k"),
            Map.entry("to", "t"),
            Map.entry("via", "v"));
    private static final Set<String> LISTS = Set.of(("accept accept-contact allow contact p-asserted-identity "
                    + "proxy-require record-route require route security-client security-verify supported via")
            .split(" "));
    private static final Set<String> ITEMS = Set.of(("answer-mode content-type event from p-access-network-info "
                    + "priv-answer-mode refer-to session-expires subscription-state to")
            .split(" "));
    private static final Set<String> NUMBERS = Set.of("content-length", "cseq", "expires", "max-forwards");

    private final Random random;

    private Respeller(long seed) {
        this.random = new Random(seed);
    }

    /** The same seed gives the same spelling. A message whose SIP or MIME is faulty comes back as it is. */
    public static SipMessage respell(SipMessage message, long seed) {
        return message.faults().isEmpty() && message.body().faults().isEmpty()
                ? new Respeller(seed).respell(message)
                : message;
    }

    private SipMessage respell(SipMessage message) {
        Headers headers = message.headers();
        Bytes content = message.content();
        if (!message.body().isEmpty() && !headers.has("Content-Transfer-Encoding")) {
            Part entity = new BodyRespeller(random).respell(message.body());
            content = entity.content();
            headers = headers.with("Content-Type", entity.headers().all("Content-Type"));
            if (headers.has("Content-Length")) {
                headers = headers.with("Content-Length", Integer.toString(content.length()));
            }
        }
        StringBuilder head = new StringBuilder(message.startLine().encode()).append("\r\n");
        shuffled(headers).forEach(line -> head.append(line).append("\r\n"));
        return SipMessage.parse(Bytes.ofUtf8(head + "\r\n").plus(content));
    }

    /** Fields of one name keep their order (RFC 3261 7.3.1), but others may come between them. */
    private List<String> shuffled(Headers headers) {
        Map<String, List<String>> lines = new LinkedHashMap<>();
        for (Header field : headers.fields()) {
            lines.computeIfAbsent(field.name().toLowerCase(Locale.ROOT), name -> lines(name, headers));
        }
        List<String> turns = new ArrayList<>();
        lines.forEach((name, own) -> turns.addAll(Collections.nCopies(own.size(), name)));
        Collections.shuffle(turns, random);
        return turns.stream().map(name -> lines.get(name).remove(0)).toList();
    }

    private List<String> lines(String name, Headers headers) {
        List<String> values = new ArrayList<>();
        if (LISTS.contains(name) && !headers.all(name).contains("")) {
            for (HeaderValue item : headers.items(name)) {
                boolean joins = !values.isEmpty() && random.nextBoolean();
                values.add((joins ? values.remove(values.size() - 1) + around(",") : "") + item(item));
            }
        } else {
            headers.all(name).forEach(value -> values.add(value(name, value)));
        }
        values.replaceAll(
                value -> name(name) + pick("", "", " ", "\t") + ":" + (value.isEmpty() ? "" : space()) + value);
        return values;
    }

    private String value(String name, String value) {
        if (NUMBERS.contains(name)) {
            return pick("", "", "00") + value.replace(" ", pick(" ", "  ", "\r\n "));
        }
        return ITEMS.contains(name) ? item(HeaderValue.parse(value)) : value;
    }

    private String item(HeaderValue item) {
        StringBuilder text = new StringBuilder(item.main());
        List<HeaderValue.Parameter> parameters = new ArrayList<>(item.parameters());
        Collections.shuffle(parameters, random);
        for (HeaderValue.Parameter parameter : parameters) {
            text.append(around(";")).append(anyCase(parameter.name(), random));
            text.append(parameter.written() == null ? "" : around("=") + parameter.written());
        }
        return text.toString();
    }

    private String name(String name) {
        return anyCase(random.nextBoolean() ? COMPACT.getOrDefault(name, name) : name, random);
    }

    static String anyCase(String text, Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> text.toUpperCase(Locale.ROOT);
            case 1 -> text.toLowerCase(Locale.ROOT);
            default -> text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
        };
    }

    private String around(String mark) {
        return pick("", "", " ") + mark + space();
    }

    private String space() {
        return pick("", "", " ", " ", "\t ", "\r\n ", "\r\n\t");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
