package org.mcxbdd.elements;

import java.util.List;
import org.mcxbdd.codec.Message;
import org.mcxbdd.input.InputException;

/** How one element is found in a message that it applies to. */
interface Access {
    /** Empty when the element is not there. What is there but has no sound value reads as a {@link Flaw}. */
    List<String> read(View view);

    /** The message with exactly these values; none removes the element. */
    Message write(View view, List<String> values);

    /** A person's value in the form that {@link #read} gives. */
    default String comparable(String expected) {
        return expected;
    }

    /** Whether a message that is in the element's scope could hold it. */
    default boolean appliesTo(Message message) {
        return true;
    }

    /** The value for an element that cannot be repeated. */
    static String only(List<String> values) {
        if (values.size() != 1) {
            throw new InputException("One value is due here, not " + String.join(", ", values) + ".");
        }
        return values.get(0);
    }
}
