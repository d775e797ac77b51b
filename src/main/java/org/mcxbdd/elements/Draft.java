package org.mcxbdd.elements;

import java.util.List;
import org.mcxbdd.codec.Message;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/**
 * A message that is being edited. Each edit changes this draft and returns it, or throws an {@link InputException} if
 * the element does not apply or cannot take the value.
 */
public final class Draft {
    private View view;

    private Draft(View view) {
        this.view = view;
    }

    public static Draft of(Message message, Service service) {
        return new Draft(View.of(message, service));
    }

    /** Creates what must surround the element, its document included. A flag takes the empty string. */
    public Draft set(Element element, String value) {
        return set(element, List.of(value));
    }

    /** Gives a list exactly these values. */
    public Draft set(Element element, List<String> values) {
        element.require(view);
        view = View.of(element.access().write(view, values), view.service());
        return this;
    }

    public Draft remove(Element element) {
        return set(element, List.of());
    }

    /** Of the same class as the message that the draft began with. */
    public Message message() {
        return view.message();
    }
}
