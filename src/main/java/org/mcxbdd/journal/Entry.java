package org.mcxbdd.journal;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Bytes;

/** One thing that happened in a scenario. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Entry.Packet.class, name = "packet"),
    @JsonSubTypes.Type(value = Entry.Radio.class, name = "radio"),
    @JsonSubTypes.Type(value = Entry.User.class, name = "user"),
    @JsonSubTypes.Type(value = Entry.Note.class, name = "note")
})
public sealed interface Entry {
    /**
     * A message with its exact bytes; under TLS, its clear text.
     *
     * @param clear the message once its body or its SRTCP is opened; null when it was not protected
     */
    record Packet(
            Protocol protocol,
            Hop hop,
            Bytes bytes,
            String summary,
            Role role,
            @Nullable Bytes clear) implements Entry {
        public Packet(Protocol protocol, Hop hop, Bytes bytes, String summary, Role role) {
            this(protocol, hop, bytes, summary, role, null);
        }
    }

    /** A simulated RRC or NAS message, with the EPS bearer that it concerns, if any. */
    record Radio(RadioMessage message, @Nullable Bearer bearer) implements Entry {}

    /** An action of the user, or a question with its answer: yes, no or unknown. */
    record User(UserRequest request, @Nullable String answer) implements Entry {}

    /** A remark, such as that a step was skipped or that coverage was lost. */
    record Note(String text) implements Entry {}

    /**
     * An EPS bearer.
     *
     * @param accessPoint that of a default bearer; null for a dedicated one
     */
    record Bearer(int id, int qci, @Nullable String accessPoint) {
        public Bearer(int id, int qci) {
            this(id, qci, null);
        }
    }

    /** What a packet holds. */
    enum Protocol {
        SIP,
        MSRP,
        /** RTCP APP packets: floor, transmission and pre-established session control. */
        MEDIA_CONTROL,
        /** RTP, RTCP reports and ICE connectivity checks. */
        MEDIA,
        HTTP
    }

    /** What a packet means to the procedure. Only {@code PROCEDURE} can decide a verdict. */
    enum Role {
        PROCEDURE,
        BACKGROUND,
        RETRANSMISSION,
        /** Sent while the cell was out of coverage, so it never arrived. */
        LOST
    }
}
