package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.rules.Purpose.LEAVE;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Purpose.SDS_NOTIFICATION;
import static org.mcxbdd.rules.Purpose.SDS_SESSION;
import static org.mcxbdd.rules.Purpose.SESSION;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;

/** The words of the tables' last column. */
final class Conditions {
    static final Condition SIP = new Condition("", facts -> facts.message() instanceof SipMessage);
    static final Condition CONTROL = new Condition("", facts -> facts.message() instanceof ControlMessage);
    static final Condition ANY_REQUEST = sip("a SIP request", SipMessage::isRequest);
    static final Condition ANY_RESPONSE = sip("a SIP response", SipMessage::isResponse);
    static final Condition OF_A_SERVICE =
            new Condition("", facts -> facts.namedService().isPresent());
    static final Condition IN_A_RUN =
            new Condition("in a run", facts -> facts.memory().live());

    static final Condition ASKED =
            new Condition("after the user's action", facts -> facts.intent().isAsked());
    static final Condition WITHDRAWING =
            new Condition("withdrawing", facts -> facts.intent().withdraws());
    static final Condition NOT_WITHDRAWING = WITHDRAWING.negated("not withdrawing");
    static final Condition IN_DIALOG =
            new Condition("in a dialog", facts -> facts.intent().inDialog());
    static final Condition INITIAL = IN_DIALOG.negated("outside a dialog");

    /** The service and the tags of the short data service, which is what MCData's pre-established session is for. */
    static final Condition MCDATA_SDS = when(MCDATA)
            .and(new Condition(
                    "SDS",
                    when(SDS, SDS_NOTIFICATION, SESSION, SDS_SESSION, LEAVE).test()));

    static final Condition TO_GROUP = new Condition("to a group", Calls::isForGroup);
    static final Condition TO_USER = TO_GROUP.negated("to a user");

    static final Condition XML_PROTECTED = security("security.xml", Environment.Security::xml);
    static final Condition MEDIA_PROTECTED = security("security.media", Environment.Security::media);
    static final Condition KEYED = XML_PROTECTED.or(MEDIA_PROTECTED);

    private Conditions() {}

    static Condition security(String setting, Predicate<Environment.Security> isOn) {
        return new Condition(setting, facts -> isOn.test(facts.environment().security()));
    }

    static Condition when(Purpose... purposes) {
        Set<Purpose> all = EnumSet.copyOf(List.of(purposes));
        return new Condition(
                Stream.of(purposes).map(Purpose::words).collect(Collectors.joining(", ")),
                facts -> all.contains(facts.intent().purpose()));
    }

    static Condition when(Service... services) {
        Set<Service> all = EnumSet.copyOf(List.of(services));
        return new Condition(
                Stream.of(services).map(Service::title).collect(Collectors.joining(", ")),
                facts -> facts.namedService().isPresent() && all.contains(facts.service()));
    }

    static Condition request(String... methods) {
        Set<String> all = Set.of(methods);
        return sip(String.join(", ", methods), message -> message.isRequest() && all.contains(message.method()));
    }

    static Condition responseTo(String... methods) {
        Set<String> all = Set.of(methods);
        return sip(
                "to " + String.join(", ", methods), message -> message.isResponse() && all.contains(message.method()));
    }

    static Condition status(int code) {
        return sip(Integer.toString(code), message -> message.status() == code);
    }

    static Condition status(int lowest, int highest) {
        return sip(lowest + " to " + highest, message -> message.status() >= lowest && message.status() <= highest);
    }

    static Condition has(String element) {
        Element named = Element.named(element);
        return new Condition(
                "with " + element, facts -> !facts.view().read(named).isEmpty());
    }

    static Condition carrying(Document document) {
        return new Condition("", facts -> Documents.carries(facts.view(), document));
    }

    static Condition carrying(String type) {
        return new Condition(
                "",
                facts -> facts.view().message() instanceof TextMessage text
                        && text.body().part(type).isPresent());
    }

    static Condition ics(String name) {
        return new Condition(name, facts -> facts.ics(name).orElse(false));
    }

    static Condition sip(String text, Predicate<SipMessage> test) {
        return new Condition(text, facts -> facts.message() instanceof SipMessage message && test.test(message));
    }
}
