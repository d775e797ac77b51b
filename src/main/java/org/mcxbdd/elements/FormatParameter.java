package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sdp.Section;

/** A parameter in the {@code a=fmtp} lines of a media section, for whichever of its formats. */
record FormatParameter(SdpLevel level, String name, Meaning meaning) implements Access {
    @Override
    public List<String> read(View view) {
        return level.read(view, (sdp, section) -> {
            List<String> values = new ArrayList<>(1);
            Set<String> formats = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            formats.addAll(section.formats());
            section.attributes("fmtp").forEach(fmtp -> values.addAll(values(fmtp, formats)));
            return values;
        });
    }

    private List<String> values(String fmtp, Set<String> formats) {
        String format = StringUtils.substringBefore(fmtp, ' ');
        if (!formats.contains(format)) {
            return fmtp.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT))
                    ? List.of(Flaw.of("it stands in a=fmtp:" + format + ", and the m-line has no such format"))
                    : List.of();
        }
        return Section.parameters(fmtp).stream()
                .filter(parameter -> parameter.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .map(value -> meaning == Meaning.FLAG && !value.isEmpty()
                        ? Flaw.of("a flag with a value, " + name + "=" + value)
                        : value)
                .toList();
    }

    /** Sets the parameter for the first format, and takes it from the others. */
    @Override
    public Message write(View view, List<String> values) {
        return level.write(view, values.isEmpty(), section -> {
            Section edited = section;
            List<String> left = values;
            for (String format : section.formats()) {
                edited = with(edited, format, left);
                left = List.of();
            }
            return edited;
        });
    }

    private Section with(Section section, String format, List<String> values) {
        List<Map.Entry<String, String>> parameters =
                new ArrayList<>(section.fmtp(format).entrySet());
        if (!parameters.removeIf(parameter -> parameter.getKey().equalsIgnoreCase(name)) && values.isEmpty()) {
            return section;
        }
        values.forEach(value -> parameters.add(Map.entry(name, value)));
        String start = "a=fmtp:" + format + " ";
        String line = parameters.stream()
                .map(each -> each.getKey() + (each.getValue().isEmpty() ? "" : "=" + each.getValue()))
                .collect(Collectors.joining(";", start, ""));
        return section.replacing(
                old -> (old + " ").regionMatches(true, 0, start, 0, start.length()),
                parameters.isEmpty() ? List.of() : List.of(line));
    }
}
