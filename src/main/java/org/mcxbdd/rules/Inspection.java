package org.mcxbdd.rules;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.services.Endpoint;

/**
 * What the simulator found when it opened a message with keys and state that only it holds. The rules turn that into
 * checks; a subject that is absent was not examined.
 *
 * @param endpoint what an HTTP request asked for
 */
public record Inspection(Map<Subject, List<Problem>> problems, Optional<Endpoint> endpoint) {
    public static final Inspection NONE = new Inspection(Map.of(), Optional.empty());

    /** What was examined. */
    public enum Subject {
        /** The encryption and signatures of XML and MCData parts. */
        BODY,
        /** A MIKEY message that brings a CSK or a PCK, or the want of one. */
        KEY,
        /** The access token in a SIP request. */
        TOKEN,
        SRTCP,
        /** An HTTP request, as the server that it went to took it. */
        HTTP
    }

    /** Adds a subject, with what was wrong there, if anything was. */
    public Inspection plus(Subject subject, List<Problem> found) {
        Map<Subject, List<Problem>> more = new EnumMap<>(Subject.class);
        more.putAll(problems);
        more.merge(
                subject,
                found,
                (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
        return new Inspection(Collections.unmodifiableMap(more), endpoint);
    }

    boolean covers(Subject subject) {
        return problems.containsKey(subject);
    }

    boolean passed(Subject subject) {
        return List.of().equals(problems.get(subject));
    }

    public boolean isClean() {
        return problems.values().stream().allMatch(List::isEmpty);
    }
}
