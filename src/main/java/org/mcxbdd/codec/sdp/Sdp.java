package org.mcxbdd.codec.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

/** A session description: the session's own lines, then one section for each {@code m=} line. */
public record Sdp(Section session, List<Section> media) {
    public static final String TYPE = "application/sdp";

    public Sdp {
        media = List.copyOf(media);
    }

    /** Lines may end in LF alone (RFC 4566 5). Empty lines at the end are no part of the description. */
    public static Sdp parse(Bytes bytes) {
        List<String> lines = bytes.utf8().lines().toList();
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isBlank()) {
            end--;
        }
        // One line past the limit is kept, to show that there was more.
        return of(lines.subList(0, Math.min(end, Limits.SDP_LINES + 1)));
    }

    public static Sdp of(List<String> lines) {
        List<Section> sections = new ArrayList<>();
        List<String> current = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith("m=")) {
                sections.add(new Section(current));
                current.clear();
            }
            current.add(line);
        }
        sections.add(new Section(current));
        return new Sdp(sections.get(0), sections.subList(1, sections.size()));
    }

    /** The first media section of this kind, such as {@code audio}. */
    public Optional<Section> media(String kind) {
        for (Section section : media) {
            if (section.kind().equalsIgnoreCase(kind)) {
                return Optional.of(section);
            }
        }
        return Optional.empty();
    }

    /** The connection address that applies to a section: its own, or else the session's. */
    public Optional<String> address(Section section) {
        return section.address().or(session::address);
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(session.lines());
        media.forEach(section -> lines.addAll(section.lines()));
        return lines;
    }

    /** Whether all lines were read and have the form {@code x=value}, so that what is not found is not there. */
    public boolean isReadable() {
        List<String> lines = lines();
        return !lines.isEmpty()
                && lines.size() <= Limits.SDP_LINES
                && lines.stream().allMatch(line -> line.startsWith("=", 1));
    }

    /** What is wrong with the description by RFC 4566. */
    public List<Fault> faults() {
        return SdpSyntax.check(this);
    }

    public Bytes encode() {
        StringBuilder text = new StringBuilder();
        lines().forEach(line -> text.append(line).append("\r\n"));
        return Bytes.ofUtf8(text.toString());
    }
}
