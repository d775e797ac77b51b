package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Purpose.CALL_CHANGE;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.driver.Action;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;

/** What kind of call or message is due: what the user asked for, or else what the message says. */
final class Calls {
    static final List<String> PRIVATE_TYPES =
            List.of("private", "first-to-answer", "ambient-listening", "ambient-viewing");

    private Calls() {}

    static boolean isForGroup(Facts facts) {
        Intent intent = facts.intent();
        if (intent.isAsked() && !intent.inDialog()) {
            return intent.parameter("user").isEmpty();
        }
        View view = Documents.carriedBy(facts.outer());
        String type = facts.service() == Service.MCDATA
                ? Info.REQUEST_TYPE.text(view)
                : changed(facts).map(Topic::type).orElseGet(() -> Info.SESSION_TYPE.text(view));
        return type.isEmpty()
                ? !Documents.carries(view, Document.RESOURCE_LISTS)
                : !(PRIVATE_TYPES.contains(type) || type.startsWith("one-to-one"));
    }

    /** The call that a re-INVITE changes. */
    static Optional<Topic> changed(Facts facts) {
        return facts.memory()
                .dialog()
                .map(Dialog::topic)
                .filter(topic -> facts.intent().purpose() == Purpose.CALL_CHANGE
                        && !topic.type().isEmpty());
    }

    /** The message starts a call of this kind, or makes one so. */
    static Condition raising(Priority priority, String words) {
        return new Condition(words, when(CALL, CALL_CHANGE).test().and(facts -> priority(facts) == priority));
    }

    static Condition cancelling(Priority priority, String words) {
        return new Condition(words, facts -> facts.intent().follows(Action.DOWNGRADE_CALL) && asked(facts) == priority);
    }

    static Priority priority(Facts facts) {
        if (!facts.intent().isAsked()) {
            return Priority.flaggedIn(Documents.carriedBy(facts.outer()));
        }
        return facts.intent().follows(Action.DOWNGRADE_CALL) ? Priority.NORMAL : asked(facts);
    }

    private static Priority asked(Facts facts) {
        return Priority.asked(facts.intent().parameter("priority").orElse(""));
    }
}
