package org.mcxbdd.codec.sdp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.mime.Headers;

/** The lines of the session, or those of one media description from its {@code m=} line on. */
public final class Section {
    private static final int MAX_PORT = 65_535;

    private final List<String> lines;
    private final List<String> mediaFields;

    /** Line breaks become spaces, so that no value can start another line. */
    public Section(List<String> lines) {
        this.lines = lines.stream().map(Headers::oneLine).toList();
        String first = lines.isEmpty() ? "" : this.lines.get(0);
        this.mediaFields = first.startsWith("m=") ? List.of(StringUtils.split(first.substring(2))) : List.of();
    }

    public List<String> lines() {
        return lines;
    }

    /** What follows the equals sign in each line of this type. */
    public List<String> values(char type) {
        List<String> values = new ArrayList<>();
        for (String line : lines) {
            if (line.length() > 1 && line.charAt(0) == type && line.charAt(1) == '=') {
                values.add(line.substring(2));
            }
        }
        return values;
    }

    /** What follows the colon in each attribute of this name; the empty string for a flag. */
    public List<String> attributes(String name) {
        List<String> values = new ArrayList<>();
        for (String line : lines) {
            if (isAttribute(line, name)) {
                values.add(StringUtils.substringAfter(line, ':').strip());
            }
        }
        return values;
    }

    /** Whether the line is {@code a=name} or {@code a=name:value}. */
    public static boolean isAttribute(String line, String name) {
        int end = name.length() + 2;
        return line.startsWith("a=")
                && line.regionMatches(true, 2, name, 0, name.length())
                && (line.startsWith(":", end) || line.substring(end).isBlank());
    }

    /** The name of each attribute, in order and with repeats. */
    public List<String> attributeNames() {
        return values('a').stream()
                .map(attribute -> StringUtils.substringBefore(attribute, ':').strip())
                .toList();
    }

    /** The media type, such as {@code audio}; empty for the session. */
    public String kind() {
        return mediaField(0);
    }

    /** The port; -1 when it cannot be read. */
    public int port() {
        String digits = StringUtils.substringBefore(mediaField(1), '/');
        boolean number = !digits.isEmpty() && digits.length() < 10 && StringUtils.containsOnly(digits, "0123456789");
        int port = number ? Integer.parseInt(digits) : -1;
        return port > MAX_PORT ? -1 : port;
    }

    /** Such as {@code RTP/AVP}. */
    public String protocol() {
        return mediaField(2);
    }

    public List<String> formats() {
        return mediaFields.subList(Math.min(3, mediaFields.size()), mediaFields.size());
    }

    /** The parameters of a format, in order. A flag maps to the empty string; of a repeated name the first counts. */
    public Map<String, String> fmtp(String format) {
        Map<String, String> found = new LinkedHashMap<>();
        for (String fmtp : attributes("fmtp")) {
            if (StringUtils.substringBefore(fmtp, ' ').equalsIgnoreCase(format)) {
                parameters(fmtp).forEach(parameter -> found.putIfAbsent(parameter.getKey(), parameter.getValue()));
            }
        }
        return Collections.unmodifiableMap(found);
    }

    /** The parameters that follow the format in the value of one {@code a=fmtp}, with repeats. */
    public static List<Map.Entry<String, String>> parameters(String fmtp) {
        List<Map.Entry<String, String>> parameters = new ArrayList<>();
        for (String piece : StringUtils.split(StringUtils.substringAfter(fmtp, ' '), ';')) {
            if (!piece.isBlank()) {
                parameters.add(Map.entry(
                        StringUtils.substringBefore(piece, '=').strip(),
                        StringUtils.substringAfter(piece, '=').strip()));
            }
        }
        return parameters;
    }

    /** Puts new lines of one type in the place of the old ones, or else where RFC 4566 5 wants that type. */
    public Section replacing(Predicate<String> isOld, List<String> replacements) {
        List<String> changed = new ArrayList<>(lines);
        changed.removeIf(isOld);
        int place = 0;
        while (place < changed.size()
                && !replacements.isEmpty()
                && !isOld.test(lines.get(place))
                && rank(changed.get(place)) <= rank(replacements.get(0))) {
            place++;
        }
        changed.addAll(place, replacements);
        return new Section(changed);
    }

    private static int rank(String line) {
        return line.isEmpty() ? -1 : SdpSyntax.SESSION_ORDER.indexOf(line.charAt(0));
    }

    /** The address in this section's own {@code c=} line, without a multicast suffix. */
    Optional<String> address() {
        return values('c').stream()
                .map(StringUtils::split)
                .filter(fields -> fields.length == 3)
                .map(fields -> StringUtils.substringBefore(fields[2], '/'))
                .findFirst();
    }

    private String mediaField(int index) {
        return index < mediaFields.size() ? mediaFields.get(index) : "";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Section that && lines.equals(that.lines);
    }

    @Override
    public int hashCode() {
        return lines.hashCode();
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}
