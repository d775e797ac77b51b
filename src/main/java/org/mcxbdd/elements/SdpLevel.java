package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.input.InputException;

/** The session, or the media sections of one kind. */
enum SdpLevel {
    SESSION("sdp", ""),
    AUDIO("sdp/audio", "audio"),
    VIDEO("sdp/video", "video"),
    /** Floor or transmission control. */
    CONTROL("sdp/control", "application"),
    /** MSRP. */
    MESSAGE("sdp/message", "message");

    private final String id;
    private final String kind;

    SdpLevel(String id, String kind) {
        this.id = id;
        this.kind = kind;
    }

    String id() {
        return id;
    }

    String kind() {
        return kind;
    }

    boolean holds(Section media) {
        return this != SESSION && media.kind().equalsIgnoreCase(kind);
    }

    /** What the reader finds in every section of this level. Nothing is known to be absent from what is not SDP. */
    List<String> read(View view, BiFunction<Sdp, Section, List<String>> reader) {
        List<String> values = new ArrayList<>(2);
        for (Sdp sdp : view.descriptions()) {
            if (this == SESSION) {
                values.addAll(reader.apply(sdp, sdp.session()));
            }
            for (Section section : sdp.media()) {
                if (holds(section)) {
                    values.addAll(reader.apply(sdp, section));
                }
            }
            if (values.isEmpty() && !sdp.isReadable()) {
                values.add(Flaw.of("not all of the SDP can be read"));
            }
        }
        return Bodies.orUnreadable(view, values);
    }

    /** Edits every section of this level, which must be there unless the edit only removes. */
    Message write(View view, boolean removes, UnaryOperator<Section> edit) {
        Sdp sdp = descriptionOf(view);
        boolean there =
                this == SESSION ? view.sdp().isPresent() : sdp.media(kind).isPresent();
        if (!there && removes) {
            return view.message();
        }
        if (!there && this != SESSION) {
            throw new InputException("The SDP has no m=" + kind + " line. Set " + id + " first.");
        }
        return with(
                view,
                new Sdp(
                        this == SESSION ? edit.apply(sdp.session()) : sdp.session(),
                        sdp.media().stream()
                                .map(section -> holds(section) ? edit.apply(section) : section)
                                .toList()));
    }

    static Sdp descriptionOf(View view) {
        return view.sdp().orElseGet(() -> Sdp.of(List.of("v=0")));
    }

    static Message with(View view, Sdp sdp) {
        return Bodies.with(view, Sdp.TYPE, sdp.encode());
    }
}
