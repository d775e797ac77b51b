package org.mcxbdd.rules;

import java.util.Locale;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;

/** The elements of the info document that tell what a message is for. */
enum Info {
    ACCESS_TOKEN,
    SESSION_TYPE,
    REQUEST_TYPE,
    RESPONSE_TYPE,
    REQUEST_URI,
    CALLING_USER_ID,
    CALLING_GROUP_ID,
    EMERGENCY_IND,
    ALERT_IND,
    IMMINENTPERIL_IND,
    BROADCAST_IND,
    CLIENT_ID;

    @SuppressWarnings("ImmutableEnumChecker") // An element is immutable.
    private final Element element =
            Element.named("info/" + name().toLowerCase(Locale.ROOT).replace('_', '-'));

    boolean isIn(View view) {
        return element.appliesTo(view.service()) && !view.read(element).isEmpty();
    }

    /** Empty when the element is absent or unsound. */
    String text(View view) {
        return view.first(element).orElse("");
    }

    boolean isTrue(View view) {
        return element.same(text(view), "true");
    }

    boolean isFalse(View view) {
        return element.same(text(view), "false");
    }
}
