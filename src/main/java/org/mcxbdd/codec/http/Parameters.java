package org.mcxbdd.codec.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.Uri;

/** The pairs of a query or of a form, in order and with repeats. Names compare with case. */
public record Parameters(List<Map.Entry<String, String>> pairs) {
    public static final String FORM_TYPE = "application/x-www-form-urlencoded";
    public static final Parameters NONE = new Parameters(List.of());

    public Parameters {
        pairs = List.copyOf(pairs);
    }

    /** A percent sign that starts no escape stands for itself. */
    public static Parameters parse(String encoded) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String pair : StringUtils.split(encoded.replace('+', ' '), '&')) {
            pairs.add(Map.entry(
                    Uri.unescape(StringUtils.substringBefore(pair, '=')).utf8(),
                    Uri.unescape(StringUtils.substringAfter(pair, '=')).utf8()));
        }
        return new Parameters(pairs);
    }

    /** The query of a URL or of a request's target. */
    public static Parameters ofQuery(String url) {
        return parse(StringUtils.substringAfter(StringUtils.substringBefore(url, '#'), '?'));
    }

    public List<String> all(String name) {
        return pairs.stream()
                .filter(pair -> pair.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    public Optional<String> first(String name) {
        return all(name).stream().findFirst();
    }

    public Parameters plus(String name, String value) {
        List<Map.Entry<String, String>> more = new ArrayList<>(pairs);
        more.add(Map.entry(name, value));
        return new Parameters(more);
    }

    public String encode() {
        return pairs.stream()
                .map(pair -> URLEncoder.encode(pair.getKey(), UTF_8) + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    public Body form() {
        return Body.of(Part.of(FORM_TYPE, Bytes.ofUtf8(encode())));
    }
}
