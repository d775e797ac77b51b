package org.mcxbdd.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Hop;

/** All that the rules may look at while one message is judged. */
final class Facts {
    private static final String REFERRED = "referred/";

    private final Environment environment;
    private final Sighting sighting;
    private final Optional<Service> service;
    private final Intent intent;
    private final List<SpecificRow> rows;
    private final View outer;
    private final View view;
    private final List<String> claimed = new ArrayList<>();
    private @Nullable Facts carried;
    private @Nullable List<Fault> xmlFaults;
    private @Nullable List<Fault> sdpFaults;
    private @Nullable List<MikeyMessage> mikey;

    private Facts(Environment environment, Sighting sighting, Occasion occasion, Optional<Service> service) {
        this.environment = environment;
        this.sighting = sighting;
        this.service = service;
        this.rows = occasion.rows();
        this.outer = service.filter(due -> due != sighting.view().service())
                .map(due -> View.of(sighting.message(), due))
                .orElse(sighting.view());
        this.view = outer;
        this.intent = Optional.ofNullable(occasion.action())
                .flatMap(action -> Intent.asked(action, sighting.message()))
                .orElseGet(() -> Inference.of(outer, sighting.memory(), environment));
    }

    private Facts(Facts whole, View entry) {
        this.environment = whole.environment;
        this.sighting = whole.sighting;
        this.service = whole.service;
        this.rows = whole.rows;
        this.outer = whole.outer;
        this.view = entry;
        this.intent = whole.intent;
    }

    static Facts of(Environment environment, Sighting sighting, Occasion occasion) {
        return new Facts(
                environment,
                sighting,
                occasion,
                Optional.ofNullable(occasion.service()).or(sighting::service));
    }

    /** The same facts, reading a REFER's list entry in place of the REFER. */
    Facts carried() {
        if (carried == null) {
            View entry = Documents.carriedBy(outer);
            carried = entry == view ? this : new Facts(this, entry);
        }
        return carried;
    }

    /** Where the XML parts are not well-formed. */
    List<Fault> xmlFaults() {
        if (xmlFaults == null) {
            xmlFaults = Documents.xmlFaults(view);
        }
        return xmlFaults;
    }

    List<Fault> sdpFaults() {
        if (sdpFaults == null) {
            sdpFaults = view.sdp().map(Sdp::faults).orElse(List.of());
        }
        return sdpFaults;
    }

    List<MikeyMessage> mikey() {
        if (mikey == null) {
            mikey = MikeyTable.in(outer);
        }
        return mikey;
    }

    /** What the names of the elements that {@link #view()} reads start with in a feature and in a finding. */
    String prefix() {
        return view == outer ? "" : REFERRED;
    }

    View view() {
        return view;
    }

    View outer() {
        return outer;
    }

    Message message() {
        return outer.message();
    }

    /** Only for the rules of a table that applies to SIP. */
    SipMessage sip() {
        return (SipMessage) message();
    }

    Environment environment() {
        return environment;
    }

    Memory memory() {
        return sighting.memory();
    }

    Inspection inspection() {
        return sighting.inspection();
    }

    /** Whether content that is still encrypted is beyond the rules: in a capture, or where opening it has failed. */
    boolean mayBeSealed() {
        return !memory().live()
                || (environment.security().xml() && !inspection().passed(Inspection.Subject.BODY));
    }

    Optional<Hop> hop() {
        return sighting.hop();
    }

    /** Empty for a saved message that names none. */
    Optional<Service> namedService() {
        return service;
    }

    Service service() {
        return outer.service();
    }

    Intent intent() {
        return intent;
    }

    List<SpecificRow> rows() {
        return rows;
    }

    /** An ICS statement. A capture comes with none, so there only one that was switched on is known. */
    Optional<Boolean> ics(String name) {
        boolean holds = environment.ics().holds(name);
        return holds || memory().live() ? Optional.of(holds) : Optional.empty();
    }

    /** Notes that a default rule speaks of an element, and tells whether it may: a feature's row comes first. */
    boolean claim(String element) {
        claimed.add(element);
        return !isReplaced(element);
    }

    boolean isReplaced(String element) {
        if (rows.isEmpty()) {
            return false;
        }
        for (SpecificRow row : rows) {
            if (row.replaces(prefix() + element)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a row says {@code any} of this element. */
    boolean isFreed(String element) {
        return rows.stream().anyMatch(row -> row.row().isAny() && row.replaces(prefix() + element));
    }

    /** Whether a rule or a row has spoken of this element, or of one inside it. */
    boolean isClaimed(String element) {
        for (String name : claimed) {
            if (name.startsWith(element)
                    && (name.length() == element.length() || name.charAt(element.length()) == '/')) {
                return true;
            }
        }
        return isReplaced(element)
                || rows.stream().anyMatch(row -> row.row().element().name().startsWith(prefix() + element + "/"));
    }
}
