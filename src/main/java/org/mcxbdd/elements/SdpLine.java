package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.input.InputException;

/** The lines of an SDP section that have names. */
final class SdpLine {
    private SdpLine() {}

    /** The description itself, or a media section, which reads as its m-line. */
    record Whole(SdpLevel level) implements Access {
        @Override
        public List<String> read(View view) {
            return level.read(view, (sdp, section) -> {
                if (level == SdpLevel.SESSION) {
                    return sdp.isReadable() ? List.of("") : List.of();
                }
                return section.values('m');
            });
        }

        @Override
        public Message write(View view, List<String> values) {
            if (values.isEmpty() && (level == SdpLevel.SESSION || view.sdp().isEmpty())) {
                return Bodies.without(view, Sdp.TYPE);
            }
            Sdp sdp = SdpLevel.descriptionOf(view);
            List<String> left = new ArrayList<>(level == SdpLevel.SESSION ? List.of() : values);
            List<Section> media = new ArrayList<>();
            for (Section section : sdp.media()) {
                if (!level.holds(section)) {
                    media.add(section);
                } else if (!left.isEmpty()) {
                    media.add(section.replacing(line -> line.startsWith("m="), List.of("m=" + left.remove(0))));
                }
            }
            left.forEach(value -> media.add(new Section(List.of("m=" + value))));
            return SdpLevel.with(view, new Sdp(sdp.session(), media));
        }
    }

    /** The media types of the m-lines. Writing keeps the sections of these types, in this order. */
    record Kinds() implements Access {
        @Override
        public List<String> read(View view) {
            return SdpLevel.SESSION.read(
                    view,
                    (sdp, session) -> sdp.media().stream().map(Section::kind).toList());
        }

        @Override
        public Message write(View view, List<String> kinds) {
            Sdp sdp = SdpLevel.descriptionOf(view);
            List<Section> kept = kinds.stream()
                    .map(kind -> sdp.media(kind)
                            .orElseThrow(() -> new InputException(
                                    "sdp/media can only keep sections that the SDP has, and it has no m=" + kind
                                            + ".")))
                    .toList();
            return view.sdp().isEmpty() ? view.message() : SdpLevel.with(view, new Sdp(sdp.session(), kept));
        }
    }

    /** What follows a fixed start, such as {@code i=} or {@code b=AS:}. */
    record Plain(SdpLevel level, String start) implements Access {
        @Override
        public List<String> read(View view) {
            return level.read(
                    view,
                    (sdp, section) -> section.lines().stream()
                            .filter(line -> line.startsWith(start))
                            .map(line -> line.substring(start.length()).strip())
                            .toList());
        }

        @Override
        public Message write(View view, List<String> values) {
            List<String> lines = values.stream().map(value -> start + value).toList();
            return level.write(
                    view, lines.isEmpty(), section -> section.replacing(line -> line.startsWith(start), lines));
        }
    }

    /**
     * An {@code a=} line.
     *
     * @param inherits whether the session's line applies to media that have none
     * @param isList whether its value is a list between spaces
     */
    record Attribute(SdpLevel level, String name, boolean inherits, boolean isList) implements Access {
        @Override
        public List<String> read(View view) {
            return level.read(view, (sdp, section) -> {
                List<String> own = section.attributes(name);
                List<String> values = own.isEmpty() && inherits ? sdp.session().attributes(name) : own;
                return isList
                        ? values.stream()
                                .flatMap(value -> List.of(value.split(" +", -1)).stream())
                                .toList()
                        : values;
            });
        }

        @Override
        public Message write(View view, List<String> values) {
            List<String> lines = (isList && !values.isEmpty() ? List.of(String.join(" ", values)) : values)
                    .stream()
                            .map(value -> "a=" + name + (value.isEmpty() ? "" : ":" + value))
                            .toList();
            return level.write(
                    view,
                    lines.isEmpty(),
                    section -> section.replacing(line -> Section.isAttribute(line, name), lines));
        }
    }

    /** The direction that applies to media: their own, the session's, or the default (RFC 4566 6). */
    record Direction(SdpLevel level) implements Access {
        static final List<String> NAMES = List.of("sendrecv", "sendonly", "recvonly", "inactive");

        @Override
        public List<String> read(View view) {
            return level.read(view, (sdp, section) -> {
                List<String> stated = stated(section).isEmpty() ? stated(sdp.session()) : stated(section);
                return stated.isEmpty() ? List.of("sendrecv") : stated;
            });
        }

        private static List<String> stated(Section section) {
            return NAMES.stream()
                    .filter(name -> !section.attributes(name).isEmpty())
                    .toList();
        }

        @Override
        public Message write(View view, List<String> values) {
            List<String> lines = values.stream().map(value -> "a=" + value).toList();
            return level.write(
                    view,
                    lines.isEmpty(),
                    section -> section.replacing(
                            line -> NAMES.stream().anyMatch(name -> Section.isAttribute(line, name)), lines));
        }
    }

    /** The connection address that applies to media, in its short form. */
    record Address(SdpLevel level) implements Access {
        @Override
        public List<String> read(View view) {
            return level.read(
                    view,
                    (sdp, section) ->
                            sdp.address(section).map(this::comparable).stream().toList());
        }

        @Override
        public String comparable(String address) {
            return Hosts.literal(address).map(Hosts::text).orElse(address);
        }

        @Override
        public Message write(View view, List<String> values) {
            List<String> lines = values.stream()
                    .map(address -> (address.contains(":") ? "IN IP6 " : "IN IP4 ") + address)
                    .toList();
            return new Plain(level, "c=").write(view, lines);
        }
    }
}
